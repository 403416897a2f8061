package org.durata.analysis.table;

/**
 * An output table's name and columns.
 *
 * @param name the stem of its CSV file
 * @param extendsInput whether the table has one row for each input row, and its columns go after the input's
 */
public record TableSpec(String name, Schema schema, boolean extendsInput) {}
