package org.durata.core.mable;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.durata.core.Setting;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Normal;
import org.durata.core.internal.rows.WeightedValues;

/** The known distribution of the error that was added to each value. */
public final class MeasurementError {
    /** The standard deviation of a normal, Laplace or uniform error. */
    public static final Setting SD = new Setting("error's standard deviation", 1, 1e-100, 1e100);

    /** An error sample is condensed to twice this many values. */
    private static final int SAMPLE_BINS = 250;

    private final Kind kind;
    private final double mean;
    private final double sd;
    private final WeightedValues sample;

    /** The shape of the error's distribution. */
    public enum Kind {
        NORMAL,
        LAPLACE,
        UNIFORM,
        /** That of a sample of errors. */
        SAMPLE
    }

    /** Points x and masses w such that Σ w f(x) is the density of one observed value when f is that of the true ones. */
    record Rule(double[] points, double[] masses) {}

    private MeasurementError(Kind kind, double mean, double sd, WeightedValues sample) {
        this.kind = kind;
        this.mean = mean;
        this.sd = sd;
        this.sample = sample;
    }

    /** An error of mean zero. */
    public static MeasurementError of(Kind kind, double sd) {
        if (kind == Kind.SAMPLE) {
            throw new IllegalArgumentException("This kind of error needs a sample");
        }
        SD.check(sd);
        return new MeasurementError(kind, 0, sd, null);
    }

    /** The error that takes each value of the sample's first variable equally often. */
    public static MeasurementError ofSample(ValueSample errors) {
        WeightedValues values = errors.marginal(0);
        return new MeasurementError(
                Kind.SAMPLE, values.mean(), Math.sqrt(values.variance()), values.condensed(SAMPLE_BINS));
    }

    public double mean() {
        return mean;
    }

    public double sd() {
        return sd;
    }

    /** The rules of observed values for a polynomial of a degree on the support; exact to rounding on a linear axis. */
    DoubleFunction<Rule> rules(Support support, ValueAxis axis, int degree) {
        if (kind == Kind.SAMPLE) {
            double total = sample.total();
            return observed -> {
                double[] points = new double[sample.size()];
                double[] masses = new double[points.length];
                for (int k = 0; k < points.length; k++) {
                    points[k] = observed - sample.value(k);
                    masses[k] = support.contains(points[k]) ? sample.frequencies()[k] / total : 0;
                }
                return new Rule(points, masses);
            };
        }
        double[][] legendre = legendre(degree / 2 + (kind == Kind.UNIFORM && axis.linear() ? 1 : 28));
        return observed -> integrate(observed, support, legendre);
    }

    /** One Gauss-Legendre rule on each side of the error's peak, as far as its density matters. */
    private Rule integrate(double observed, Support support, double[][] legendre) {
        double peak = Math.max(support.lower(), Math.min(support.upper(), observed));
        double gap = Math.abs(observed - peak) / sd;
        double reach = sd
                * switch (kind) {
                    case NORMAL -> Math.sqrt(gap * gap + 80);
                    case LAPLACE -> gap + 28;
                    default -> Math.sqrt(3);
                };
        double[] lengths = {
            Math.min(0, Math.max(support.lower(), observed - reach) - peak),
            Math.max(0, Math.min(support.upper(), observed + reach) - peak)
        };
        int size = legendre[0].length;
        double[] points = new double[2 * size];
        double[] masses = new double[2 * size];
        for (int k = 0; k < points.length; k++) {
            double offset = lengths[k / size] * legendre[0][k % size];
            points[k] = peak + offset;
            masses[k] =
                    Math.abs(lengths[k / size]) * legendre[1][k % size] * density((observed - peak - offset) / sd) / sd;
        }
        return new Rule(points, masses);
    }

    private double density(double z) {
        return switch (kind) {
            case NORMAL -> Normal.density(z);
            case LAPLACE -> Math.exp(-Math.sqrt(2) * Math.abs(z)) / Math.sqrt(2);
            default -> 1 / Math.sqrt(12);
        };
    }

    /** The points and the weights of the Gauss-Legendre rule on the unit interval. */
    private static double[][] legendre(int size) {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(size, 0, 1);
        return new double[][] {
            Doubles.generate(size, rule::getPoint).toArray(),
            Doubles.generate(size, rule::getWeight).toArray()
        };
    }
}
