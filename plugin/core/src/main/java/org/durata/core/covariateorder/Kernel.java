package org.durata.core.covariateorder;

/** A kernel that is a quadratic in t on (-1, 1), where t is an event's distance past the centre in half widths. */
record Kernel(double constant, double linear, double quadratic) {
    static final Kernel EPANECHNIKOV = new Kernel(0.75, 0, -0.75);

    /**
     * The kernel of Zhang and Karunamuni (1998) for an axis that ends {@code room} half widths from the centre:
     * 12 (1 - t) ((2c - 1) t + (3c² - 2c + 1) / 2) / (1 + c)⁴ at the start, with c the room, and its mirror at the end.
     */
    static Kernel boundary(double room, boolean atStart) {
        double square = (1 + room) * (1 + room);
        double factor = 12 / (square * square);
        double slope = factor * (2 * room - 1);
        double height = factor * (3 * room * room - 2 * room + 1) / 2;
        return new Kernel(height, atStart ? slope - height : height - slope, -slope);
    }

    double value(double t) {
        return Math.abs(t) < 1 ? constant + t * (linear + t * quadratic) : 0;
    }

    /** The sum over events, from their mass and their first two moments about the centre. */
    double sum(double mass, double first, double second, double halfWidth) {
        return constant * mass + (linear * first + quadratic * second / halfWidth) / halfWidth;
    }
}
