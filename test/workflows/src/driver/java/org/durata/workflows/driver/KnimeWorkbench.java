package org.durata.workflows.driver;

import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.durata.workflows.remote.MessageParts;
import org.durata.workflows.remote.NodeRef;
import org.durata.workflows.remote.NodeStatus;
import org.durata.workflows.remote.PortRef;
import org.durata.workflows.remote.TableData;
import org.durata.workflows.remote.Workbench;
import org.eclipse.core.runtime.Platform;
import org.knime.base.node.io.tablecreator.TableCreator2NodeFactory;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.model.PortObjectCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NotConfigurableException;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.context.ports.ExtendablePortGroup;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainerState;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.NodeMessage;
import org.knime.core.node.workflow.NodeOutPort;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.webui.node.view.NodeViewManager;
import org.knime.shared.workflow.def.AnnotationDataDef;

/**
 * The methods of {@link Workbench}, found by name so that they may throw checked exceptions. KNIME counts the flow
 * variable port as port 0.
 */
final class KnimeWorkbench {
    private static final int NOTE_BORDER = 0xC0C4C6;
    private static final int WHITE = 0xFFFFFF;

    private final boolean portHadViewsAtStart = Editor.portHasViews();
    private final Projects projects = new Projects();
    private final StringWriter log = new StringWriter();

    KnimeWorkbench() {
        NodeLogger.addWriter(log, NodeLogger.LEVEL.ERROR, NodeLogger.LEVEL.FATAL);
    }

    public List<String> registeredFactories() {
        return Arrays.stream(Platform.getExtensionRegistry()
                        .getConfigurationElementsFor("org.knime.workbench.repository.nodes"))
                .filter(element -> element.getContributor().getName().startsWith("org.durata"))
                .map(element -> element.getAttribute("factory-class"))
                .toList();
    }

    public List<String> repository() {
        return Repository.below("/community/durata/");
    }

    public List<String> takeLoggedErrors() {
        List<String> lines = log.toString().lines().toList();
        log.getBuffer().setLength(0);
        return lines;
    }

    public int create(String name) throws IOException {
        return projects.create(name);
    }

    public int open(String archive) throws Exception {
        return projects.open(Path.of(archive));
    }

    public void reload(int workflow) throws Exception {
        projects.reload(workflow);
    }

    public void export(int workflow, String archive, boolean withResults) throws Exception {
        projects.export(workflow, Path.of(archive), withResults);
    }

    public void close(int workflow) throws InterruptedException {
        projects.get(workflow).cancelExecution();
        await(workflow);
        projects.close(workflow);
    }

    public void annotate(int workflow, String html, int x, int y, int width, int height) {
        var note = new AnnotationData();
        note.setText(html);
        note.setContentType(AnnotationDataDef.ContentTypeEnum.HTML);
        note.setDimension(x, y, width, height);
        note.setBorderColor(NOTE_BORDER);
        note.setBorderSize(2);
        note.setBgColor(WHITE);
        projects.get(workflow).addWorkflowAnnotation(note, -1);
    }

    public List<NodeRef> nodes(int workflow) {
        return projects.get(workflow).getNodeContainers().stream()
                .map(node -> new NodeRef(workflow, node.getID().getIndex()))
                .toList();
    }

    public NodeRef addTable(int workflow, TableData data) throws Exception {
        NodeRef node = add(workflow, TableCreator2NodeFactory.class.getName(), List.of());
        new StoredSettings(projects.get(node)).fillTable(data);
        return node;
    }

    public NodeRef add(int workflow, String factoryName, List<PortRef> inputs) throws Exception {
        List<String> names = List.of(factoryName.split("\\+"));
        NodeFactory<NodeModel> factory = NodeFactoryProvider.getInstance()
                .getNodeFactory(names.get(0))
                .orElseThrow(() -> new IllegalArgumentException("No node " + factoryName));
        WorkflowManager manager = projects.get(workflow);
        NodeID id = manager.addNodeAndApplyContext(
                factory, ports(factory, inputs.size(), names.subList(1, names.size())), -1);
        for (int port = 0; port < inputs.size(); port++) {
            PortRef source = inputs.get(port);
            if (source != null) {
                manager.addConnection(projects.get(source.node()).getID(), source.index() + 1, id, port + 1);
            }
        }
        return new NodeRef(workflow, id.getIndex());
    }

