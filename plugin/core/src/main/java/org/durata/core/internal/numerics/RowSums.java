package org.durata.core.internal.numerics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import org.durata.core.Execution;

/** Sums over rows in parallel. The blocks depend on the row count alone, so any number of threads gives the same bits. */
public final class RowSums {
    private static final int MIN_BLOCK_ROWS = 2048;
    private static final int MAX_BLOCKS = 64;

    private RowSums() {}

    /** The sum over one block of rows. */
    @FunctionalInterface
    public interface Block<T> {
        /** Sums rows {@code from} to {@code to - 1} into a new accumulator. */
        T sum(int from, int to);
    }

    /** Sums every block, then merges the results in row order. {@code merge} may change its first argument. */
    public static <T> T sum(int rows, Execution execution, Block<T> block, BinaryOperator<T> merge) {
        int blocks = Math.max(1, Math.min(MAX_BLOCKS, rows / MIN_BLOCK_ROWS));
        List<T> parts = new ArrayList<>(Collections.nCopies(blocks, null));
        execution.forEach(blocks, b -> parts.set(b, block.sum(edge(rows, blocks, b), edge(rows, blocks, b + 1))));
        T total = parts.get(0);
        for (int b = 1; b < blocks; b++) {
            total = merge.apply(total, parts.get(b));
        }
        return total;
    }

    private static int edge(int rows, int blocks, int block) {
        return (int) ((long) rows * block / blocks);
    }
}
