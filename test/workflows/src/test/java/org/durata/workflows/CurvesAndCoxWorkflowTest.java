package org.durata.workflows;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.durata.workflows.harness.CommandLine;
import org.durata.workflows.harness.InKnime;
import org.durata.workflows.harness.Node;
import org.durata.workflows.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InKnime.class)
class CurvesAndCoxWorkflowTest {
    private static final String COSMESIS = "examples/data/breast_cosmesis.csv";
    private static final String SUBJECTS = "test/reference/data/sim_periods.csv";
    private static final String LUNG = "test/reference/data/lung.csv";

    @Test
    void survivalCurvesGiveTheCommandLinesNumbers(Workflow workflow) {
        Node curves = workflow.add(
                        "curves.SurvivalCurvesNodeFactory+Survival at times+Pairs",
                        workflow.table(COSMESIS).out(0))
                .set("group", "treatment", "intervalScale", "LOG", "times", "12, 24", "horizon", "30")
                .checkContract();

        CommandLine.run(
                        "survival-curves",
                        "--data",
                        COSMESIS,
                        "--left=left",
                        "--right=right",
                        "--group=treatment",
                        "--interval-scale=log",
                        "--times=12,24",
                        "--restricted-mean=30")
                .assertTable("curve", curves.table(1))
                .assertTable("summary", curves.table(2))
                .assertTable("tests", curves.table(3))
                .assertTable("survival_at", curves.table(4))
                .assertTable("pairs", curves.table(5));
    }

    @Test
    void cumulativeIncidenceGivesTheCommandLinesNumbers(Workflow workflow) {
        String data = "test/reference/data/sim_endings.csv";
        Node incidence = workflow.add(
                        "curves.CumulativeIncidenceNodeFactory",
                        workflow.table(data).out(0))
                .set("response/form", "TIME_AND_EVENT", "response/time", "months", "response/event", "ending")
                .set(
                        "causes/censoredValues",
                        List.of("censored"),
                        "group",
                        "sex",
                        "times",
                        "60, 120",
                        "survivedTo",
                        "2")
                .checkContract();

        CommandLine.run(("cumulative-incidence --data " + data
                                + " --time=months --event=ending --censored-value=censored --group=sex --times=60,120 --survived-to=2")
                        .split(" "))
                .assertTable("curve", incidence.table(0))
                .assertTable("tests", incidence.table(1))
                .assertTable("incidence_at", incidence.table(2));
    }

    @Test
    void anOptionalPortGetsItsOwnTable(Workflow workflow) {
        Node curves = workflow.add(
                        "curves.SurvivalCurvesNodeFactory+Pairs",
                        workflow.table(COSMESIS).out(0))
                .set("group", "treatment")
                .execute();
        assertEquals("versus", curves.table(4).names().get(1));
    }

    @Test
    void coxGivesTheCommandLinesNumbers(Workflow workflow) {
        Node learner = workflow.add(
                        "cox.CoxLearnerNodeFactory+Effects",
                        workflow.table(LUNG).out(0))
                .set("response/form", "TIME_AND_EVENT", "response/time", "time", "response/event", "status")
                .set("covariates/columns", List.of("age", "ph_karno"), "strata", "female", "ties", "BRESLOW")
                .checkContract();

        CommandLine.run(
                        "cox",
                        "--data",
                        LUNG,
                        "--time=time",
                        "--event=status",
                        "--covariates=age,ph_karno",
                        "--strata=female",
                        "--ties=breslow")
                .assertTable("coefficients", learner.table(1))
                .assertTable("fit", learner.table(2))
                .assertTable("tests", learner.table(3))
                .assertTable("effects", learner.table(4));
    }

    @Test
    void periodsClustersAndALaterStartGiveTheCommandLinesNumbers(Workflow workflow) {
        Node table = workflow.table(SUBJECTS);
        Node curves = workflow.add("curves.SurvivalCurvesNodeFactory", table.out(0));
        Node cox = workflow.add("cox.CoxLearnerNodeFactory", table.out(0));
        for (Node node : List.of(curves, cox)) {
            node.set("response/form", "TIME_AND_EVENT", "response/time", "stop", "response/event", "event")
                    .set("response/sampling/entry", "start", "response/sampling/subject", "id")
                    .set("response/sampling/cluster", "id", "survivedTo", "5");
        }
        curves.set("group", "transplant").execute();
        cox.set("covariates/columns", List.of("age", "transplant")).execute();

        String common = " --data " + SUBJECTS
                + " --time=stop --event=event --entry=start --subject=id --cluster=id --survived-to=5";
        CommandLine.run(("survival-curves" + common + " --group=transplant").split(" "))
                .assertTable("curve", curves.table(1))
                .assertTable("summary", curves.table(2))
                .assertTable("tests", curves.table(3));
        CommandLine.run(("cox" + common + " --covariates=age,transplant").split(" "))
                .assertTable("coefficients", cox.table(1))
                .assertTable("tests", cox.table(3));
    }
}
