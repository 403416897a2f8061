package org.durata.core.trend;

import java.util.Arrays;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.process.Contribution;
import org.durata.core.model.SurvivalModel;
import org.durata.core.residuals.Residual;

/** What each row's residual adds to the point process; nothing if it is unknown. */
record Contributions(double[] exposures, double[] events) {
    private static final int CHECKED_ROWS = 8192;

    static Contributions of(SurvivalModel model, CensoredSample sample, Execution execution) {
        Contributions all = new Contributions(new double[sample.size()], new double[sample.size()]);
        for (int row = 0; row < sample.size(); row++) {
            if (row % CHECKED_ROWS == 0) {
                execution.checkCancelled();
            }
            Residual residual = Residual.of(model, sample, row);
            Contribution added = residual.isKnown()
                    ? Contribution.of(residual.lower(), residual.upper(), 1)
                    : new Contribution(0, 0);
            all.exposures[row] = added.exposure();
            all.events[row] = added.events();
        }
        return all;
    }

    /** The statistics of the rows in each of these orders. */
    ProcessStatistics[] statistics(int[][] orders) {
        return Arrays.stream(orders)
                .map(order -> ProcessStatistics.of(order, exposures, events))
                .toArray(ProcessStatistics[]::new);
    }
}
