package org.durata.workflows.harness;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.durata.workflows.remote.PortRef;
import org.durata.workflows.remote.TableData;
import org.durata.workflows.remote.Workbench;

/** A workflow in the running KNIME. */
public final class Workflow implements AutoCloseable {
    private final Workbench workbench;
    private int handle;

    Workflow(Workbench workbench) {
        this.workbench = workbench;
        handle = workbench.create("Test");
    }

    /** Replaces this workflow by an empty one of the given name. */
    public void startAgain(String name) {
        close();
        handle = workbench.create(name);
    }

    /** Replaces this workflow by the one in a .knwf file. */
    public void open(Path archive) {
        int opened = workbench.open(archive.toString());
        close();
        handle = opened;
    }

    /** Adds a Table Creator with the content of a CSV file, given from the root of the checkout. */
    public Node table(String csvFile) {
        return table(Csv.read(Checkout.file(csvFile)));
    }

    /** Copies a CSV file into the workflow's data area, and reads it with a CSV Reader. */
    public Node read(String csvFile) {
        Path file = Checkout.file(csvFile);
        workbench.carry(handle, file.toString());
        return add("org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory")
                .inDataArea(file.getFileName().toString())
                .execute();
    }

    /** Adds a node that turns columns of text such as 2024-02-17 into dates. */
    public Node dates(PortRef table, String... columns) {
        return add("org.knime.time.node.convert.stringtodatetime.StringToDateTimeNodeFactory2", table)
                .set("columnFilter", List.of(columns));
    }

    /** Lists the wires that the editor draws through a node or its texts. */
    public List<String> wiresThroughNodes() {
        return workbench.wiresThroughNodes(handle);
    }

    /** Adds a Table Creator with this content. */
    public Node table(TableData data) {
        return new Node(this, workbench.addTable(handle, data));
    }

    /**
     * Adds a node.
     *
     * @param factory the factory's class name, in full or from after {@code org.durata.nodes.}; "+Effects" after it adds that optional port
     * @param inputs the port to connect to each input, or null to leave it open
     */
    public Node add(String factory, PortRef... inputs) {
        String name = factory.startsWith("org.") ? factory : "org.durata.nodes." + factory;
        return new Node(this, workbench.add(handle, name, Arrays.asList(inputs)));
    }

    /** Lists the nodes. */
    public List<Node> nodes() {
        return workbench.nodes(handle).stream()
                .map(node -> new Node(this, node))
                .toList();
    }

    /** Puts an HTML note on the canvas. */
    public void annotate(String html, int x, int y, int width, int height) {
        workbench.annotate(handle, html, x, y, width, height);
    }

    /** Saves the workflow, closes it and loads it again. Its nodes stay usable. */
    public void reload() {
        workbench.reload(handle);
    }

    /** Writes the workflow, reset, as a .knwf file. */
    public void export(Path archive) {
        workbench.export(handle, archive.toString(), false);
    }

    /** The same with its results. */
    public void exportExecuted(Path archive) {
        workbench.export(handle, archive.toString(), true);
    }

    /** Gives access to all of KNIME's operations. */
    public Workbench workbench() {
        return workbench;
    }

    @Override
    public void close() {
        workbench.close(handle);
    }
}
