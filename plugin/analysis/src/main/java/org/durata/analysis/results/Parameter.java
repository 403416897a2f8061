package org.durata.analysis.results;

import java.util.Optional;
import org.durata.analysis.input.Covariate;
import org.durata.analysis.input.Term;
import org.durata.analysis.table.Names;
import org.durata.core.internal.Numbers;
import org.durata.core.model.Coefficient;

/**
 * One row of a coefficient table.
 *
 * @param contrast for the effect of a covariate, the change of it that the summary and the forest plot show
 */
public record Parameter(String term, Coefficient coefficient, Optional<Contrast> contrast) {

    /**
     * A change of a covariate by {@code step} units.
     *
     * @param label its short name in a chart
     * @param subject the subject of a sentence about it
     */
    public record Contrast(String label, String subject, double step) {

        /** A level against its reference, or a round step of a number that is within its usual range. */
        public static Contrast of(Term term) {
            Covariate covariate = term.covariate();
            String name = covariate.name();
            if (covariate.hasLevels()) {
                String reference = covariate.levels().get(0);
                return new Contrast(
                        name + ": " + term.level() + " vs " + reference,
                        "Compared with " + Names.quote(reference) + ", " + name + " " + Names.quote(term.level()),
                        1);
            }
            return ofNumber(
                    name,
                    covariate.typical().get(2) - covariate.typical().get(0),
                    covariate.column().type().isNumber() ? "" : "day");
        }

        /** The largest power of ten within a number's usual range. The unit may be empty. */
        public static Contrast ofNumber(String name, double range, String unit) {
            double step = range > 0 ? Numbers.powerOfTen(range) : 1;
            String amount = Numbers.exact(step) + (unit.isEmpty() ? "" : " " + unit + (step == 1 ? "" : "s"));
            return new Contrast(name + " (+" + amount + ")", "An increase of " + amount + " in " + name, step);
        }
    }

    public static Parameter effect(Term term, Coefficient coefficient) {
        return new Parameter(term.name(), coefficient, Optional.of(Contrast.of(term)));
    }

    /** An intercept, a scale or the like. */
    public static Parameter other(String term, Coefficient coefficient) {
        return new Parameter(term, coefficient, Optional.empty());
    }

    /** The same parameter with no numbers, because its estimate is infinite. */
    Parameter unbounded() {
        return new Parameter(term, new Coefficient(Double.NaN, Double.NaN), contrast);
    }
}
