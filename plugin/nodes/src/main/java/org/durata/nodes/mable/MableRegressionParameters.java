package org.durata.nodes.mable;

import java.util.Arrays;
import java.util.List;
import org.durata.analysis.Analysis;
import org.durata.analysis.mable.MableRegressionAnalysis;
import org.durata.analysis.mable.TermSettings;
import org.durata.core.mable.MableOptions;
import org.durata.core.mable.RegressionForm;
import org.durata.nodes.dialog.RegressionParameters;
import org.durata.nodes.dialog.Sections;
import org.durata.nodes.glue.Inputs;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;

/** The dialog of the MABLE PH, PO and AFT Learners. */
abstract class MableRegressionParameters extends RegressionParameters {
    DegreeParameters degree = new DegreeParameters();
    TimeAxisParameters timeAxis = new TimeAxisParameters();

    @Widget(
            title = "Baseline covariates",
            description =
                    "The values, or a category's level, at which the distribution is the polynomial itself. Those that you"
                            + " leave out are chosen from the data.")
    @ArrayWidget(
            addButtonText = "Set a baseline value",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Layout(Terms.class)
    Entry[] baseline = {};

    @Widget(title = "Fixed coefficients", description = "Coefficients that you know, which are then not estimated.")
    @ArrayWidget(addButtonText = "Fix a coefficient", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Layout(Terms.class)
    Entry[] fixedCoefficients = {};

    @Widget(
            title = "Starting values",
            description = "Where the search for a coefficient starts, instead of at a parametric model's estimate.")
    @ArrayWidget(
            addButtonText = "Set a starting value",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Layout(Terms.class)
    Entry[] startingValues = {};

    @Section(title = "Baseline and Coefficients")
    @Advanced
    @After(Sections.Estimation.class)
    interface Terms {}

    static final class Entry implements NodeParameters {
        @Widget(title = "Term", description = "As in the coefficient table, such as age or treatment=Radiation.")
        String term = "";

        @Widget(title = "Value", description = "A number with a decimal point.")
        String value = "";
    }

    abstract RegressionForm form();

    @Override
    public Analysis analysis(Inputs inputs) {
        return new MableRegressionAnalysis(
                sample(inputs),
                confidence(),
                MableOptions.of(form())
                        .withSearch(degree.search())
                        .withTau(timeAxis.tau())
                        .withTimeScale(timeAxis.timeScale()),
                new TermSettings(entries(baseline), entries(fixedCoefficients), entries(startingValues)));
    }

    private static List<TermSettings.Entry> entries(Entry[] entries) {
        return Arrays.stream(entries)
                .map(entry -> new TermSettings.Entry(entry.term, entry.value))
                .toList();
    }

    static final class Ph extends MableRegressionParameters {
        @Override
        RegressionForm form() {
            return RegressionForm.PH;
        }
    }

    static final class Po extends MableRegressionParameters {
        @Override
        RegressionForm form() {
            return RegressionForm.PO;
        }
    }

    static final class Aft extends MableRegressionParameters {
        @Override
        RegressionForm form() {
            return RegressionForm.AFT;
        }
    }
}
