package org.durata.analysis.model;

import java.util.ArrayList;
import java.util.List;
import org.durata.analysis.input.Covariate;
import org.durata.analysis.input.ResponseColumns;
import org.durata.analysis.input.SampleReader;
import org.durata.analysis.input.SampleRules;
import org.durata.analysis.input.SampleSettings;
import org.durata.analysis.input.TimeUnit;
import org.durata.analysis.input.TrainingData;
import org.durata.analysis.table.Names;
import org.durata.analysis.table.Schema;
import org.durata.analysis.table.Table;
import org.durata.core.Execution;
import org.durata.core.model.SurvivalDistribution;

/** Reads a table with known outcomes for a fitted model. What the settings leave open is as in the model's training. */
public final class ModelInput {
    private ModelInput() {}

    /** Checks the settings and the model against a table's columns, and returns the settings completed. */
    public static SampleSettings check(SampleSettings chosen, ModelSpec model, Schema input) {
        model.requireSurvival(input);
        SampleSettings settings = complete(chosen, model, chosen.response().unit(), input);
        new SampleReader(settings, SampleRules.of(SampleRules.Support.NON_NEGATIVE)).check(input);
        return settings;
    }

    /** The chosen settings, completed by this model's response, unit and weight column. */
    public static SampleSettings settings(SampleSettings chosen, StoredModel model, Schema input) {
        // A model of dates is in the unit that they were converted to, and so must be the new times.
        TimeUnit trained = model.training().response().unit();
        boolean converted = model.training().timeLabel().contains(trained.label());
        return complete(
                chosen, model.spec(), converted ? trained : chosen.response().unit(), input);
    }

    /**
     * Reads the rows as the model's learner would have.
     *
     * @param settings completed ones
     * @param forRefit whether to keep rows without a response if the model's learner does
     */
    public static TrainingData read(
            SampleSettings settings, StoredModel model, Table input, boolean forRefit, Execution execution) {
        SampleRules rules = SampleRules.of(support(model));
        boolean learnsCovariate = model.encoding().covariates().stream().anyMatch(Covariate::isBound);
        return new SampleReader(settings, forRefit && learnsCovariate ? rules.keepingUninformative() : rules)
                .read(input, model.encoding(), execution);
    }

    /** What the user must be told of the model and of the reading. */
    public static List<String> warnings(StoredModel model, TrainingData data) {
        List<String> warnings = new ArrayList<>(model.cautions());
        String weight = model.training().weight();
        if (!weight.isEmpty() && data.settings().weight().isEmpty()) {
            warnings.add("The model was fitted with the weights " + Names.quote(weight)
                    + ", which this table lacks. Every row counts once.");
        }
        warnings.addAll(data.warnings());
        return warnings;
    }

    private static SampleSettings complete(SampleSettings chosen, ModelSpec model, TimeUnit unit, Schema input) {
        ResponseColumns own = chosen.response();
        ResponseColumns trained = model.response();
        boolean asTrained =
                own.outcomeColumns().isEmpty() || own.outcomeColumns().equals(trained.outcomeColumns());
        ResponseColumns response = !asTrained
                ? own.withUnit(unit)
                : new ResponseColumns(
                        trained.left(),
                        trained.right(),
                        trained.time(),
                        trained.event(),
                        own.eventValues().isEmpty() ? trained.eventValues() : own.eventValues(),
                        own.start().isEmpty() ? trained.start() : own.start(),
                        own.observedUntil().isEmpty() ? trained.observedUntil() : own.observedUntil(),
                        unit);
        String weight = chosen.weight().isEmpty() && input.contains(model.weight()) ? model.weight() : chosen.weight();
        return new SampleSettings(response, List.of(), List.of(), weight, chosen.dropInvalid(), chosen.failOnMissing());
    }

    /** A model of log time is known by having a hazard everywhere but at time 0. */
    private static SampleRules.Support support(StoredModel model) {
        SurvivalDistribution typical =
                model.survivalModel().responseGiven(model.encoding().typicalRow());
        if (typical.origin() < 0) {
            return SampleRules.Support.REAL;
        }
        boolean logTime = Double.isNaN(typical.hazard(0))
                && !Double.isNaN(typical.hazard(model.training().lastTime() / 2));
        return logTime ? SampleRules.Support.POSITIVE : SampleRules.Support.NON_NEGATIVE;
    }
}
