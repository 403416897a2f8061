package org.durata.core.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;

/**
 * Reference data sets and the numbers that other software computes from them. Those that may be redistributed are in
 * test/reference; a test of one that may not is skipped unless a folder shared/reference lies beside the checkout.
 */
public final class Reference {
    private static final Pattern NOT_REDISTRIBUTED =
            Pattern.compile("actg359|bcos|breast_cosmesis|chicken|hemophilia|tandmobiel|vaal");

    private Reference() {}

    /** The root of the checkout. */
    public static Path root() {
        return Path.of(System.getProperty("durata.root", ".")).toAbsolutePath().normalize();
    }

    /** The path of a data set, such as "lung". */
    public static Path dataFile(String name) {
        return find("data/" + name + ".csv");
    }

    public static DataSet data(String name) {
        return DataSet.read(dataFile(name));
    }

    /** A whole case, such as "pgm_lung"; the numbers are under "results". */
    public static JsonNode expected(String name) {
        try {
            return new ObjectMapper()
                    .readTree(find("expected/" + name + ".json").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The data set that a case was computed from. */
    public static DataSet dataOf(JsonNode expected) {
        return DataSet.read(find(expected.get("data").asText()));
    }

    /** A number of a case, where null is NaN and infinities are text. */
    public static double number(JsonNode value) {
        return value.isNumber() ? value.asDouble() : value.isNull() ? Double.NaN : DataSet.parse(value.asText());
    }

    public static double[] numbers(JsonNode array) {
        return IntStream.range(0, array.size())
                .mapToDouble(i -> number(array.get(i)))
                .toArray();
    }

    private static Path find(String relative) {
        Path own = root().resolve("test/reference").resolve(relative);
        if (!NOT_REDISTRIBUTED.matcher(relative).find()) {
            if (!Files.exists(own)) {
                // The benchmarks read these files too, and have no JUnit.
                throw new AssertionError(own + " is missing");
            }
            return own;
        }
        Path shared = root().resolveSibling("shared/reference");
        if (!Files.exists(shared)) {
            System.out.println("SKIPPED: " + relative + " may not be redistributed and is not beside the checkout");
            Assumptions.abort(relative + " is not available");
        }
        return shared.resolve(relative);
    }
}
