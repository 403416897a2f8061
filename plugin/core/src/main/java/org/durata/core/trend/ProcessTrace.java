package org.durata.core.trend;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Positions;

/**
 * The point process at a few hundred of its rows, for drawing.
 *
 * @param values of the column
 * @param exposures the summed residuals so far, which are the events that the model expects
 * @param events those observed so far
 */
public record ProcessTrace(Doubles values, Doubles exposures, Doubles events) {
    private static final int MAX_POINTS = 250;

    static ProcessTrace of(int[] order, IntToDoubleFunction value, Contributions added) {
        double[] exposures =
                Arrays.stream(order).mapToDouble(row -> added.exposures()[row]).toArray();
        double[] events =
                Arrays.stream(order).mapToDouble(row -> added.events()[row]).toArray();
        for (int i = 1; i < order.length; i++) {
            exposures[i] += exposures[i - 1];
            events[i] += events[i - 1];
        }
        int[] kept = Positions.evenly(order.length, MAX_POINTS);
        int size = kept.length;
        return new ProcessTrace(
                Doubles.generate(size, i -> value.applyAsDouble(order[kept[i]])),
                Doubles.generate(size, i -> exposures[kept[i]]),
                Doubles.generate(size, i -> events[kept[i]]));
    }
}
