package org.durata.nodes.predict;

import org.durata.analysis.predict.CompetingRisksPredictor;
import org.durata.analysis.predict.ModelsPredictor;
import org.durata.nodes.dialog.Columns;
import org.durata.nodes.glue.Inputs;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog of the Competing Risks Predictor. */
final class CompetingRisksParameters extends EventPredictorParameters {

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

    @Override
    public ModelsPredictor predictor(Inputs inputs) {
        return new CompetingRisksPredictor(predictionTimes(times, timeColumn), intervals, confidence());
    }
}
