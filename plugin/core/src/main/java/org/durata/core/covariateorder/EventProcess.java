package org.durata.core.covariateorder;

import java.util.Arrays;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.process.Contribution;

/** The rows' times laid end to end in the order of the covariate, with each row's events at the end of its time. */
final class EventProcess {
    private final SortedValues covariate;
    private final SortedValues ends;
    private final double[] masses;
    private final EventMoments moments;
    private final double individuals;

    /** The arrays are kept. {@code ends} holds 0 and then the end of each row's time. */
    EventProcess(SortedValues covariate, double[] ends, double[] masses, double individuals) {
        this.covariate = covariate;
        this.ends = new SortedValues(ends);
        this.masses = masses;
        this.individuals = individuals;
        moments = new EventMoments(ends, masses);
    }

    /** The process of sorted rows. Intervals contribute as they do at each row's current hazard. */
    static EventProcess of(CensoredSample sorted, SortedValues covariate, double[] hazards) {
        double[] ends = new double[sorted.size() + 1];
        double[] masses = new double[sorted.size()];
        for (int row = 0; row < masses.length; row++) {
            Contribution added = Contribution.of(sorted.leftTime(row), sorted.right(row), hazards[row]);
            ends[row + 1] = ends[row] + sorted.weight(row) * added.exposure();
            masses[row] = sorted.weight(row) * added.events();
        }
        return new EventProcess(covariate, ends, masses, sorted.totalWeight());
    }

    int size() {
        return masses.length;
    }

    SortedValues covariate() {
        return covariate;
    }

    SortedValues ends() {
        return ends;
    }

    EventMoments moments() {
        return moments;
    }

    double mass(int row) {
        return masses[row];
    }

    double individuals() {
        return individuals;
    }

    double length() {
        return ends.get(size());
    }

    /** The hazard if it does not depend on the covariate. */
    double constantHazard() {
        return Arrays.stream(masses).sum() / length();
    }
}
