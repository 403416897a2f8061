package org.knime.node.parameters.updates;

/** Declaration of a KNIME type. */
public interface EffectPredicate {
    default EffectPredicate or(EffectPredicate other) {
        throw new UnsupportedOperationException();
    }

    default EffectPredicate negate() {
        throw new UnsupportedOperationException();
    }

    default EffectPredicate and(EffectPredicate other) {
        throw new UnsupportedOperationException();
    }
}