    private static ModifiableNodeCreationConfiguration ports(
            NodeFactory<NodeModel> factory, int inputs, List<String> outputs) {
        if (!(factory instanceof ConfigurableNodeFactory<NodeModel> configurable)) {
            return null;
        }
        ModifiableNodeCreationConfiguration configuration = configurable.createNodeCreationConfig();
        configuration.getPortConfig().ifPresent(ports -> {
            outputs.stream()
                    .map(ports.getExtendablePorts()::get)
                    .forEach(group -> group.addPort(group.getSupportedPortTypes()[0]));
            for (ExtendablePortGroup group : ports.getExtendablePorts().values()) {
                while (group.definesInputPorts() && group.canAddPort() && ports.getInputPorts().length < inputs) {
                    group.addPort(group.getSupportedPortTypes()[0]);
                }
            }
        });
        return configuration;
    }

    public void place(NodeRef node, int x, int y, String label) {
        NativeNodeContainer container = projects.get(node);
        container.setUIInformation(
                NodeUIInformation.builder().setNodeLocation(x, y, -1, -1).build());
        var text = new AnnotationData();
        text.setText(label);
        text.setBgColor(WHITE);
        text.setAlignment(AnnotationData.TextAlignment.CENTER);
        container.getNodeAnnotation().copyFrom(text, false);
    }

    public NodeRef copy(NodeRef node) {
        WorkflowManager manager = projects.get(node.workflow());
        NodeID original = projects.get(node).getID();
        NodeID copy = manager.copyFromAndPasteHere(
                        manager,
                        WorkflowCopyContent.builder().setNodeIDs(original).build())
                .getNodeIDs()[0];
        for (ConnectionContainer input : manager.getIncomingConnectionsFor(original)) {
            manager.addConnection(input.getSource(), input.getSourcePort(), copy, input.getDestPort());
        }
        return new NodeRef(node.workflow(), copy.getIndex());
    }

    public List<String> viewsInComponent(NodeRef node) throws IOException {
        return Views.inComponent(projects.get(node));
    }

    public NodeStatus status(NodeRef node) {
        NativeNodeContainer container = projects.get(node);
        NodeMessage message = container.getNodeMessage();
        return new NodeStatus(
                container.getNode().getFactory().getClass().getName(),
                state(container.getNodeContainerState()),
                Stream.concat(Stream.of(message.getMessage()), message.getResolutions().stream())
                        .collect(Collectors.joining(" ")),
                IntStream.range(1, container.getNrOutPorts())
                        .mapToObj(
                                port -> container.getOutPort(port).getPortType().equals(BufferedDataTable.TYPE)
                                        ? NodeStatus.PortKind.TABLE
                                        : NodeStatus.PortKind.MODEL)
                        .toList(),
                NodeViewManager.hasNodeView(container));
    }

    private static NodeStatus.State state(NodeContainerState state) {
        if (state.isExecutionInProgress()) {
            return NodeStatus.State.EXECUTING;
        }
        if (state.isExecuted()) {
            return NodeStatus.State.EXECUTED;
        }
        return state.isConfigured() ? NodeStatus.State.CONFIGURED : NodeStatus.State.IDLE;
    }

    public String description(NodeRef node) throws TransformerException {
        var xml = new StringWriter();
        TransformerFactory.newInstance()
                .newTransformer()
                .transform(new DOMSource(projects.get(node).getXMLDescription()), new StreamResult(xml));
        return xml.toString();
    }

    public boolean hasOwnIcon(NodeRef node) {
        URL icon = projects.get(node).getIcon();
        return icon != null && icon.getPath().contains("org/durata");
    }

