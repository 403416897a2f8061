package org.durata.nodes.dialog;

import java.util.Optional;
import org.durata.analysis.table.Names;
import org.durata.nodes.glue.Inputs;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage;

/** Says what the empty response fields of a node with a model input stand for. */
final class ModelsColumns implements StateProvider<Optional<TextMessage.Message>> {
    @Override
    public void init(StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
    }

    @Override
    public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
        return Inputs.of(input.getInPortSpecs()).models().stream()
                .findFirst()
                .map(model -> model.response().outcomeColumns())
                .filter(columns -> !columns.isEmpty())
                .map(columns -> new TextMessage.Message(
                        "Empty fields follow the model",
                        "It was fitted to " + Names.list(columns) + ". Choose columns here only to use others.",
                        TextMessage.MessageType.INFO));
    }
}
