package org.durata.core.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseCovariatesTest {
    private static final int WIDTH = 6;
    private static final double[] RARE = {1, 1, 1, -0.0, Double.NaN, 2.5};

    /** The last column is empty at first and full later, and the first the other way round. */
    private static List<double[]> rows(int count) {
        SplittableRandom random = new SplittableRandom(count);
        List<double[]> rows = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            double[] values = new double[WIDTH];
            values[row < 1500 ? 0 : WIDTH - 1] = 1 + random.nextInt(2);
            values[1 + random.nextInt(WIDTH - 2)] = RARE[random.nextInt(RARE.length)];
            rows.add(values);
        }
        return rows;
    }

    private static CensoredSample sample(List<double[]> rows, int expected) {
        CensoredSample.Builder builder = CensoredSample.builder(WIDTH, expected);
        rows.forEach(values -> builder.add(1, 2, 1, values));
        return builder.build();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1024, 1025, 3000, 5000})
    void everyValueComesBackAsItWas(int expected) {
        List<double[]> rows = rows(3000);
        int[] order = new SplittableRandom(1).ints(2000, 0, rows.size()).toArray();
        CensoredSample picked = sample(rows, expected).rows(order);
        int[] columns = new int[WIDTH];
        double[] values = new double[WIDTH];
        for (int i = 0; i < order.length; i++) {
            double[] written = new double[WIDTH];
            int count = picked.sparseCovariates(i, columns, values);
            for (int k = 0; k < count; k++) {
                written[columns[k]] = values[k];
            }
            assertTrue(count <= 3);
            assertArrayEquals(rows.get(order[i]), written);
            assertArrayEquals(written, picked.covariates(i));
            assertEquals(written[i % WIDTH], picked.covariate(i, i % WIDTH));
        }
    }

    @Test
    void onlyIdenticalRowsAreMerged() {
        List<double[]> rows = rows(3000);
        CensoredSample merged = sample(rows, 3000).collapsed();
        assertEquals(rows.stream().map(Arrays::toString).distinct().count(), merged.size());
        assertEquals(
                rows.stream().filter(row -> Arrays.equals(row, rows.get(0))).count(), merged.weight(0));
    }

    @Test
    void aBuiltSampleStaysAsItIsWhenMoreRowsFollow() {
        List<double[]> rows = rows(1500);
        CensoredSample.Builder builder = CensoredSample.builder(WIDTH, 1500);
        rows.subList(0, 1000).forEach(values -> builder.add(1, 2, 1, values));
        CensoredSample first = builder.build();
        rows.subList(1000, 1500).forEach(values -> builder.add(1, 2, 1, values));
        assertArrayEquals(rows.get(999), first.covariates(999));
        assertArrayEquals(rows.get(1499), builder.build().covariates(1499));
    }
}
