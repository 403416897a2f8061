package org.durata.workflows;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.durata.workflows.harness.InKnime;
import org.durata.workflows.harness.Node;
import org.durata.workflows.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A cancelled node stops and is ready to run again. The delay is printed, not asserted: it depends on the machine. */
@ExtendWith(InKnime.class)
class CancellationTest {
    private static final String DATA = "test/reference/data/sim_pgm_mixture_interval.csv";

    @Test
    void learner(Workflow workflow) {
        Node learner = workflow.add(
                        "aft.PgmAftLearnerNodeFactory",
                        workflow.table(DATA).execute().out(0))
                .set("knotSpacing", 0.06, "logLambdaStep", 0.1);
        System.out.println(
                "The learner stopped after " + learner.cancelWhileRunning().toMillis() + " ms");
        learner.set("knotSpacing", 0.3, "logLambdaStep", 1).execute();
        assertEquals(600, learner.table(2).number(0, "rows_used"));
    }

    @Test
    void predictor(Workflow workflow) {
        Node table = workflow.table(DATA);
        Node learner =
                workflow.add("aft.PgmAftLearnerNodeFactory", table.out(0)).execute();
        Node predictor = workflow.add("predict.SurvivalPredictorNodeFactory", learner.out(0), table.out(0))
                .set("curves", true, "curvePoints", 10_000, "intervals", true);
        System.out.println(
                "The predictor stopped after " + predictor.cancelWhileRunning().toMillis() + " ms");
        assertEquals(
                600, predictor.set("curves", false).execute().table(0).rows().size());
    }
}
