package org.durata.core.cox;

/**
 * The sums over the events of one tie. Efron's k-th of d events has the denominator R + u D with u = (d - k) / d, where
 * D is the events' total risk and R the other rows'; Breslow's has u = 1. A weight counts as that many tied events.
 */
final class TiedEvents {
    /** Runs of events no longer than this fraction of those that remain are summed by a three-point Gauss rule. */
    private static final double RUN = 1.0 / 32;

    /** The sum of the denominators' logarithms. */
    double logs;

    /** The sums of 1 and of u over the denominator. */
    double hazard;

    double ownHazard;

    /** The sums of 1, u and u² over the squared denominator. */
    double squares;

    double mixedSquares;
    double ownSquares;

    private final boolean efron;
    private double others;
    private double own;

    TiedEvents(CoxOptions.Ties ties) {
        efron = ties == CoxOptions.Ties.EFRON;
    }

    /** The cost grows with the logarithm of the events' weight, which may be in the billions. */
    void sum(double events, double othersRisk, double eventsRisk) {
        others = othersRisk;
        own = eventsRisk;
        logs = 0;
        hazard = 0;
        ownHazard = 0;
        squares = 0;
        mixedSquares = 0;
        ownSquares = 0;
        if (!efron || events <= 1) {
            add(1, events);
            return;
        }
        double remaining = events;
        while (remaining > 0) {
            double run = Math.floor(remaining * RUN);
            if (run <= 3) {
                add(remaining / events, Math.min(1, remaining));
                remaining--;
                continue;
            }
            // Exact for polynomials of degree five on evenly spaced points.
            double middle = remaining - (run - 1) / 2;
            double reach = Math.sqrt((3 * run * run - 7) / 20);
            double outer = run * (run * run - 1) / (24 * reach * reach);
            add((middle - reach) / events, outer);
            add(middle / events, run - 2 * outer);
            add((middle + reach) / events, outer);
            remaining -= run;
        }
    }

    private void add(double share, double count) {
        double denominator = others + share * own;
        double term = count / denominator;
        logs += count * Math.log(denominator);
        hazard += term;
        ownHazard += share * term;
        term /= denominator;
        squares += term;
        mixedSquares += share * term;
        ownSquares += share * share * term;
    }
}
