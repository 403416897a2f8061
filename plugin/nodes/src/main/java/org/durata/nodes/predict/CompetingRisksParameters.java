package org.durata.nodes.predict;

import org.durata.analysis.predict.CompetingRisksPredictor;
import org.durata.analysis.predict.ModelsPredictor;
import org.durata.analysis.predict.PredictionTimes;
import org.durata.analysis.predict.SurvivalPredictor;
import org.durata.analysis.table.Names;
import org.durata.core.model.Confidence;
import org.durata.nodes.dialog.Columns;
import org.durata.nodes.dialog.ConfidenceParameters;
import org.durata.nodes.dialog.NumberList;
import org.durata.nodes.glue.Inputs;
import org.durata.nodes.glue.PredictorParameters;
import org.durata.nodes.predict.SurvivalPredictorParameters.Age;
import org.durata.nodes.predict.SurvivalPredictorParameters.AgeField;
import org.durata.nodes.predict.SurvivalPredictorParameters.AtTimes;
import org.durata.nodes.predict.SurvivalPredictorParameters.HasIntervals;
import org.durata.nodes.predict.SurvivalPredictorParameters.HasNoAge;
import org.durata.nodes.predict.SurvivalPredictorParameters.Output;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog of the Competing Risks Predictor. */
final class CompetingRisksParameters implements PredictorParameters {
    private static final String TIMES = "At these times";

    @Widget(
            title = TIMES,
            description =
                    "Times in the models' unit, separated by commas. Each gives a column for every cause, such as incidence_cancelled_12, and survival_12 for none.")
    @TextInputWidget(placeholder = "e.g. 12, 24, 36")
    @Layout(AtTimes.class)
    String times = "";

    @Widget(title = "At each row's own time (optional)", description = "A column with a further time for each row.")
    @ChoicesProvider(Columns.TimesOrNone.class)
    @Layout(AtTimes.class)
    String timeColumn = "";

    @Widget(
            title = "Time already survived (optional)",
            description =
                    "A column with each row's current age. The row is then known not to have ended until that age.")
    @ChoicesProvider(Columns.TimesOrNone.class)
    @ValueReference(AgeField.class)
    @Layout(Age.class)
    String ageColumn = "";

    @Widget(
            title = "Count times from the current age",
            description = "A time of 12 then means 12 from now, instead of 12 from the start.")
    @Effect(predicate = HasNoAge.class, type = Effect.EffectType.HIDE)
    @Layout(Age.class)
    boolean fromAge = PredictionTimes.NONE.fromAge();

    @Widget(
            title = "Add confidence intervals",
            description = "Adds a lower and an upper limit to every probability, for the uncertainty of all models.")
    @ValueReference(HasIntervals.class)
    @Layout(Output.class)
    boolean intervals = SurvivalPredictor.DEFAULTS.intervals();

    @Effect(predicate = HasIntervals.class, type = Effect.EffectType.SHOW)
    @Layout(Output.class)
    ConfidenceParameters confidence = new ConfidenceParameters();

    @Override
    public ModelsPredictor predictor(Inputs inputs) {
        boolean aged = !Names.orNone(ageColumn).isEmpty();
        return new CompetingRisksPredictor(
                new PredictionTimes(NumberList.parse(times, TIMES), timeColumn, ageColumn, fromAge && aged),
                intervals,
                intervals ? confidence.value() : Confidence.DEFAULT);
    }
}
