package org.durata.core.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.durata.core.data.CensoredSample;

/** A plain CSV file without quoting, as the reference data sets are. */
public record DataSet(List<String> columns, List<List<String>> rows) {

    public static DataSet read(Path file) {
        try {
            List<List<String>> lines = Files.readAllLines(file).stream()
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
            return new DataSet(lines.get(0), lines.subList(1, lines.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An empty cell is NaN. */
    public static double parse(String cell) {
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell.replace("Inf", "Infinity"));
    }

    public List<String> texts(String column) {
        int at = columns.indexOf(column);
        if (at < 0) {
            throw new IllegalArgumentException("No column " + column + " among " + columns);
        }
        return rows.stream().map(row -> row.get(at)).toList();
    }

    public double[] numbers(String column) {
        return texts(column).stream().mapToDouble(DataSet::parse).toArray();
    }

    /** The times in the columns "left" and "right" with numerical covariates. */
    public CensoredSample sample(String... covariates) {
        double[] left = numbers("left");
        double[] right = numbers("right");
        List<double[]> values = Arrays.stream(covariates).map(this::numbers).toList();
        CensoredSample.Builder builder = CensoredSample.builder(covariates.length);
        for (int i = 0; i < left.length; i++) {
            int row = i;
            builder.addTime(
                    left[i],
                    Double.isNaN(right[i]) ? Double.POSITIVE_INFINITY : right[i],
                    1,
                    values.stream().mapToDouble(column -> column[row]).toArray());
        }
        return builder.build();
    }
}
