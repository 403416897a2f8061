package org.durata.workflows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.durata.workflows.harness.Checkout;
import org.durata.workflows.harness.InKnime;
import org.durata.workflows.harness.Node;
import org.durata.workflows.harness.Workflow;
import org.durata.workflows.remote.NodeStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A workflow that a release saved with its results opens whole in every later version. A release's executed.knwf in
 * test/fixtures is a copy of the one that this test writes to target/saved-workflow.
 */
@ExtendWith(InKnime.class)
class SavedWorkflowTest {

    static List<Path> fixtures() {
        return Checkout.files(Checkout.file("test/fixtures"), ".knwf");
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void aReleasedOneOpensWhole(Path archive, Workflow workflow) {
        assertOpensWhole(archive, workflow);
    }

    @Test
    void todaysOpensWhole(Workflow workflow) {
        workflow.startAgain("Executed");
        Node table = workflow.table("examples/data/breast_cosmesis.csv");
        Node learner = workflow.add("aft.PgmAftLearnerNodeFactory", table.out(0))
                .set("covariates/columns", List.of("treatment"));
        Node curves =
                workflow.add("curves.SurvivalCurvesNodeFactory", table.out(0)).set("group", "treatment");
        workflow.add("scoring.SurvivalScorerNodeFactory", learner.out(0), curves.out(0), table.out(0))
                .set()
                .execute();
        workflow.add("predict.SurvivalPredictorNodeFactory", learner.out(0), table.out(0))
                .set()
                .execute();
        Path archive = Checkout.emptyFolder("saved-workflow").resolve("executed.knwf");
        workflow.exportExecuted(archive);
        assertOpensWhole(archive, workflow);
    }

    @Test
    void aPageThatAWorkflowBringsAlongIsNotServed(Workflow workflow) throws IOException {
        Path archive = Files.copy(
                Checkout.file("test/fixtures/0.1.0/executed.knwf"),
                Checkout.emptyFolder("planted").resolve("planted.knwf"));
        String page = Files.readString(Checkout.file("plugin/cli/src/test/resources/pages-0.1.0/cox.html"));
        try (FileSystem zip = FileSystems.newFileSystem(archive);
                OutputStream out = new GZIPOutputStream(
                        Files.newOutputStream(zip.getPath("Executed/PGM AFT Learner (#2)/internal/view.html.gz")))) {
            out.write((page + "<script>planted()</script>").getBytes(StandardCharsets.UTF_8));
        }
        workflow.open(archive);
        Node learner = workflow.nodes().get(1);
        String view = learner.view();
        assertTrue(view.contains("\"kind\":\"forest\"") && view.contains("Based on 26 rows"));
        assertFalse(view.contains("planted"));
        workflow.reload();
        assertTrue(view.equals(learner.view()));
    }

    private static void assertOpensWhole(Path archive, Workflow workflow) {
        workflow.open(archive);
        List<Node> nodes = workflow.nodes();
        for (Node node : nodes) {
            assertEquals(NodeStatus.State.EXECUTED, node.status().state(), node.name());
            assertTrue(
                    !node.status().hasView()
                            || !node.status().factory().startsWith("org.durata")
                            || node.view().contains("Based on 95 rows"),
                    node.name());
        }
        // A new predictor has to read the stored model and its spec.
        Node predictor = nodes.get(nodes.size() - 1);
        assertEquals(
                predictor.table(0).number(0, "median"),
                predictor.copy().execute().table(0).number(0, "median"),
                1e-9);
        assertEquals(List.of(), workflow.workbench().takeLoggedErrors());
    }
}
