package org.durata.workflows.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Makes a saved workflow fit to be committed. */
final class PortableFiles {
    private PortableFiles() {}

    static void rewrite(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                if (file.endsWith("workflow.knime")) {
                    nameOldestVersion(file);
                } else if (file.endsWith("settings.xml")) {
                    forgetFeature(file);
                }
            }
        }
    }

    /** KNIME refuses a workflow from a later build than its own. The oldest that Durata supports has the same format. */
    private static void nameOldestVersion(Path file) throws IOException {
        Files.writeString(
                file,
                Files.readString(file)
                        .replaceAll("(key=\"created_by\" type=\"xstring\") value=\"[^\"]*\"", "$1 value=\"5.8.0\""));
    }

    /** The features of a KNIME that was built from source are not those of a stock one. A version must remain. */
    private static void forgetFeature(Path file) throws IOException {
        String xml = Files.readString(file);
        if (!xml.contains("value=\"org.durata.nodes\"")) {
            Files.writeString(
                    file,
                    xml.replaceAll(
                            "(key=\"node-feature-(symbolic-)?name\" type=\"xstring\") value=\"[^\"]*\"",
                            "$1 isnull=\"true\" value=\"\""));
        }
    }
}
