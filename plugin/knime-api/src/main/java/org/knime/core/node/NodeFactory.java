package org.knime.core.node;

/** Declaration of a KNIME type. */
public abstract class NodeFactory<T extends NodeModel> {
    public native void init();

    protected native NodeDescription createNodeDescription();

    protected abstract int getNrNodeViews();

    public abstract NodeView<T> createNodeView(int index, T model);

    protected abstract boolean hasDialog();

    /** Declaration of a KNIME type. */
    public enum NodeType {
        Learner,
        Predictor,
        Manipulator,
        Visualizer,
        Other
    }
}
