package org.durata.workflows.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Files of this project. */
public final class Checkout {
    private Checkout() {}

    /** Resolves a path against the root of the checkout; an absolute path stays as it is. */
    public static Path file(String path) {
        return Path.of(System.getProperty("durata.root")).resolve(path);
    }

    /** Lists the files under a folder whose names end as given. */
    public static List<Path> files(Path folder, String ending) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns an empty folder under this module's build directory. */
    public static Path emptyFolder(String name) {
        Path folder = file("test/workflows/target").resolve(name);
        try {
            if (Files.exists(folder)) {
                List<Path> contents = new ArrayList<>(files(folder, ""));
                Collections.reverse(contents);
                for (Path content : contents) {
                    Files.delete(content);
                }
            }
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
