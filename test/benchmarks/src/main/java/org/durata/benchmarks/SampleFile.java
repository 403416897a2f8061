package org.durata.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.Numbers;
import org.durata.core.testing.Simulated;

/** Writes a benchmark's sample as CSV, so that a peer can be timed on the same rows. */
public final class SampleFile {
    private SampleFile() {}

    /** The columns are left, right, x1, x2 and so on. An absent bound is 0 or Inf. */
    public static void write(CensoredSample sample, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("left,right"
                    + IntStream.range(0, sample.covariateCount())
                            .mapToObj(j -> ",x" + (j + 1))
                            .collect(Collectors.joining())
                    + "\n");
            for (int row = 0; row < sample.size(); row++) {
                DoubleStream cells = DoubleStream.concat(
                        DoubleStream.of(sample.leftTime(row), sample.right(row)),
                        Arrays.stream(sample.covariates(row)));
                out.write(cells.mapToObj(Numbers::exact).collect(Collectors.joining(",", "", "\n")));
            }
        }
    }

    /** Takes the design ("visits" or "weibull"), the number of rows and the file. */
    public static void main(String[] arguments) throws IOException {
        int rows = Integer.parseInt(arguments[1]);
        CensoredSample sample =
                switch (arguments[0]) {
                    case "visits" -> Simulated.visits(rows, Simulated.Errors.EXTREME, 0.007, 0, 1);
                    case "weibull" -> Simulated.weibull(rows, 1);
                    default -> throw new IllegalArgumentException("The design must be visits or weibull");
                };
        write(sample, Path.of(arguments[2]));
    }
}
