package org.durata.nodes.glue;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import org.durata.analysis.model.ModelFile;
import org.durata.analysis.model.ModelSpec;
import org.durata.analysis.report.Report;
import org.durata.analysis.table.Column;
import org.durata.analysis.table.Names;
import org.durata.core.InputException;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;

/** What a model port knows before its learner has run. Workflows name this class. */
public record ModelPortSpec(ModelSpec spec) implements PortObjectSpec {

    Report report() {
        List<String> columns = spec.columns().stream().map(Column::name).toList();
        String needs = columns.isEmpty()
                ? "Its predictions need no columns."
                : "Its predictions need the columns " + Names.list(columns) + ".";
        return new Report(
                spec.title() + " model",
                List.of("Execute the node to fit this model.", needs),
                List.of(),
                List.of(),
                List.of());
    }

    @Override
    public JComponent[] getViews() {
        return new JComponent[0];
    }

    /** Saves and loads the spec. */
    public static final class Serializer extends PortObjectSpecSerializer<ModelPortSpec> {
        @Override
        public void savePortObjectSpec(ModelPortSpec port, PortObjectSpecZipOutputStream out) throws IOException {
            out.putNextEntry(new ZipEntry("spec.json"));
            ModelFile.writeSpec(port.spec, out);
        }

        @Override
        public ModelPortSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
            in.getNextEntry();
            try {
                return new ModelPortSpec(ModelFile.readSpec(in));
            } catch (InputException e) {
                throw new IOException(e.getMessage(), e);
            }
        }
    }
}
