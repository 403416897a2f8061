package org.durata.workflows.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.durata.workflows.remote.Workbench;

/** Writes a tested node's settings to target/saved-settings, from where a release copies them into the fixtures. */
final class SavedSettings {
    private SavedSettings() {}

    static void record(Workbench workbench, Node node) {
        try {
            Path folder = Files.createDirectories(Checkout.file("test/workflows/target/saved-settings"));
            Files.writeString(folder.resolve(node.status().factory() + ".xml"), workbench.saveSettings(node.ref()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
