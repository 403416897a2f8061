package org.durata.core.data;

/** How rows with the same value of the covariate are put in order. */
public enum TieOrder {
    /** By the seed alone, whatever the order of the table. */
    RANDOM,
    /** As in the table. A table sorted by time then shows a false trend. */
    ROW_ORDER
}
