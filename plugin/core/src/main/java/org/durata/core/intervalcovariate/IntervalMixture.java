package org.durata.core.intervalcovariate;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.durata.core.internal.numerics.Logs;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.Roots;
import org.durata.core.model.Covariance;
import org.durata.core.model.DifferentiableDistribution;
import org.durata.core.model.SurvivalDistribution;
import org.durata.core.model.aft.ErrorFamily;

/** One row's distribution: a mixture of AFT distributions over the values that its variables may have. */
final class IntervalMixture implements DifferentiableDistribution {
    private final List<Component> components;
    private final Covariance covariance;
    private final boolean calendar;
    private final IntervalCovariateModel model;

    /** The row's exact covariates, as the tilt takes them. */
    private final double[] regressors;

    /** An AFT distribution that starts at {@code shift}. */
    private record Component(
            DifferentiableDistribution law, double shift, double probability, List<PossibleValue> values) {

        double logSurvival(double time) {
            return -law.cumulativeHazard(time - shift);
        }

        double logDensity(double time) {
            double logSurvival = logSurvival(time);
            return time <= shift || logSurvival == Double.NEGATIVE_INFINITY
                    ? Double.NEGATIVE_INFINITY
                    : Math.log(law.hazard(time - shift)) + logSurvival;
        }
    }

    private IntervalMixture(
            List<Component> components, IntervalCovariateModel model, double[] covariates, boolean calendar) {
        this.calendar = calendar;
        this.components = components;
        this.model = model;
        covariance = model.regression().covariance();
        regressors = model.tilt().regressors(model.terms(), covariates);
    }

    /** The time since the row's origin. */
    static DifferentiableDistribution sinceOrigin(IntervalCovariateModel model, double[] covariates) {
        IntervalMixture mixture = of(model, covariates, false, Double.POSITIVE_INFINITY);
        return mixture.components.size() == 1 ? mixture.components.get(0).law() : mixture;
    }

    /** The calendar time, with the origin integrated most finely just before this time. */
    static IntervalMixture onCalendar(IntervalCovariateModel model, double[] covariates, double time) {
        return of(model, covariates, true, time / model.terms().originUnit());
    }

    private static IntervalMixture of(
            IntervalCovariateModel model, double[] covariates, boolean calendar, double event) {
        IntervalTerms terms = model.terms();
        ErrorFamily family = model.options().distribution().errorFamily();
        List<List<PossibleValue>> combinations = List.of(List.of());
        for (int v = 0; v < (calendar ? terms.variables().size() : terms.covariateCount()); v++) {
            List<PossibleValue> values =
                    PossibleValue.of(model, v, covariates, v == terms.origin() ? event : Double.POSITIVE_INFINITY);
            combinations = combinations.stream()
                    .flatMap(before -> values.stream().map(value -> Stream.concat(before.stream(), Stream.of(value))
                            .toList()))
                    .toList();
        }
        double total = combinations.stream().mapToDouble(IntervalMixture::mass).sum();
        List<Component> components = new ArrayList<>();
        for (List<PossibleValue> combination : combinations) {
            double[] values =
                    combination.stream().mapToDouble(PossibleValue::value).toArray();
            components.add(new Component(
                    model.regression().given(terms.regressors(values, covariates), family),
                    calendar ? values[terms.origin()] * terms.originUnit() : 0,
                    mass(combination) / total,
                    combination));
        }
        return new IntervalMixture(components, model, covariates, calendar);
    }

    private static double mass(List<PossibleValue> combination) {
        return combination.stream().mapToDouble(PossibleValue::mass).reduce(1, (a, b) -> a * b);
    }

    @Override
    public double origin() {
        return calendar ? Double.NEGATIVE_INFINITY : 0;
    }

    @Override
    public double cumulativeHazard(double time) {
        double failed = components.isEmpty() ? Double.NaN : 0;
        for (Component component : components) {
            failed -= component.probability() * Logs.expm1(component.logSurvival(time));
        }
        return failed > 0.5 ? -Logs.normalize(logTerms(c -> c.logSurvival(time))) : -Logs.log1p(-failed);
    }

    @Override
    public double hazard(double time) {
        return time == origin()
                ? Double.NaN
                : Math.exp(Logs.normalize(logTerms(c -> c.logDensity(time))) + cumulativeHazard(time));
    }

    @Override
    public double timeAtCumulativeHazard(double cumulativeHazard) {
        return timeAt(cumulativeHazard, this, 0);
    }

    /** Inverts a distribution whose quantile lies within a margin of those of this mixture's components. */
    double timeAt(double cumulativeHazard, SurvivalDistribution inverted, double margin) {
        DoubleSummaryStatistics times = components.stream()
                .mapToDouble(c -> c.shift() + c.law().timeAtCumulativeHazard(cumulativeHazard))
                .summaryStatistics();
        double low = times.getMin() - margin;
        double high = times.getMax() + margin;
        if (components.isEmpty() || !Double.isFinite(high)) {
            return Double.NaN;
        }
        DoubleUnaryOperator time =
                low > 0 ? share -> low * Math.pow(high / low, share) : share -> low + share * (high - low);
        DoubleUnaryOperator reached = time.andThen(inverted::cumulativeHazard);
        double first = reached.applyAsDouble(0);
        if (Double.isNaN(first)) {
            return Double.NaN;
        }
        if (first >= cumulativeHazard) {
            return low;
        }
        return reached.applyAsDouble(1) <= cumulativeHazard
                ? high
                : time.applyAsDouble(Roots.between(reached, cumulativeHazard, 0, 1));
    }

    @Override
    public Covariance covariance() {
        return covariance;
    }

    @Override
    public double[] cumulativeHazardGradient(double time) {
        double[] gradient = new double[covariance.size()];
        addLogGradient(gradient, -1, time, false);
        return gradient;
    }

    @Override
    public double[] logHazardGradient(double time) {
        double[] gradient = cumulativeHazardGradient(time);
        addLogGradient(gradient, 1, time, true);
        return gradient;
    }

    /** Adds the derivatives of the logarithm of the mixture's density or survival function. */
    private void addLogGradient(double[] gradient, double sign, double time, boolean density) {
        double[] posterior = logTerms(c -> density ? c.logDensity(time) : c.logSurvival(time));
        Logs.normalize(posterior);
        for (int c = 0; c < posterior.length; c++) {
            Component component = components.get(c);
            double elapsed = time - component.shift();
            if (posterior[c] > 0) {
                Matrices.addScaled(
                        gradient, -sign * posterior[c], component.law().cumulativeHazardGradient(elapsed));
                if (density) {
                    Matrices.addScaled(
                            gradient, sign * posterior[c], component.law().logHazardGradient(elapsed));
                }
            }
            double gain = sign * (posterior[c] - component.probability());
            for (int v = 0; v < component.values().size(); v++) {
                PossibleValue value = component.values().get(v);
                if (value.position() >= 0) {
                    gradient[value.position()] += gain / value.weight();
                    for (int k = 0; k < regressors.length; k++) {
                        gradient[model.firstSlope(v) + k] += gain * value.score() * regressors[k];
                    }
                }
            }
        }
    }

    private double[] logTerms(ToDoubleFunction<Component> logValue) {
        return components.stream()
                .mapToDouble(c -> Math.log(c.probability()) + logValue.applyAsDouble(c))
                .toArray();
    }
}
