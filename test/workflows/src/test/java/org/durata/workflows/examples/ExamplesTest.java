package org.durata.workflows.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.durata.workflows.harness.Checkout;
import org.durata.workflows.harness.InKnime;
import org.durata.workflows.harness.Node;
import org.durata.workflows.harness.Workflow;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The committed example workflows open and run. */
@ExtendWith(InKnime.class)
class ExamplesTest {

    static List<Path> archives() {
        return Checkout.files(Checkout.file("examples"), ".knwf");
    }

    @ParameterizedTest
    @MethodSource("archives")
    void executes(Path archive, Workflow workflow) {
        workflow.open(archive);
        assertFalse(workflow.nodes().isEmpty());
        for (Node node : workflow.nodes()) {
            String warning = node.execute().status().message();
            if (!warning.isEmpty()) {
                System.out.println(archive.getFileName() + ", " + node.name() + ": " + warning);
            }
        }
        assertEquals(List.of(), workflow.workbench().takeLoggedErrors());
    }
}
