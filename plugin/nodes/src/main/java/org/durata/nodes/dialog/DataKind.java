package org.durata.nodes.dialog;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.Label;

/** What a table holds, in a dialog that takes other data than event times too. */
public enum DataKind {
    @Label(value = "Values", description = "One or more columns of measurements.")
    VALUES,
    @Label(
            value = "Grouped counts",
            description = "A frequency table: each row is a bin with the number of values in it.")
    GROUPED,
    @Label(
            value = "Event times",
            description = "Times that may be censored. The model then also serves the Survival Predictor.")
    TIMES;

    /** Marks the field that holds the choice. */
    public static final class Field implements ParameterReference<DataKind> {}

    /** True for event times, and in every dialog that offers no choice. */
    public static final class IsTimes implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.isMissing(Field.class)
                    ? fields.getConstant(input -> true)
                    : fields.getEnum(Field.class).isOneOf(TIMES);
        }
    }

    /** False in every dialog that offers no choice. */
    public static final class IsValues implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.isMissing(Field.class)
                    ? fields.getConstant(input -> false)
                    : fields.getEnum(Field.class).isOneOf(VALUES);
        }
    }
}
