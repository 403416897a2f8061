package org.durata.analysis.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.durata.core.data.Doubles;
import org.durata.core.model.LinearPredictor;

/** A model's terms in SQL. Models use them only in linear predictors, where all of a column's levels are one choice. */
interface Terms {
    /** Names the predictor's value, which may be anything in a row without a prediction. */
    String value(String stem, LinearPredictor predictor);

    /** A predictor without an intercept. */
    static LinearPredictor slopes(List<Integer> terms, Doubles centers, Doubles slopes) {
        return new LinearPredictor(
                terms, centers, Doubles.generate(slopes.size() + 1, j -> j == 0 ? 0 : slopes.get(j - 1)));
    }

    /** The same, of all terms in their order. */
    static LinearPredictor slopes(Doubles centers, Doubles slopes) {
        return slopes(IntStream.range(0, slopes.size()).boxed().toList(), centers, slopes);
    }

    /** The effect of each position of a level; that of any other is 0. */
    static String byLevel(String level, Map<Integer, Double> effects) {
        return effects.entrySet().stream()
                .map(effect -> " WHEN " + effect.getKey() + " THEN " + Sql.number(effect.getValue()))
                .collect(Collectors.joining("", "CASE " + level, " ELSE 0 END"));
    }

    static String sum(double constant, List<String> summands) {
        List<String> all = new ArrayList<>(summands);
        if (constant != 0 || all.isEmpty()) {
            all.add(0, Sql.number(constant));
        }
        return Sql.joined(all, "+");
    }
}
