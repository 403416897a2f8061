package org.durata.core.residuals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.process.Individuals;
import org.durata.core.internal.rows.Standardization;
import org.durata.core.parametric.ParametricAft;
import org.durata.core.parametric.ParametricFit;
import org.durata.core.parametric.ParametricOptions;

/** Fits each form to a covariate's partial responses by censored maximum likelihood. */
final class FormComparison {
    static final int CHECKED_ROWS = 1024;

    private final CensoredSample responses;
    private final Standardization scale;
    private final Execution execution;

    private FormComparison(CensoredSample responses, Execution execution) {
        this.responses = responses;
        this.execution = execution;
        scale = Standardization.of(responses);
    }

    /**
     * The forms that could be fitted, from the simplest.
     *
     * @param residuals with the covariate
     */
    static List<FormFit> of(CensoredSample residuals, PartialResponse partial, Doubles grid, Execution execution) {
        CensoredSample responses = responses(residuals, partial, execution);
        if (Individuals.events(responses) < Individuals.MIN_EVENTS) {
            return List.of();
        }
        FormComparison comparison = new FormComparison(responses, execution.nested());
        // The family is chosen under the richest form, so that it does not make up for a missing curvature.
        Form richest = grid.size() > 2 ? Form.QUADRATIC : Form.LINEAR;
        List<ParametricOptions> families = partial.families();
        ParametricOptions family = families.size() == 1
                ? families.get(0)
                : families.stream()
                        .flatMap(options -> comparison.fit(richest, options).stream())
                        .max(Comparator.comparingDouble(ParametricFit::logLikelihood))
                        .map(fit -> fit.model().options())
                        .orElse(families.get(0));
        List<FormFit> fits = Arrays.stream(Form.values())
                .filter(form -> form.compareTo(richest) <= 0 && (form != Form.LOGARITHMIC || grid.get(0) > 0))
                .flatMap(form -> comparison.fit(form, family).stream()
                        .map(fit -> new FormFit(
                                form,
                                2 * (fit.degreesOfFreedom() - fit.logLikelihood()),
                                grid.map(value -> partial.effect(fit.model()
                                        .given(comparison.terms(form, value))
                                        .timeAtCumulativeHazard(1))))))
                .toList();
        double lowest = fits.stream().mapToDouble(FormFit::aicExcess).min().orElse(0);
        return fits.stream()
                .map(fit -> new FormFit(fit.form(), fit.aicExcess() - lowest, fit.curve()))
                .toList();
    }

    private static CensoredSample responses(CensoredSample residuals, PartialResponse partial, Execution execution) {
        double floor = partial.axis() == EffectAxis.RESPONSE ? Double.NEGATIVE_INFINITY : 0;
        CensoredSample.Builder builder = CensoredSample.builder(1, residuals.size());
        for (int row = 0; row < residuals.size(); row++) {
            if (row % CHECKED_ROWS == 0) {
                execution.checkCancelled();
            }
            DoubleUnaryOperator response = partial.at(residuals.covariate(row, 0));
            double left = residuals.left(row) > 0 ? response.applyAsDouble(residuals.left(row)) : floor;
            double right =
                    switch (residuals.censoring(row)) {
                        case EXACT -> left;
                        case RIGHT, UNKNOWN -> Double.POSITIVE_INFINITY;
                        case LEFT, INTERVAL -> Math.max(left, response.applyAsDouble(residuals.right(row)));
                    };
            if (left < Double.POSITIVE_INFINITY
                    && right > floor
                    && (left > floor || right < Double.POSITIVE_INFINITY)) {
                builder.add(
                        left > floor ? left : Double.NEGATIVE_INFINITY,
                        right,
                        residuals.weight(row),
                        residuals.covariate(row, 0));
            }
        }
        return builder.build();
    }

    private double[] terms(Form form, double value) {
        return form.terms(
                value, (value - scale.centers().get(0)) / scale.spreads().get(0));
    }

    private Optional<ParametricFit> fit(Form form, ParametricOptions family) {
        CensoredSample.Builder builder = CensoredSample.builder(terms(form, 1).length, responses.size());
        for (int row = 0; row < responses.size(); row++) {
            builder.add(
                    responses.left(row),
                    responses.right(row),
                    responses.weight(row),
                    terms(form, responses.covariate(row, 0)));
        }
        return Optional.of(ParametricAft.fit(builder.build(), family, execution))
                .filter(fit -> fit.convergence().converged());
    }
}
