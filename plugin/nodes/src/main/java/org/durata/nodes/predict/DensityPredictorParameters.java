package org.durata.nodes.predict;

import java.util.List;
import org.durata.analysis.predict.DensityPredictor;
import org.durata.analysis.predict.Predictor;
import org.durata.analysis.table.Names;
import org.durata.nodes.dialog.Columns;
import org.durata.nodes.dialog.NumberList;
import org.durata.nodes.glue.Inputs;
import org.durata.nodes.glue.PredictorParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog of the Density Predictor. */
final class DensityPredictorParameters implements PredictorParameters {
    private static final String QUANTILES = "Quantiles besides the median";
    private static final String THRESHOLDS = "Probability of lying above";

    @Widget(
            title = "Evaluate at (optional)",
            description =
                    "The column at whose values the density and the distribution function are given. With none, the"
                            + " columns that the model was fitted to are used. A model of bins or event times has no such column.")
    @ChoicesProvider(Columns.NumericOrNone.class)
    String valueColumn = "";

    @Widget(
            title = QUANTILES,
            description =
                    "Probabilities between 0 and 1, separated by commas. Each gives a column such as quantile_0.9.")
    @TextInputWidget(placeholder = "Optional, e.g. 0.05, 0.95")
    String quantiles = "";

    @Widget(
            title = "Quantile at each row's own probability (optional)",
            description = "A column of probabilities between 0 and 1.")
    @ChoicesProvider(Columns.NumericOrNone.class)
    String probabilityColumn = "";

    @Widget(
            title = THRESHOLDS,
            description =
                    "Values, separated by commas, for a model of one variable. Each gives a column such as survival_500.")
    @TextInputWidget(placeholder = "Optional, e.g. 500, 1000")
    String thresholds = "";

    @Override
    public Predictor predictor(Inputs inputs) {
        return new DensityPredictor(
                Names.orNone(valueColumn).isEmpty() ? List.of() : List.of(valueColumn),
                NumberList.parse(quantiles, QUANTILES),
                probabilityColumn,
                NumberList.parse(thresholds, THRESHOLDS));
    }
}
