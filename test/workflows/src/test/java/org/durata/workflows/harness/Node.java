package org.durata.workflows.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.durata.workflows.remote.NodeRef;
import org.durata.workflows.remote.NodeStatus;
import org.durata.workflows.remote.PortRef;
import org.durata.workflows.remote.TableData;
import org.durata.workflows.remote.Workbench;

/** A node in a workflow. Ports count from 0, without the flow variable port. */
public final class Node {
    private final Workflow workflow;
    private final Workbench workbench;
    private final NodeRef ref;

    Node(Workflow workflow, NodeRef ref) {
        this.workflow = workflow;
        this.workbench = workflow.workbench();
        this.ref = ref;
    }

    /** Returns the node's name for {@link Workbench} operations. */
    public NodeRef ref() {
        return ref;
    }

    /** Returns an output port. */
    public PortRef out(int port) {
        return new PortRef(ref, port);
    }

    /**
     * Enters values in the dialog and applies it.
     *
     * @param pathsAndValues pairs of a field path such as {@code response/time} and its value: a number, Boolean,
     *     string or enum constant's name; a list of strings for several columns; a list of maps for a list of groups
     */
    public Node set(Object... pathsAndValues) {
        assertEquals("", trySet(pathsAndValues), "The dialog refused the settings");
        return this;
    }

    /** Like {@link #set}, but returns the dialog's error, or the empty string. */
    public String trySet(Object... pathsAndValues) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int i = 0; i < pathsAndValues.length; i += 2) {
            values.put((String) pathsAndValues[i], pathsAndValues[i + 1]);
        }
        return workbench.applyDialog(ref, values);
    }

    /** Changes a setting of a stock node by its stored key. */
    public Node setStored(String path, Object value) {
        workbench.setStored(ref, path, value);
        return this;
    }

    /** Points a stock reader or writer at a file in the workflow's data area. */
    public Node inDataArea(String file) {
        String entry = "<entry key=\"%s\" type=\"xstring\" value=\"%s\"/>";
        workbench.loadSettings(
                ref,
                workbench
                        .saveSettings(ref)
                        .replace(
                                entry.formatted("convenience_fs_category", "LOCAL"),
                                entry.formatted("convenience_fs_category", "RELATIVE"))
                        .replace(
                                entry.formatted("file_system_type", "LOCAL"),
                                entry.formatted("file_system_type", "RELATIVE")
                                        + entry.formatted("file_system_specifier", "knime.workflow.data"))
                        .replace(entry.formatted("path", ""), entry.formatted("path", file)));
        return this;
    }

    /** Lets a flow variable with this value control a setting. */
    public Node control(String path, Object value) {
        workbench.control(ref, path, value);
        return this;
    }

    /** Moves the node and writes a label under it. */
    public Node at(int x, int y, String label) {
        workbench.place(ref, x, y, label);
        return this;
    }

    /** Executes the node and what it depends on, and expects success. */
    public Node execute() {
        if (run().state() != NodeStatus.State.EXECUTED) {
            fail("Not executed: " + workflow.nodes().stream().map(Node::status).toList());
        }
        return this;
    }

    /** Tries to execute the node, expects it to refuse or fail, and returns its message. */
    public String failure() {
        NodeStatus status = run();
        assertNotEquals(NodeStatus.State.EXECUTED, status.state());
        workbench.takeLoggedErrors();
        return status.message();
    }

    private NodeStatus run() {
        workbench.start(ref);
        workbench.await(ref.workflow());
        return status();
    }

    /** Starts the node, cancels it once it reports progress, and returns how long it took to stop. */
    public Duration cancelWhileRunning() {
        workbench.start(ref);
        for (NodeStatus status = status(); status.progress() == 0; status = status()) {
            assertEquals(NodeStatus.State.EXECUTING, status.state(), "Ended before it could be cancelled");
            LockSupport.parkNanos(5_000_000);
        }
        long start = System.nanoTime();
        workbench.cancel(ref);
        workbench.await(ref.workflow());
        Duration delay = Duration.ofNanos(System.nanoTime() - start);
        assertEquals(NodeStatus.State.CONFIGURED, status().state(), "State after cancelling");
        assertEquals("Execution canceled", status().message());
        return delay;
    }

    /** Copies and pastes the node, with the same inputs. */
    public Node copy() {
        return new Node(workflow, workbench.copy(ref));
    }

    /** Returns the traffic light, the message and more. */
    public NodeStatus status() {
        return workbench.status(ref);
    }

    /** Returns an output table; before execution, its columns alone. */
    public TableData table(int port) {
        return workbench.table(out(port));
    }

    /** Returns the page of the view. */
    public String view() {
        return workbench.view(ref);
    }

    /** Checks what every node promises: see {@link NodeContract}. Leaves the node executed. */
    public Node checkContract() {
        NodeContract.check(workflow, this);
        return this;
    }

    /** Returns the short name of the factory, which names screenshots and stored settings. */
    public String name() {
        return status().factory().replaceAll(".*\\.|NodeFactory$", "");
    }

    /** Renders the dialog in Chromium, saves target/screenshots/NAME.png, and expects no error. */
    public void renderDialog(String name) {
        DialogRendering.render(workbench, ref, name, false);
    }
}
