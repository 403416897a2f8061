package org.durata.analysis.input;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Which rows of a table are in a sample. The sample keeps their order. */
public final class UsedRows {
    private final int[] sources;
    private final long tableSize;

    /** @param sources the table positions of the rows used, ascending */
    public UsedRows(IntStream sources, long tableSize) {
        this.sources = sources.toArray();
        this.tableSize = tableSize;
    }

    public int count() {
        return sources.length;
    }

    /** The rows left out for any reason, a weight of 0 included. */
    public long dropped() {
        return tableSize - sources.length;
    }

    /** The table position of a sample row. */
    public int source(int sampleRow) {
        return sources[sampleRow];
    }

    /** The sample row of a table position; negative if that row was left out. */
    public int sampleRow(long source) {
        return Arrays.binarySearch(sources, (int) source);
    }

    /** How a message names a sample row. */
    public String label(int sampleRow) {
        return "row " + (sources[sampleRow] + 1);
    }
}
