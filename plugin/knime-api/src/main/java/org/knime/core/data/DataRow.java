package org.knime.core.data;

/** Declaration of a KNIME type. */
public interface DataRow extends Iterable<DataCell> {
    RowKey getKey();

    DataCell getCell(int index);
}
