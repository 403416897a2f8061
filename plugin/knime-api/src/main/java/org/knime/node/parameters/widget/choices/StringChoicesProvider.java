package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;

/** Declaration of a KNIME type. */
public interface StringChoicesProvider extends ChoicesStateProvider<StringChoice> {
    default void init(StateProviderInitializer initializer) {
        throw new UnsupportedOperationException();
    }

    default List<String> choices(NodeParametersInput input) {
        throw new UnsupportedOperationException();
    }

    default List<StringChoice> computeState(NodeParametersInput input) {
        throw new UnsupportedOperationException();
    }
}
