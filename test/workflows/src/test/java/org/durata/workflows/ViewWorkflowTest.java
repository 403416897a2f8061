package org.durata.workflows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.durata.workflows.harness.Checkout;
import org.durata.workflows.harness.Chromium;
import org.durata.workflows.harness.InKnime;
import org.durata.workflows.harness.Node;
import org.durata.workflows.harness.Workflow;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Views outside their own window. */
@ExtendWith(InKnime.class)
class ViewWorkflowTest {

    private static Node learner(Workflow workflow) {
        return workflow.add(
                        "aft.PgmAftLearnerNodeFactory",
                        workflow.table("examples/data/breast_cosmesis.csv").out(0))
                .set("covariates/columns", List.of("treatment"))
                .execute();
    }

    @Test
    void componentShowsTheView(Workflow workflow) {
        Node learner = learner(workflow);
        String view = learner.view();
        assertTrue(List.of(view).equals(workflow.workbench().viewsInComponent(learner.ref())));
    }

    @Test
    void viewHandsStaticContentToAReport(Workflow workflow) {
        Node learner = learner(workflow);
        assertReportContent(learner.view(), "report-of-node");
        assertReportContent(workflow.workbench().portView(learner.out(0)), "report-of-port");
    }

    private static void assertReportContent(String view, String name) {
        Chromium.Site site = (path, body) -> path.equals("/view")
                ? view.getBytes(StandardCharsets.UTF_8)
                : Files.readAllBytes(Checkout.file("test/workflows/src/test/resources/report-host.html"));
        Optional<String> content = Chromium.show(site, name, 1100, 1900);
        Assumptions.assumeTrue(content.isPresent(), "No Chromium");
        assertTrue(content.get().contains("PGM AFT"), content.get());
        assertEquals(view.split("<figure>").length, content.get().split("<img src=\"data:image/png").length);
        assertFalse(content.get().contains("<script"));
    }
}
