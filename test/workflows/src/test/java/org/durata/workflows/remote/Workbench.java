package org.durata.workflows.remote;

import java.util.List;
import java.util.Map;

/** What a user can do in KNIME, in terms that compile without KNIME. */
public interface Workbench {

    /** Returns the factory classes that the Durata bundle has registered. */
    List<String> registeredFactories();

    /** Returns "group: node" for each of Durata's nodes, in the order of the node repository. */
    List<String> repository();

    /** Returns the errors and coding problems that KNIME has logged since the last call. */
    List<String> takeLoggedErrors();

    /** Creates an empty workflow and returns its handle. */
    int create(String name);

    /** Imports a .knwf file and returns its handle; any load warning is a failure. */
    int open(String archive);

    /** Saves, closes and loads a workflow; any load warning is a failure. */
    void reload(int workflow);

    /** Writes a workflow as a .knwf file, with its results or with its nodes reset. */
    void export(int workflow, String archive, boolean withResults);

    /** Closes a workflow. */
    void close(int workflow);

    /** Puts an HTML note on the canvas. */
    void annotate(int workflow, String html, int x, int y, int width, int height);

    /** Lists the nodes of a workflow. */
    List<NodeRef> nodes(int workflow);

    /** Adds a Table Creator node that holds the data. */
    NodeRef addTable(int workflow, TableData data);

    /** Adds and connects a node. A null input stays open; surplus inputs add ports. */
    NodeRef add(int workflow, String factory, List<PortRef> inputs);

    /** Moves a node and writes a label under it. */
    void place(NodeRef node, int x, int y, String label);

    /** Copies and pastes a node with its incoming connections. */
    NodeRef copy(NodeRef node);

    /** Wraps a node in a component, runs that, and returns the views that its page would show. */
    List<String> viewsInComponent(NodeRef node);

    /** Returns the state of a node. */
    NodeStatus status(NodeRef node);

    /** Returns the node description as XML. */
    String description(NodeRef node);

    /** Tells whether KNIME found the icon that the node names. */
    boolean hasOwnIcon(NodeRef node);

    /** Changes values in the dialog and applies it. Returns its error, or the empty string. */
    String applyDialog(NodeRef node, Map<String, Object> valuesByPath);

    /** Changes a stored setting directly, for stock nodes. */
    void setStored(NodeRef node, String path, Object value);

    /** Lets a new workflow variable with this value control a setting. */
    void control(NodeRef node, String path, Object value);

    /** Returns the settings as they are stored in a workflow. */
    String saveSettings(NodeRef node);

    /** Loads settings that {@link #saveSettings} returned. */
    void loadSettings(NodeRef node, String xml);

    /** Starts a node and what it depends on. */
    void start(NodeRef node);

    /** Starts a node, cancels it at its first progress, and returns how many more steps it reported before it ended. */
    int cancelAtFirstStep(NodeRef node);

    /** Waits until nothing in the workflow runs. */
    void await(int workflow);

    /** Resets a node. */
    void reset(NodeRef node);

    /** Returns the columns at a port, with the rows if the node is executed; null if unknown. */
    TableData table(PortRef port);

    /** Runs the streaming operator on parts of the last input and joins the first output's parts. */
    TableData stream(NodeRef node, int partitions);

    /** Returns the page of the node's view. */
    String view(NodeRef node);

    /** Returns the page of a model port's view. */
    String portView(PortRef port);

    /** Returns a file of the dialog's front end; the empty path is its entry point. */
    byte[] dialogResource(NodeRef node, String path);

    /** Passes a request of the dialog's front end to one of its data services. */
    String callDialog(NodeRef node, String service, String request);

    /** Copies a file into the workflow's data area. */
    void carry(int workflow, String file);

    /** Returns a node's message in its parts. */
    MessageParts message(NodeRef node);

    /** Whether Durata's port type had views when KNIME first listed the port types, as its editor does. */
    boolean portHadViewsAtStart();

    /** Opens "Configure flow variables", and returns the names of the settings that it offers. */
    List<String> flowVariableDialog(NodeRef node);

    /** Whether selecting a row at an output selects the row of that RowID in the node's input table. */
    boolean selectsInInput(PortRef port);

    /** Returns a column's cells as the editor's table shows them. */
    List<String> shown(PortRef port, String column);

    /** Returns the text of a cell that holds the port's model, as Model to Cell makes it. */
    String asCell(PortRef port);

    /** Returns the words besides its name that find the node in a search. */
    List<String> keywords(NodeRef node);

    /** Executes a node under a limit on KNIME's threads, and returns the most that were seen in Durata at once. */
    int mostThreads(NodeRef node, int limit);

    /** Lists the wires that the editor draws through a node or its texts. */
    List<String> wiresThroughNodes(int workflow);

    /** Returns the input table of an executed node; null if it takes none. */
    TableData input(NodeRef node);

    /** Lets a CSV Reader know its columns without being executed, as its dialog does. */
    void scanFile(NodeRef reader);
}
