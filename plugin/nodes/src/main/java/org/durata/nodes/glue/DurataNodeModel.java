package org.durata.nodes.glue;

import java.util.List;
import org.durata.core.Execution;
import org.durata.core.InputException;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;

/** Keeps a node's parameters, and turns Durata's input errors and cancellation into KNIME's. */
abstract class DurataNodeModel<P extends DurataParameters> extends NodeModel {
    private final Class<P> parametersClass;
    private P parameters;
    /** Once KNIME stores settings, the dialog shows those, and a later guess would act unseen. */
    private boolean stored;

    /** Work that KNIME may interrupt. */
    interface Job<T> {
        T run(Execution execution) throws CanceledExecutionException, InterruptedException;
    }

    DurataNodeModel(Class<P> parametersClass, PortsConfiguration ports) {
        super(ports.getInputPorts(), ports.getOutputPorts());
        this.parametersClass = parametersClass;
        parameters = NodeParametersUtil.createSettings(parametersClass);
    }

    /** Refuses values that are wrong whatever the inputs. */
    abstract void checkRanges(P candidate);

    /** Checks the parameters against the inputs, and gives the specs of the outputs. */
    abstract PortObjectSpec[] outputSpecs(Inputs inputs);

    final P parameters() {
        return parameters;
    }

    @Override
    protected final PortObjectSpec[] configure(PortObjectSpec[] specs) throws InvalidSettingsException {
        Inputs inputs = Inputs.of(specs);
        try {
            if (!stored) {
                parameters.guess(inputs).ifPresent(this::setWarningMessage);
            }
            return outputSpecs(inputs);
        } catch (InputException e) {
            throw new InvalidSettingsException(e.getMessage(), e);
        }
    }

    final <T> T watch(ExecutionMonitor monitor, Job<T> job)
            throws KNIMEException, CanceledExecutionException, InterruptedException {
        try {
            return job.run(Execution.of(new KnimeMonitor(monitor)));
        } catch (InputException e) {
            throw new KNIMEException(e.getMessage(), e);
        } catch (RuntimeException e) {
            // Cancelling also interrupts the thread, which can make reading a table fail in other ways.
            monitor.checkCanceled();
            throw e;
        }
    }

    final void warn(List<String> warnings) {
        setWarningMessage(warnings.isEmpty() ? null : String.join("\n", warnings));
    }

    @Override
    protected final void saveSettingsTo(NodeSettingsWO settings) {
        NodeParametersUtil.saveSettings(parametersClass, parameters, settings);
    }

    @Override
    protected final void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
        try {
            checkRanges(NodeParametersUtil.loadSettings(settings, parametersClass));
        } catch (InputException e) {
            throw new InvalidSettingsException(e.getMessage(), e);
        }
    }

    @Override
    protected final void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException {
        parameters = NodeParametersUtil.loadSettings(settings, parametersClass);
        stored = true;
    }
}
