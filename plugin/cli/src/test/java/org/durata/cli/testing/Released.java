package org.durata.cli.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.durata.core.testing.Reference;

/** What releases have promised, as lists in test/fixtures: one file for each release and kind of name. */
public final class Released {
    private Released() {}

    /** Every release's files whose names end as given. */
    public static List<Path> files(String ending) throws IOException {
        try (Stream<Path> paths = Files.walk(Reference.root().resolve("test/fixtures"))) {
            return paths.filter(path -> path.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    /** Writes today's list to the module's target folder, from where a release copies it, and compares the two. */
    public static void assertKept(String file, Set<String> current) throws IOException {
        Set<String> released = released(file, current);
        assertEquals(List.of(), without(released, current), "Released, but gone");
        assertEquals(List.of(), without(current, released), "New: list these in the next release's " + file);
    }

    /** Writes today's list likewise, and returns its lines that no release has. */
    public static List<String> unlisted(String file, Set<String> current) throws IOException {
        return without(current, released(file, current));
    }

    private static Set<String> released(String file, Set<String> current) throws IOException {
        Files.write(Reference.root().resolve("plugin/cli/target").resolve(file), new TreeSet<>(current));
        Set<String> released = new TreeSet<>();
        for (Path path : files(file)) {
            released.addAll(Files.readAllLines(path));
        }
        return released;
    }

    private static List<String> without(Set<String> lines, Set<String> others) {
        return lines.stream().filter(line -> !others.contains(line)).sorted().toList();
    }
}
