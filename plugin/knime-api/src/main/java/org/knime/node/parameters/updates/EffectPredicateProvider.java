package org.knime.node.parameters.updates;

import java.util.function.Predicate;
import org.knime.node.parameters.NodeParametersInput;

/** Declaration of a KNIME type. */
public interface EffectPredicateProvider {
    EffectPredicate init(PredicateInitializer initializer);

    /** Declaration of a KNIME type. */
    interface PredicateInitializer {
        StringReference getString(Class<? extends ParameterReference<String>> reference);

        <E extends Enum<E>> EnumReference<E> getEnum(Class<? extends ParameterReference<E>> reference);

        EffectPredicate getConstant(Predicate<NodeParametersInput> test);

        EffectPredicate getPredicate(Class<? extends EffectPredicateProvider> provider);

        boolean isMissing(Class<? extends ParameterReference<?>> reference);

        /** Declaration of a KNIME type. */
        interface StringReference {
            EffectPredicate isEqualTo(String value);
        }
        /** Declaration of a KNIME type. */
        interface EnumReference<E extends Enum<E>> {
            @SuppressWarnings("unchecked")
            EffectPredicate isOneOf(E... values);
        }
    }
}
