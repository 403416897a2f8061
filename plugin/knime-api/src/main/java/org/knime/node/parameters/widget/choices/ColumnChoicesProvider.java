package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;

/** Declaration of a KNIME type. */
public interface ColumnChoicesProvider extends ChoicesStateProvider<TypedStringChoice> {
    default void init(StateProviderInitializer initializer) {
        throw new UnsupportedOperationException();
    }

    default List<DataColumnSpec> columnChoices(NodeParametersInput input) {
        throw new UnsupportedOperationException();
    }

    default List<TypedStringChoice> computeState(NodeParametersInput input) {
        throw new UnsupportedOperationException();
    }
}
