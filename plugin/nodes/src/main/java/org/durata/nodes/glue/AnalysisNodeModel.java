package org.durata.nodes.glue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.durata.analysis.Outcome;
import org.durata.analysis.Plan;
import org.durata.analysis.model.StoredModel;
import org.durata.analysis.report.ReportPage;
import org.durata.analysis.table.ResultTable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

/** Runs an analysis, and keeps its report page with the workflow. */
public final class AnalysisNodeModel<P extends AnalysisParameters> extends DurataNodeModel<P> {
    private static final String PAGE_FILE = "view.html.gz";

    private volatile String page = "";

    /** For each optional table, whether the user has added its port. */
    private final List<Boolean> optionalPorts;

    AnalysisNodeModel(Class<P> parametersClass, PortsConfiguration ports) {
        super(parametersClass, ports);
        List<String> groups = ports.getPortGroupNames();
        optionalPorts = groups.stream()
                .skip(groups.indexOf(DurataNodeFactory.FIXED_OUTPUTS) + 1L)
                .map(group -> ports.getOutputPortLocation().getOrDefault(group, new int[0]).length > 0)
                .toList();
    }

    private <T> List<T> withPort(List<T> tables) {
        int fixed = tables.size() - optionalPorts.size();
        return IntStream.range(0, tables.size())
                .filter(t -> t < fixed || optionalPorts.get(t - fixed))
                .mapToObj(tables::get)
                .toList();
    }

    String page() {
        return page;
    }

    @Override
    void checkRanges(P candidate) {
        candidate.analysis(Inputs.NONE);
    }

    @Override
    PortObjectSpec[] outputSpecs(Inputs inputs) {
        Plan plan = parameters().analysis(inputs).plan(inputs.models(), inputs.schema());
        List<PortObjectSpec> specs = new ArrayList<>();
        plan.model().map(ModelPortSpec::new).ifPresent(specs::add);
        withPort(plan.tables()).forEach(table -> specs.add(OutputTables.spec(table, inputs.table())));
        return specs.toArray(PortObjectSpec[]::new);
    }

    @Override
    protected PortObject[] execute(PortObject[] inputs, ExecutionContext context) throws Exception {
        List<StoredModel> models = Arrays.stream(inputs)
                .filter(ModelPort.class::isInstance)
                .map(port -> ((ModelPort) port).model())
                .toList();
        BufferedDataTable table = (BufferedDataTable) inputs[inputs.length - 1];
        return watch(context, execution -> {
            Outcome outcome = parameters().analysis(Inputs.of(inputs)).run(models, new InputTable(table), execution);
            List<PortObject> outputs = new ArrayList<>();
            outcome.model().map(ModelPort::new).ifPresent(outputs::add);
            for (ResultTable result : withPort(outcome.tables())) {
                outputs.add(OutputTables.write(result, table, context));
            }
            page = ReportPage.html(outcome.report());
            warn(outcome.report().warnings());
            return outputs.toArray(PortObject[]::new);
        });
    }

    @Override
    protected void reset() {
        page = "";
    }

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
        try (OutputStream file = Files.newOutputStream(folder.toPath().resolve(PAGE_FILE));
                OutputStream out = new GZIPOutputStream(file)) {
            out.write(page.getBytes(StandardCharsets.UTF_8));
        }
    }

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
        try (InputStream file = Files.newInputStream(folder.toPath().resolve(PAGE_FILE));
                InputStream in = new GZIPInputStream(file)) {
            page = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
