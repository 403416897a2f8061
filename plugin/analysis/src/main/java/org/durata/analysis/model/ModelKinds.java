package org.durata.analysis.model;

import java.util.Map;
import java.util.Optional;
import org.durata.core.auto.internal.AutoModel;
import org.durata.core.covariateorder.CovariateOrderModel;
import org.durata.core.cox.CoxModel;
import org.durata.core.curves.SurvivalCurvesModel;
import org.durata.core.intervalcovariate.IntervalCovariateModel;
import org.durata.core.mable.MableDensityModel;
import org.durata.core.mable.MableRegressionModel;
import org.durata.core.mable.MableTimeDensityModel;
import org.durata.core.model.Model;
import org.durata.core.parametric.ParametricModel;
import org.durata.core.pgm.PgmModel;

/** The name of each kind of model in a model file. No other class is ever read from one. */
final class ModelKinds {
    private static final Map<String, Class<? extends Model>> CLASSES = Map.ofEntries(
            Map.entry("pgm-aft", PgmModel.class),
            Map.entry("parametric-aft", ParametricModel.class),
            Map.entry("interval-covariate-aft", IntervalCovariateModel.class),
            Map.entry("mable-density", MableDensityModel.class),
            Map.entry("mable-time-density", MableTimeDensityModel.class),
            Map.entry("mable-regression", MableRegressionModel.class),
            Map.entry("covariate-order", CovariateOrderModel.class),
            Map.entry("survival-curves", SurvivalCurvesModel.class),
            Map.entry("cox", CoxModel.class),
            Map.entry("auto", AutoModel.class));

    private ModelKinds() {}

    static String kindOf(Model model) {
        return CLASSES.entrySet().stream()
                .filter(entry -> entry.getValue() == model.getClass())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(model.getClass() + " has no kind"));
    }

    static Optional<Class<? extends Model>> classOf(String kind) {
        return Optional.ofNullable(CLASSES.get(kind));
    }
}
