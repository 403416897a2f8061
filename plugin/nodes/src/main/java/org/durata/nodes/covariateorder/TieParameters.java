package org.durata.nodes.covariateorder;

import org.durata.core.Execution;
import org.durata.core.covariateorder.CovariateOrderOptions;
import org.durata.core.data.TieOrder;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The dialog fields that say how tied rows are ordered, and seed whatever is random. */
final class TieParameters implements NodeParameters {
    enum Order {
        @Label(value = "At random", description = "By the seed alone, whatever the order of the table.")
        RANDOM,
        @Label(value = "As in the table", description = "A table that is sorted by time then shows a false trend.")
        ROW_ORDER
    }

    @Widget(title = "Order of tied rows", description = "How rows with the same value of a column are put in order.")
    @ValueSwitchWidget
    Order order = Order.valueOf(CovariateOrderOptions.DEFAULTS.ties().name());

    @Widget(title = "Random seed", description = "The same seed gives the same result.")
    long seed = Execution.DEFAULT_SEED;

    TieOrder ties() {
        return TieOrder.valueOf(order.name());
    }
}
