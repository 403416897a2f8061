package org.durata.nodes.covariateorder;

import org.durata.core.Execution;
import org.durata.core.covariateorder.CovariateOrderOptions;
import org.durata.core.data.TieOrder;
import org.durata.nodes.dialog.Choice;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The dialog fields that say how tied rows are ordered, and seed whatever is random. */
final class TieParameters implements NodeParameters {
    enum Order implements Choice<TieOrder> {
        @Label(value = "At random", description = "By the seed alone, whatever the order of the table.")
        RANDOM(TieOrder.RANDOM),
        @Label(value = "As in the table", description = "A table that is sorted by time then shows a false trend.")
        ROW_ORDER(TieOrder.ROW_ORDER);

        private final TieOrder value;

        Order(TieOrder value) {
            this.value = value;
        }

        @Override
        public TieOrder value() {
            return value;
        }
    }

    @Widget(title = "Order of tied rows", description = "How rows with the same value of a column are put in order.")
    @ValueSwitchWidget
    @ValueReference(OrderField.class)
    Order order = Choice.of(Order.values(), CovariateOrderOptions.DEFAULTS.ties());

    @Widget(title = "Random seed", description = "The same seed gives the same result.")
    @Effect(predicate = IsRandom.class, type = Effect.EffectType.SHOW)
    long seed = Execution.DEFAULT_SEED;

    TieOrder ties() {
        return order.value();
    }

    static final class OrderField implements ParameterReference<Order> {}

    /** The trend test also draws its replicates at random. */
    static final class IsRandom implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            EffectPredicate ties = fields.getEnum(OrderField.class).isOneOf(Order.RANDOM);
            return fields.isMissing(TrendTestParameters.SourceField.class)
                    ? ties
                    : ties.or(fields.getPredicate(TrendTestParameters.IsAsymptotic.class)
                            .negate());
        }
    }
}
