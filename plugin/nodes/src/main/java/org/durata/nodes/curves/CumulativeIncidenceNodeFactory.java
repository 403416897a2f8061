package org.durata.nodes.curves;

import org.durata.nodes.glue.AnalysisNodeFactory;
import org.durata.nodes.glue.NodeDefinition;

/** The Cumulative Incidence node. */
public final class CumulativeIncidenceNodeFactory extends AnalysisNodeFactory<CumulativeIncidenceParameters> {

    @Override
    protected NodeDefinition<CumulativeIncidenceParameters> definition() {
        return new NodeDefinition<>(
                        NodeType.Other,
                        "Cumulative Incidence",
                        "cumulative-incidence",
                        CumulativeIncidenceParameters.class)
                .describe(
                        "Estimates the share that ends by each of several causes, and tests whether groups differ.",
                        """
                        <p>A customer cancels or is cut off; a pump fails by its seal or by its bearing. Whichever comes
                        first rules the others out, so a survival curve that takes the other causes as censored
                        overstates each. This node gives the share that has really ended by each cause at each time
                        (Aalen-Johansen), and compares groups by Gray's test.</p>
                        <p>The event column holds the cause, or a value for the rows that are still running. Times must
                        be exact or right-censored. Rows may enter late.</p>
                        """)
                .applications()
                .keywords("competing risks", "Aalen-Johansen", "Gray", "failure mode", "cuminc")
                .tableInput("One row for each subject, with its time, how it ended and, if wanted, its group.")
                .tableOutput(
                        "Curve",
                        "For each group, cause and time of an event: the incidence with its standard error and limits.")
                .tableOutput(
                        "Tests", "For each cause, Gray's test that the groups do not differ. Empty without groups.")
                .tableOutput(
                        "Incidence at times", "The same as the curve at the chosen times, with the numbers at risk.")
                .view("The result in words, the causes stacked, each cause by group with its bands, and the tests.");
    }
}
