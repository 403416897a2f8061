package org.durata.nodes.glue;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import org.durata.analysis.model.ModelFile;
import org.durata.analysis.model.StoredModel;
import org.durata.analysis.results.ModelReport;
import org.durata.core.InputException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.knime.core.webui.node.port.PortSpecViewFactory;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;

/** A fitted model at a port. Workflows store it as the command line's model file, and name this class. */
public final class ModelPort implements PortObject {
    static final PortType TYPE = PortTypeRegistry.getInstance().getPortType(ModelPort.class, false);
    static final PortType OPTIONAL_TYPE = PortTypeRegistry.getInstance().getPortType(ModelPort.class, true);

    private final StoredModel model;

    ModelPort(StoredModel model) {
        this.model = model;
    }

    StoredModel model() {
        return model;
    }

    @Override
    public String getSummary() {
        return model.title() + " model";
    }

    @Override
    public PortObjectSpec getSpec() {
        return new ModelPortSpec(model.spec());
    }

    @Override
    public JComponent[] getViews() {
        return new JComponent[0];
    }

    /** What a cell that holds the model shows. */
    @Override
    public String toString() {
        return getSummary();
    }

    /** Saves and loads the port. */
    public static final class Serializer extends PortObjectSerializer<ModelPort> {
        // KNIME has no extension point for port views, and its editor asks for them once, before any node is loaded.
        // This class is loaded in time, when the port types are listed. It must not ask for a port type itself.
        static {
            PortSpecViewFactory<ModelPortSpec> planned = spec -> new PageView.OfPort(spec::report);
            PortViewFactory<ModelPort> fitted = port -> new PageView.OfPort(() -> ModelReport.of(port.model));
            PortViewManager.registerPortViews(
                    ModelPort.class,
                    List.of(
                            new PortViewManager.PortViewDescriptor("Model", planned),
                            new PortViewManager.PortViewDescriptor("Model", fitted)),
                    List.of(0),
                    List.of(1));
        }

        @Override
        public void savePortObject(ModelPort port, PortObjectZipOutputStream out, ExecutionMonitor monitor)
                throws IOException {
            out.putNextEntry(new ZipEntry("model.json"));
            ModelFile.write(port.model, out);
        }

        @Override
        public ModelPort loadPortObject(PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
                throws IOException {
            in.getNextEntry();
            try {
                return new ModelPort(ModelFile.read(in));
            } catch (InputException e) {
                throw new IOException(e.getMessage(), e);
            }
        }
    }
}
