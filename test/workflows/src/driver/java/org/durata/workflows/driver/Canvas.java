package org.durata.workflows.driver;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.WorkflowManager;

/** Roughly where the editor draws nodes and wires. */
final class Canvas {
    private static final int NODE_SIZE = 32;
    private static final int STEPS = 200;

    private Canvas() {}

    static List<String> wiresThroughNodes(WorkflowManager workflow) {
        List<String> found = new ArrayList<>();
        for (ConnectionContainer wire : workflow.getConnectionContainers()) {
            NodeContainer from = workflow.getNodeContainer(wire.getSource());
            NodeContainer to = workflow.getNodeContainer(wire.getDest());
            Point2D start = at(from, NODE_SIZE, NODE_SIZE / 2);
            Point2D end = at(to, 0, NODE_SIZE / 2);
            for (NodeContainer node : workflow.getNodeContainers()) {
                Rectangle2D area = withNameAndLabel(node);
                if (!node.equals(from)
                        && !node.equals(to)
                        && IntStream.range(0, STEPS)
                                .anyMatch(step -> area.contains(onWire(start, end, (double) step / STEPS)))) {
                    found.add(from.getNameWithID() + " to " + to.getNameWithID() + " through " + node.getNameWithID());
                }
            }
        }
        return found;
    }

    private static Point2D at(NodeContainer node, int right, int down) {
        int[] bounds = node.getUIInformation().getBounds();
        return new Point2D.Double(bounds[0] + right, bounds[1] + down);
    }

    private static Rectangle2D withNameAndLabel(NodeContainer node) {
        Point2D corner = at(node, -25, -25);
        return new Rectangle2D.Double(corner.getX(), corner.getY(), NODE_SIZE + 50, 100);
    }

    /** A cubic curve that leaves and arrives horizontally. */
    private static Point2D onWire(Point2D start, Point2D end, double t) {
        double reach = (Math.abs(end.getX() - start.getX()) + Math.abs(end.getY() - start.getY())) / 4;
        double share = t * t * (3 - 2 * t);
        return new Point2D.Double(
                start.getX() + share * (end.getX() - start.getX()) + 3 * t * (1 - t) * (1 - 2 * t) * reach,
                start.getY() + share * (end.getY() - start.getY()));
    }
}
