package org.durata.core.testing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.durata.core.data.CensoredSample;
import org.durata.core.model.aft.AftTerms;

/**
 * Simulated rows with a binary x₁ and a normal x₂. The log odds of never having the event are -0.5 + x₁ - 0.5 x₂, and the
 * others have log T = log 10 + 0.4 x₁ + 0.3 x₂ + W / 1.5, with extreme value W.
 *
 * @param followUp the longest; a row's is uniform up to it
 * @param visits the time between inspections; 0 for exact times
 * @param late whether half of the rows had to outlast an entry of up to 8
 */
public record CureDesign(double followUp, double visits, boolean late) {
    public static final AftTerms TERMS = AftTerms.location(2).withCure(List.of(0, 1));

    /** The coefficients of a Weibull fit. */
    public static double truth(int position) {
        return new double[] {Math.log(10), 0.4, 0.3, -Math.log(1.5), -0.5, 1, -0.5}[position];
    }

    public CensoredSample sample(int rows, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CensoredSample.Builder builder = CensoredSample.builder(2, rows);
        DoubleStream.Builder entries = DoubleStream.builder();
        for (int row = 0; row < rows; ) {
            double[] x = {random.nextInt(2), random.nextGaussian()};
            boolean never = random.nextDouble() * (1 + Math.exp(-truth(4) - truth(5) * x[0] - truth(6) * x[1])) < 1;
            double time = never
                    ? Double.POSITIVE_INFINITY
                    : Math.exp(truth(0) + truth(1) * x[0] + truth(2) * x[1])
                            * Math.pow(-Math.log(1 - random.nextDouble()), 1 / 1.5);
            double entry = late && row % 2 == 0 ? 8 * random.nextDouble() : 0;
            double watched = followUp * (1 - random.nextDouble());
            double end = entry + (visits > 0 ? Math.ceil(watched / visits) * visits : watched);
            if (time > entry) {
                double seen = visits > 0 ? entry + Math.floor((time - entry) / visits) * visits : time;
                builder.addTime(time > end ? end : seen, time > end ? Double.POSITIVE_INFINITY : seen + visits, 1, x);
                entries.add(entry > 0 ? entry : Double.NEGATIVE_INFINITY);
                row++;
            }
        }
        double[] entered = entries.build().toArray();
        return late ? builder.build().withEntries(row -> entered[row]) : builder.build();
    }
}
