package org.durata.core.model;

import java.util.List;
import org.durata.core.Execution;

/** A regression's fit that still holds its rows as they were prepared for it, so that its terms can be tested. */
public interface TestableFit<F> {
    F fit();

    /**
     * The likelihood ratio test of each set of terms, given all the others. It takes the rows as independent.
     *
     * @param termSets positions of slopes among the model's coefficients
     */
    List<ChiSquareTest> likelihoodRatios(List<List<Integer>> termSets, Execution execution);
}
