package org.durata.nodes.dialog;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.Label;

/** What the time to event runs from, in a dialog that allows an uncertain start. */
public enum Origin {
    @Label(value = "A known start", description = "The time to event is an ordinary duration.")
    KNOWN,
    @Label(
            value = "A start known only within an interval",
            description =
                    "The times above are then points on a calendar, and two more columns bound the start on the same calendar. Its distribution is estimated too.")
    INTERVAL,
    @Label(
            value = "The event that the interval covariate dates",
            description =
                    "The covariate is the time of an earlier event, such as an infection, from which the time of interest runs. The times above are on the covariate's calendar.")
    COVARIATE;

    /** Marks the field that holds the choice. */
    public static final class Field implements ParameterReference<Origin> {}

    /** False in every dialog that offers no choice. */
    public static final class IsUncertain implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.isMissing(Field.class)
                    ? fields.getConstant(input -> false)
                    : fields.getEnum(Field.class).isOneOf(INTERVAL, COVARIATE);
        }
    }
}
