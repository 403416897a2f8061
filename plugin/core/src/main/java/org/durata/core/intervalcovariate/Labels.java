package org.durata.core.intervalcovariate;

import java.util.function.IntFunction;

/** How error messages name a sample's variables and rows. */
public record Labels(IntFunction<String> variable, IntFunction<String> row) {
    /** By their positions. */
    public static final Labels NUMBERED = new Labels(index -> "variable " + (index + 1), index -> "row " + (index + 1));
}
