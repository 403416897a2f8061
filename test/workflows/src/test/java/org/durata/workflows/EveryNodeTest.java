package org.durata.workflows;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.durata.workflows.harness.Checkout;
import org.durata.workflows.harness.InKnime;
import org.durata.workflows.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What holds for each registered node without knowing what it does. */
@ExtendWith(InKnime.class)
class EveryNodeTest {

    @Test
    void everyFactoryIsRegistered(Workflow workflow) {
        Path sources = Checkout.file("plugin/nodes/src/main/java");
        List<String> factories = Checkout.files(sources, "NodeFactory.java").stream()
                .map(file -> sources.relativize(file)
                        .toString()
                        .replace(File.separatorChar, '.')
                        .replaceAll("\\.java$", ""))
                .filter(name -> !name.contains(".glue."))
                .toList();
        assertEquals(Set.copyOf(factories), Set.copyOf(workflow.workbench().registeredFactories()));
    }

    @Test
    void unconnectedNodesOpenTheirDialogsAndSurviveSaving(Workflow workflow) {
        List<String> factories = workflow.workbench().registeredFactories();
        factories.forEach(factory -> assertEquals("", workflow.add(factory).trySet(), factory));
        workflow.reload();
        assertEquals(
                factories,
                workflow.nodes().stream().map(node -> node.status().factory()).toList());
        assertEquals(List.of(), workflow.workbench().takeLoggedErrors());
    }
}
