package org.durata.analysis.model;

import java.util.Map;
import java.util.Optional;
import org.durata.core.model.Model;

/** The name of each kind of model in a model file. No other class is ever read from one. */
final class ModelKinds {
    private static final Map<String, String> CLASSES = Map.ofEntries(
            Map.entry("pgm-aft", "pgm.PgmModel"),
            Map.entry("parametric-aft", "parametric.ParametricModel"),
            Map.entry("interval-covariate-aft", "intervalcovariate.IntervalCovariateModel"),
            Map.entry("mable-density", "mable.MableDensityModel"),
            Map.entry("mable-time-density", "mable.MableTimeDensityModel"),
            Map.entry("mable-regression", "mable.MableRegressionModel"),
            Map.entry("covariate-order", "covariateorder.CovariateOrderModel"),
            Map.entry("survival-curves", "curves.SurvivalCurvesModel"),
            Map.entry("cox", "cox.CoxModel"));

    private ModelKinds() {}

    static String kindOf(Model model) {
        return CLASSES.entrySet().stream()
                .filter(entry -> model.getClass().getName().equals("org.durata.core." + entry.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(model.getClass() + " has no kind"));
    }

    static Optional<Class<? extends Model>> classOf(String kind) {
        try {
            return Optional.of(
                    Class.forName("org.durata.core." + CLASSES.get(kind)).asSubclass(Model.class));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }
}
