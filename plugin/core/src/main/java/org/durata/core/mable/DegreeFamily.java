package org.durata.core.mable;

import org.durata.core.internal.numerics.SimplexMaximum;
import org.durata.core.internal.numerics.SimplexNewton;

/** The models of one data set at every degree. A point holds any free parameters, the weights, and any tail mass. */
interface DegreeFamily {
    /** The solver for every degree. */
    SimplexNewton SOLVER = SimplexNewton.DEFAULT.withTolerance(1e-7).withMaxIterations(150);

    /** The fit at the first degree. */
    SimplexMaximum first(int degree);

    /** The fit from a start that is as good as the degree before. */
    SimplexMaximum next(int degree, double[] start);

    DegreeStep describe(int degree, SimplexMaximum maximum);
}
