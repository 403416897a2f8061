package org.durata.nodes.forecast;

import org.durata.nodes.glue.AnalysisNodeFactory;
import org.durata.nodes.glue.NodeDefinition;

/** The Event Forecast. */
public final class EventForecastNodeFactory extends AnalysisNodeFactory<EventForecastParameters> {
    @Override
    protected NodeDefinition<EventForecastParameters> definition() {
        return new NodeDefinition<>(NodeType.Predictor, "Event Forecast", "forecast", EventForecastParameters.class)
                .describe(
                        "Forecasts how many of those still active will have their event, and what that is worth.",
                        """
                        <p>Takes a survival model and the table of those who are still active, with their ages or
                        start dates. Gives the expected events of each coming period, overall and by group, with
                        prediction intervals that hold both chance and the model's own uncertainty.</p>
                        <p>With a cost for each event or a revenue for each period, it also gives the expected money.
                        Rows that the model cannot answer are left out of the totals and counted. Cox models and
                        Survival Curves do not reach beyond the highest age in their data; the AFT models do.</p>
                        """)
                .applications()
                .keywords("warranty", "claims", "customer lifetime value", "prediction interval", "spare parts")
                .modelInput("A survival model.")
                .tableInput("Those who have not had their event yet, with the model's covariates.")
                .tableOutput(
                        "Forecast",
                        "One row for each period: the expected events and their cumulative number, with intervals, and those still active.")
                .tableOutput("Groups", "The same for each group. Empty without a group column.")
                .tableOutput(
                        "Totals",
                        "One row for all subjects and one for each group, over all periods, with the number left out.")
                .extendedInputOutput(
                        "Rows",
                        "The input table with each row's probability of an event, expected events and money over all periods.")
                .view("The forecast in words, a fan chart of the cumulative events, and the events of each period.");
    }
}