    public String applyDialog(NodeRef node, Map<String, Object> valuesByPath) throws IOException {
        return Dialogs.apply(projects.get(node), valuesByPath);
    }

    public void setStored(NodeRef node, String path, Object value) throws InvalidSettingsException {
        new StoredSettings(projects.get(node)).set(path, value);
    }

    public void control(NodeRef node, String path, Object value) throws InvalidSettingsException {
        new StoredSettings(projects.get(node)).control(path, value);
    }

    public String saveSettings(NodeRef node) throws Exception {
        return new StoredSettings(projects.get(node)).toXml();
    }

    public void loadSettings(NodeRef node, String xml) throws Exception {
        new StoredSettings(projects.get(node)).fromXml(xml);
    }

    public void start(NodeRef node) {
        projects.get(node.workflow()).executeUpToHere(projects.get(node).getID());
    }

    public int cancelAtFirstStep(NodeRef node) throws Exception {
        return Cancelling.atFirstStep(projects.get(node));
    }

    public void await(int workflow) throws InterruptedException {
        Projects.await(projects.get(workflow));
    }

    public void reset(NodeRef node) {
        projects.get(node.workflow()).resetAndConfigureNode(projects.get(node).getID());
    }

    public TableData table(PortRef port) {
        NodeOutPort out = projects.get(port.node()).getOutPort(port.index() + 1);
        if (out.getPortObject() instanceof BufferedDataTable table) {
            return Tables.read(table.getDataTableSpec(), table);
        }
        return out.getPortObjectSpec() instanceof DataTableSpec spec ? Tables.read(spec, List.of()) : null;
    }

    public TableData stream(NodeRef node, int partitions) throws Exception {
        return Streaming.run(projects.get(node), partitions);
    }

    public String view(NodeRef node) throws IOException {
        return Views.ofNode(projects.get(node));
    }

    public String portView(PortRef port) throws IOException {
        return Views.ofPort(projects.get(port.node()), port.index() + 1);
    }

    public byte[] dialogResource(NodeRef node, String path) throws IOException {
        return Dialogs.resource(projects.get(node), path);
    }

    public String callDialog(NodeRef node, String service, String request) {
        return Dialogs.call(projects.get(node), service, request);
    }

    public void carry(int workflow, String file) throws IOException {
        projects.carry(workflow, Path.of(file));
    }

    public MessageParts message(NodeRef node) {
        NodeMessage message = projects.get(node).getNodeMessage();
        return new MessageParts(
                message.getMessage(), message.getIssue().orElse(""), List.copyOf(message.getResolutions()));
    }

    public boolean portHadViewsAtStart() {
        return portHadViewsAtStart;
    }

    public List<String> flowVariableDialog(NodeRef node) throws NotConfigurableException {
        return Editor.flowVariableDialog(projects.get(node));
    }

    public boolean selectsInInput(PortRef port) {
        return Editor.selectsInInput(projects.get(port.node()), port.index() + 1);
    }

    public List<String> shown(PortRef port, String column) {
        return Editor.shown((BufferedDataTable) content(port), column);
    }

    public String asCell(PortRef port) {
        return new PortObjectCell(content(port)).toString();
    }

    private PortObject content(PortRef port) {
        return projects.get(port.node()).getOutPort(port.index() + 1).getPortObject();
    }

    public List<String> keywords(NodeRef node) {
        return List.of(projects.get(node).getNode().getFactory().getKeywords());
    }

    public int mostThreads(NodeRef node, int limit) throws InterruptedException {
        return Editor.mostThreads(projects.get(node), limit);
    }

    public List<String> wiresThroughNodes(int workflow) {
        return Canvas.wiresThroughNodes(projects.get(workflow));
    }

    public TableData input(NodeRef node) {
        return Editor.input(projects.get(node)).getPortObject() instanceof BufferedDataTable table
                ? Tables.read(table.getDataTableSpec(), table)
                : null;
    }

    public void scanFile(NodeRef reader) throws Exception {
        FileScan.run(projects.get(reader));
    }
}
