package org.durata.core.mable;

import java.util.function.IntFunction;
import org.durata.core.internal.bernstein.Bernstein;
import org.durata.core.internal.numerics.SimplexMaximum;
import org.durata.core.internal.numerics.SimplexObjective;

/**
 * Mixtures without further parameters, whose likelihood is concave.
 *
 * @param likelihoods the objective at each degree
 * @param constant turns its value into the log-likelihood on the data's scale
 */
record PlainFamily(IntFunction<SimplexObjective> likelihoods, double constant) implements DegreeFamily {
    @Override
    public SimplexMaximum first(int degree) {
        return next(degree, Bernstein.spread(degree));
    }

    @Override
    public SimplexMaximum next(int degree, double[] start) {
        return SOLVER.maximize(likelihoods.apply(degree), 0, start);
    }

    @Override
    public DegreeStep describe(int degree, SimplexMaximum maximum) {
        return DegreeStep.of(degree, maximum, constant);
    }
}
