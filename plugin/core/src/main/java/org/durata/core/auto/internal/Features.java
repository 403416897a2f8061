package org.durata.core.auto.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.durata.core.data.CensoredSample;

/** All that is computed from a row's columns: each column's own features, then the products that are interactions. */
public record Features(List<ColumnBasis> columns, List<Product> products) {
    /** So many waves in all keep a fit to a wide table within seconds. */
    private static final int WAVE_BUDGET = 200;

    private static final int MOST_WAVES = 5;

    /** The product of two centred features of different columns, given by their positions. */
    public record Product(int first, int second, double firstMean, double secondMean) {}

    public Features {
        columns = List.copyOf(columns);
        products = List.copyOf(products);
    }

    /** @param categories the columns that hold the positions of levels */
    static Features of(CensoredSample sample, List<Integer> categories, boolean curved) {
        int waves = curved
                ? Math.min(MOST_WAVES, WAVE_BUDGET / Math.max(1, sample.covariateCount() - categories.size()))
                : 0;
        return new Features(
                IntStream.range(0, sample.covariateCount())
                        .mapToObj(column -> ColumnBasis.of(sample, column, categories.contains(column), waves))
                        .toList(),
                List.of());
    }

    int size() {
        return offset(columns.size()) + products.size();
    }

    /** Where a column's features start. */
    int offset(int column) {
        int offset = 0;
        for (int c = 0; c < column; c++) {
            offset += columns.get(c).size();
        }
        return offset;
    }

    /** The column that one of the columns' own features belongs to. */
    int columnOf(int feature) {
        int column = 0;
        for (int end = columns.get(0).size();
                end <= feature;
                end += columns.get(column).size()) {
            column++;
        }
        return column;
    }

    /** A row's features. */
    public double[] of(double[] covariates) {
        double[] values = new double[size()];
        write(covariates, values);
        return values;
    }

    void write(double[] covariates, double[] target) {
        int offset = 0;
        for (ColumnBasis column : columns) {
            column.write(covariates, target, offset);
            offset += column.size();
        }
        for (Product product : products) {
            target[offset++] =
                    (target[product.first()] - product.firstMean()) * (target[product.second()] - product.secondMean());
        }
    }
}
