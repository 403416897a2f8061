package org.durata.core.mable;

import org.durata.core.internal.rows.WeightedValues;

/**
 * The scale asinh((value - centre) / width), which is linear near the centre and logarithmic far from it on both sides.
 * With an infinite width it is the value itself.
 */
public record ValueAxis(double centre, double width) {
    public static final ValueAxis LINEAR = new ValueAxis(0, Double.POSITIVE_INFINITY);

    public ValueAxis {
        if (!(Double.isFinite(centre) && width > 0)) {
            throw new IllegalArgumentException("A value axis needs a finite centre and a positive width");
        }
    }

    public boolean linear() {
        return width == Double.POSITIVE_INFINITY;
    }

    /** A value on this scale. */
    double apply(double value) {
        if (linear()) {
            return value;
        }
        double z = Math.abs(value - centre) / width;
        double asinh = z > 1 ? Math.log(z + Math.hypot(1, z)) : Math.log1p(z + z * z / (1 + Math.hypot(1, z)));
        return Math.copySign(asinh, value - centre);
    }

    Support apply(Support support) {
        return new Support(apply(support.lower()), apply(support.upper()));
    }

    WeightedValues apply(WeightedValues values) {
        return linear()
                ? values
                : WeightedValues.of(values.size(), i -> apply(values.value(i)), i -> values.frequencies()[i]);
    }

    /** The value at a point of this scale. */
    double invert(double point) {
        return linear() ? point : centre + width * Math.sinh(point);
    }

    /** The derivative of the scale by the value. */
    double slope(double value) {
        return linear() ? 1 : 1 / Math.hypot(width, value - centre);
    }

    /** What turns the values' log-likelihood on this scale into that on their own. */
    double logJacobian(WeightedValues values) {
        double sum = 0;
        for (int i = 0; !linear() && i < values.size(); i++) {
            sum += values.frequencies()[i] * Math.log(slope(values.value(i)));
        }
        return sum;
    }
}
