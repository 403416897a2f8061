package org.durata.core.trend;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.durata.core.internal.numerics.Normal;

/** The tests of whether a point process is homogeneous. */
public enum TrendStatistic {
    /** Against any trend, monotone or not. */
    ANDERSON_DARLING("anderson-darling", "Anderson-Darling"),
    /** Against a monotone trend; above zero if the hazard rises with the covariate. */
    LAPLACE("laplace", "Laplace"),
    /** Against a monotone trend; below twice the number of events if the hazard rises. */
    MILITARY_HANDBOOK("military-handbook", "Military handbook");

    private final String key;
    private final String label;

    TrendStatistic(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** The name in result tables. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public double of(ProcessStatistics process) {
        return switch (this) {
            case ANDERSON_DARLING -> process.andersonDarling();
            case LAPLACE -> process.laplace();
            case MILITARY_HANDBOOK -> process.militaryHandbook();
        };
    }

    /** The statistic on a scale that does not depend on the number of events, which differs between replicates. */
    public double standardized(ProcessStatistics process) {
        return this == MILITARY_HANDBOOK
                ? (process.militaryHandbook() - 2 * process.events()) / (2 * Math.sqrt(process.events()))
                : of(process);
    }

    /** The p-value if the residuals were independent unit exponentials, that is if nothing had been estimated. */
    public double asymptoticPValue(ProcessStatistics process) {
        return switch (this) {
            case ANDERSON_DARLING -> AndersonDarling.survival(process.andersonDarling());
            case LAPLACE -> Normal.twoSidedPValue(process.laplace());
            case MILITARY_HANDBOOK ->
                2
                        * Math.min(
                                Gamma.regularizedGammaP(process.events(), process.militaryHandbook() / 2),
                                Gamma.regularizedGammaQ(process.events(), process.militaryHandbook() / 2));
        };
    }

    /** The density of the standardized statistic in the limit of many events. */
    public double limitingDensity(double value) {
        double step = 1e-3;
        return this == ANDERSON_DARLING
                ? (AndersonDarling.survival(value - step) - AndersonDarling.survival(value + step)) / (2 * step)
                : Normal.density(value);
    }

    /** The rank of the observed statistic among itself and the replicates; twice the nearer tail if two-sided. */
    double resampledPValue(ProcessStatistics observed, List<ProcessStatistics> replicates) {
        double value = standardized(observed);
        long above = replicates.stream()
                .filter(replicate -> standardized(replicate) >= value)
                .count();
        long below = replicates.stream()
                .filter(replicate -> standardized(replicate) <= value)
                .count();
        double tail = this == ANDERSON_DARLING ? 1 + above : 2 * (1 + Math.min(above, below));
        return Math.min(1, tail / (1 + replicates.size()));
    }
}
