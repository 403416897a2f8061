package org.durata.workflows.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.durata.workflows.harness.Checkout;
import org.durata.workflows.harness.InKnime;
import org.durata.workflows.harness.Node;
import org.durata.workflows.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Writes the example workflows with KNIME's own API. Runs only when named: {@code -Dtest=ExampleWriter}. */
@ExtendWith(InKnime.class)
class ExampleWriter {
    private static final String PGM_AFT = "aft.PgmAftLearnerNodeFactory";
    private static final String PREDICTOR = "predict.SurvivalPredictorNodeFactory";
    private static final String COVARIATES = "covariates/columns";

    @Test
    void churn(Workflow workflow) {
        start(
                workflow,
                "Customer churn",
                "How much longer will each customer stay?",
                "The data are <b>simulated</b>: 800 customers with the dates on which they signed up and, if they did, cancelled. Those who have not are censored at the date of the export, 2025-12-31.",
                "The learner's view shows how plan, fee and autopay change a customer's lifetime. The predictor gives each active customer's remaining months (median_remaining) and chance of staying 6 and 12 more.");
        Node data = workflow.table("examples/data/simulated_churn.csv").at(x(0), y(1), "Simulated customers");
        Node learner = workflow.add(PGM_AFT, data.out(0))
                .set(
                        "response/time",
                        "cancelled",
                        "response/start",
                        "signed_up",
                        "response/observedUntil",
                        "2025-12-31",
                        "response/unit",
                        "MONTHS",
                        COVARIATES,
                        List.of("plan", "monthly_fee", "autopay"))
                .at(x(1), y(0), "Lifetime in months");
        Node active = workflow.add("org.knime.base.node.preproc.filter.row3.RowFilterNodeFactory", data.out(0))
                .set(
                        "predicates",
                        List.of(Map.of("column", Map.of("regularChoice", "cancelled"), "operator", "IS_MISSING")))
                .at(x(1), y(1), "Active customers");
        Node predictor = workflow.add(PREDICTOR, learner.out(0), active.out(0))
                .set("ageColumn", "months_as_customer", "fromAge", true, "times", "6, 12")
                .at(x(2), y(1), "Remaining lifetime");
        assertEquals(Set.of(""), Set.copyOf(predictor.execute().table(0).column("cancelled")));
        finish(workflow, "churn");
    }

    private static void start(Workflow workflow, String name, String question, String data, String reading) {
        workflow.startAgain(name);
        workflow.annotate("<h4>" + question + "</h4><p>" + data + "</p><p>" + reading + "</p>", 0, 0, 820, 170);
    }

    private static void finish(Workflow workflow, String file) {
        workflow.nodes().forEach(Node::execute);
        workflow.export(Checkout.file("examples/" + file + ".knwf"));
    }

    private static int x(int column) {
        return 60 + 220 * column;
    }

    private static int y(int row) {
        return 240 + 140 * row;
    }
}
