package org.knime.node.parameters.updates.util;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;

/** Declaration of a KNIME type. */
public interface BooleanReference extends EffectPredicateProvider, ParameterReference<Boolean> {
    default EffectPredicate init(PredicateInitializer initializer) {
        throw new UnsupportedOperationException();
    }
}
