package org.durata.workflows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.durata.workflows.harness.Checkout;
import org.durata.workflows.harness.InKnime;
import org.durata.workflows.harness.Node;
import org.durata.workflows.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Settings that a release stored must load in every later version with their values unchanged. The folder of a release
 * is a copy of target/saved-settings, and is never edited afterwards.
 */
@ExtendWith(InKnime.class)
class SavedSettingsTest {

    static List<Path> fixtures() {
        return Checkout.files(Checkout.file("test/workflows/src/test/resources/saved-settings"), ".xml");
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void loadUnchanged(Path fixture, Workflow workflow) throws IOException {
        Node node = workflow.add(factory(fixture));
        String stored = Files.readString(fixture);
        workflow.workbench().loadSettings(node.ref(), stored);

        // The dialog writes the settings anew from the parameters, so a key that is no longer read drops out.
        Set<String> lost = entries(stored);
        assertFalse(lost.isEmpty());
        lost.removeAll(entries(workflow.workbench().saveSettings(node.set().ref())));
        assertEquals(Set.of(), lost);
    }

    @Test
    void everyNodeHasAFixture(Workflow workflow) {
        Set<String> without = new TreeSet<>(workflow.workbench().registeredFactories());
        fixtures().forEach(fixture -> without.remove(factory(fixture)));
        assertEquals(Set.of(), without, "Copy these from target/saved-settings, where SavedWorkflowTest writes them");
    }

    private static String factory(Path fixture) {
        return fixture.getFileName().toString().replaceAll("\\.xml$", "");
    }

    /** Each value with the path of its groups. KNIME writes one element on a line. */
    private static Set<String> entries(String xml) {
        Set<String> entries = new TreeSet<>();
        Deque<String> groups = new ArrayDeque<>();
        for (String line : xml.lines().map(String::strip).toList()) {
            if (line.startsWith("<entry")) {
                entries.add(String.join("/", groups) + " " + line);
            } else if (line.startsWith("</config")) {
                groups.removeLast();
            } else if (line.startsWith("<config") && !line.endsWith("/>")) {
                groups.addLast(line.replaceAll(".* key=\"([^\"]*)\".*", "$1"));
            }
        }
        return entries;
    }
}
