package org.durata.analysis.input;

import java.util.List;
import org.durata.analysis.table.Column;
import org.durata.analysis.table.ColumnType;

/** How a table's columns become a model's covariate vector. */
public record Encoding(List<Covariate> covariates) {
    public Encoding {
        covariates = List.copyOf(covariates);
    }

    /** The entries of the covariate vector, in order. */
    public List<Term> terms() {
        return covariates.stream()
                .flatMap(covariate -> (covariate.role() == Covariate.Role.CATEGORY
                                ? covariate.indicators()
                                : List.of(""))
                        .stream().map(level -> new Term(covariate, level)))
                .toList();
    }

    public int width() {
        return covariates.stream().mapToInt(Covariate::width).sum();
    }

    /** Where a covariate's numbers start in the vector. */
    public int offsetOf(Covariate covariate) {
        return covariates.subList(0, covariates.indexOf(covariate)).stream()
                .mapToInt(Covariate::width)
                .sum();
    }

    /** The vector of a typical row: medians and commonest levels. */
    public double[] typicalRow() {
        double[] row = new double[width()];
        covariates.forEach(covariate -> covariate.write(covariate.typicalValue(), row, offsetOf(covariate)));
        return row;
    }

    /** The columns that a table needs to be encoded. A column that is read as levels has the type text. */
    public List<Column> requiredColumns() {
        return covariates.stream()
                .filter(covariate -> covariate.role() != Covariate.Role.ORIGIN)
                .map(covariate ->
                        covariate.hasLevels() ? new Column(covariate.name(), ColumnType.TEXT) : covariate.column())
                .distinct()
                .toList();
    }
}
