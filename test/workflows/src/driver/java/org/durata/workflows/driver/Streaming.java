package org.durata.workflows.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.durata.workflows.remote.TableData;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeModel;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.streamable.InputPortRole;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.RowInput;
import org.knime.core.node.streamable.RowOutput;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;

/** Runs a node as KNIME's streaming executors do: one operator for each part of the table. */
final class Streaming {
    private Streaming() {}

    static TableData run(NativeNodeContainer node, int partitions) throws Exception {
        int count = node.getNrInPorts() - 1;
        PortObjectSpec[] specs = new PortObjectSpec[count];
        PortInput[] inputs = new PortInput[count];
        PortObject last = null;
        for (int port = 0; port < count; port++) {
            ConnectionContainer connection = node.getParent().getIncomingConnectionFor(node.getID(), port + 1);
            last = node.getParent()
                    .getNodeContainer(connection.getSource())
                    .getOutPort(connection.getSourcePort())
                    .getPortObject();
            specs[port] = last.getSpec();
            inputs[port] = new PortObjectInput(last);
        }
        NodeModel model = node.getNodeModel();
        InputPortRole role = model.getInputPortRoles()[count - 1];
        if (!role.isStreamable() || !role.isDistributable()) {
            throw new IllegalStateException("The table input cannot be streamed and distributed");
        }
        BufferedDataTable table = (BufferedDataTable) last;
        List<DataRow> rows = new ArrayList<>();
        table.forEach(rows::add);
        List<DataRow> results = new ArrayList<>();
        NodeContext.pushContext(node);
        try {
            for (int part = 0; part < partitions; part++) {
                List<DataRow> share =
                        rows.subList(part * rows.size() / partitions, (part + 1) * rows.size() / partitions);
                inputs[count - 1] = input(table.getDataTableSpec(), share.iterator());
                PortOutput[] outputs = new PortOutput[node.getNrOutPorts() - 1];
                Arrays.setAll(outputs, port -> output(port == 0 ? results : new ArrayList<>()));
                model.createStreamableOperator(new PartitionInfo(part, partitions), specs)
                        .runFinal(inputs, outputs, node.createExecutionContext());
            }
        } finally {
            NodeContext.removeLastContext();
        }
        return Tables.read((DataTableSpec) node.getOutPort(1).getPortObjectSpec(), results);
    }

    private static RowInput input(DataTableSpec spec, Iterator<DataRow> rows) {
        return new RowInput() {
            @Override
            public DataTableSpec getDataTableSpec() {
                return spec;
            }

            @Override
            public DataRow poll() {
                return rows.hasNext() ? rows.next() : null;
            }

            @Override
            public void close() {
                // The rows are in memory.
            }
        };
    }

    private static RowOutput output(List<DataRow> rows) {
        return new RowOutput() {
            @Override
            public void push(DataRow row) {
                rows.add(row);
            }

            @Override
            public void close() {
                // The rows are in memory.
            }
        };
    }
}
