package org.durata.nodes.cox;

import org.durata.analysis.Analysis;
import org.durata.analysis.cox.CoxAnalysis;
import org.durata.analysis.results.SurvivedTo;
import org.durata.core.cox.CoxOptions;
import org.durata.nodes.dialog.Columns;
import org.durata.nodes.dialog.NumberList;
import org.durata.nodes.dialog.RegressionParameters;
import org.durata.nodes.dialog.Sections;
import org.durata.nodes.glue.Inputs;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.Migrate;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The dialog of the Cox Learner. */
final class CoxParameters extends RegressionParameters {
    enum Ties {
        @Label(value = "Efron", description = "Stays accurate when many events share a time.")
        EFRON,
        @Label(
                value = "Breslow",
                description = "Shrinks the effects when many do. For comparison with software that uses it.")
        BRESLOW;

        static Ties of(CoxOptions.Ties value) {
            return switch (value) {
                case EFRON -> EFRON;
                case BRESLOW -> BRESLOW;
            };
        }

        CoxOptions.Ties value() {
            return switch (this) {
                case EFRON -> CoxOptions.Ties.EFRON;
                case BRESLOW -> CoxOptions.Ties.BRESLOW;
            };
        }
    }

    enum TimeTransform {
        @Label(
                value = "Kaplan-Meier",
                description = "The share of rows with an event so far. A few late events cannot dominate it.")
        KAPLAN_MEIER,
        @Label(value = "Rank", description = "The rank of the time among all rows.")
        RANK,
        @Label(value = "Time", description = "The time itself.")
        IDENTITY,
        @Label(value = "Log time", description = "Its logarithm, which stresses early changes.")
        LOG;

        static TimeTransform of(CoxOptions.TimeTransform value) {
            return switch (value) {
                case KAPLAN_MEIER -> KAPLAN_MEIER;
                case RANK -> RANK;
                case IDENTITY -> IDENTITY;
                case LOG -> LOG;
            };
        }

        CoxOptions.TimeTransform value() {
            return switch (this) {
                case KAPLAN_MEIER -> CoxOptions.TimeTransform.KAPLAN_MEIER;
                case RANK -> CoxOptions.TimeTransform.RANK;
                case IDENTITY -> CoxOptions.TimeTransform.IDENTITY;
                case LOG -> CoxOptions.TimeTransform.LOG;
            };
        }
    }

    @Widget(
            title = "Strata (optional)",
            description =
                    "Each value of this column gets its own baseline hazard and no coefficient. Use it for a category whose effect changes with time, or for sites.")
    @ChoicesProvider(Columns.AnyOrNone.class)
    @Layout(Sections.Model.class)
    String strata = "";

    @Widget(
            title = SurvivedTo.TITLE + " (optional)",
            description =
                    "The predicted curves start at this time, and describe those who are still without an event then. The hazard ratios rest on all times. When rows enter late and only a few are at risk at first, those few decide the whole curve; a warning then names a time to put here.")
    @Migrate(loadDefaultIfAbsent = true)
    @Layout(Sections.Model.class)
    String survivedTo = "";

    @Widget(title = "Tied event times", description = "How events at the same time are handled.")
    @ValueSwitchWidget
    @Layout(Sections.Estimation.class)
    Ties ties = Ties.of(CoxOptions.DEFAULTS.ties());

    @Widget(
            title = "Time in the test of proportional hazards",
            description = "The test looks for a trend of each effect along this function of time.")
    @Layout(Sections.Estimation.class)
    TimeTransform timeTransform = TimeTransform.of(CoxOptions.DEFAULTS.timeTransform());

    @Override
    public Analysis analysis(Inputs inputs) {
        CoxOptions options = new CoxOptions(
                ties.value(),
                timeTransform.value(),
                new SurvivedTo(NumberList.parseOptional(survivedTo, SurvivedTo.TITLE)).start());
        return new CoxAnalysis(sample(inputs), strata, options, confidence());
    }
}
