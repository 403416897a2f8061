package org.durata.analysis.forecast;

import org.durata.analysis.table.Names;

/**
 * What the table of active subjects says of them. An unset column is the empty name.
 *
 * @param age a column of ages or of start dates
 * @param count how many subjects each row stands for
 * @param coverEnd the age after which events no longer count, as a number or a column; or empty
 */
public record Population(String age, String count, String group, String coverEnd) {
    public Population {
        age = Names.orNone(age);
        count = Names.orNone(count);
        group = Names.orNone(group);
        coverEnd = Names.orNone(coverEnd).strip();
    }
}
