package org.durata.analysis.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;

/**
 * Brings the JSON content of an earlier format to today's, for models and port specs alike. What is added is written out
 * here and not taken from today's defaults, because it must go on meaning what the earlier release did.
 */
final class Migration {
    private Migration() {}

    /** Changes the content in place. Parts that it lacks are left for the reading to refuse. */
    static void apply(int version, JsonNode content) {
        if (version < 2) {
            fromFormat1(content);
        }
    }

    private static void fromFormat1(JsonNode content) {
        // A model holds its response under "training", and a spec at the top.
        JsonNode owner = content.has("training") ? content.get("training") : content;
        if (owner.path("response") instanceof ObjectNode response) {
            response.putObject("rounding").put("direction", "NONE").put("unit", 0);
            response.putObject("sampling")
                    .put("entry", "")
                    .put("observedFrom", "")
                    .put("subject", "")
                    .put("cluster", "");
            response.put("censoredTime", "").putArray("leftCensoredValues");
        }
        // Only a parametric model's options have a distribution and a choice of log time.
        if (content.path("model").path("options") instanceof ObjectNode options
                && options.has("distribution")
                && options.has("logTime")) {
            options.put("shape", "NaN");
        }
        if (content.path("kind").asText().equals("pgm-aft") && content.path("model") instanceof ObjectNode model) {
            model.put("target", "NORMAL");
            if (model.path("options").path("smoothing") instanceof ObjectNode smoothing) {
                smoothing.put("criterion", "AIC");
            }
        }
        if (content.path("kind").asText().equals("interval-covariate-aft")
                && content.path("model") instanceof ObjectNode model) {
            ObjectNode tilt = model.put("logLambda", "NaN").putObject("tilt");
            Stream.of("centers", "spreads", "scores", "slopes").forEach(tilt::putArray);
            if (model.path("options") instanceof ObjectNode options) {
                options.put("covariateDistribution", "INDEPENDENT");
            }
        }
        if (content.path("kind").asText().matches("pgm-aft|parametric-aft|interval-covariate-aft")
                && content.path("model").path("regression") instanceof ObjectNode regression) {
            regression.putArray("cure");
        }
        stepsFromFormat1(content.path("kind").asText(), content.path("model"));
        if (content.path("encoding") instanceof ObjectNode encoding) {
            encoding.putArray("pools");
            encoding.putArray("formulas");
        }
        mableFromFormat1(content.path("kind").asText(), content.path("model"));
        if (content.path("training") instanceof ObjectNode training) {
            training.putObject("rows")
                    .put("count", 0)
                    .put("meanTime", 0)
                    .put("whole", true)
                    .put("ordered", true);
            training.putObject("grid")
                    .put("step", 0)
                    .put("reach", 0)
                    .put("aligned", true)
                    .put("lastRoundedCensoring", "-Infinity");
        }
    }

    /** The step functions of format 1 start at the origin, and come from independent rows. */
    private static void stepsFromFormat1(String kind, JsonNode model) {
        boolean cox = kind.equals("cox");
        if ((cox || kind.equals("survival-curves"))
                && (cox ? model.path("options") : model) instanceof ObjectNode owner) {
            owner.put("survivedTo", "-Infinity");
            for (JsonNode each : model.path(cox ? "baselines" : "curves")) {
                if (each instanceof ObjectNode steps) {
                    ObjectNode clustered = steps.putObject("clustered");
                    Stream.of("ends", "withSlopes").forEach(clustered::putArray);
                    clustered.putObject("covariance").put("size", 0).putArray("lowerTriangle");
                    if (!cox) {
                        steps.putArray("greenwood");
                    }
                }
            }
        }
    }

    /** Format 1 has linear value axes and mixture baselines, which are unknown beyond τ. */
    private static void mableFromFormat1(String kind, JsonNode model) {
        JsonNode regression = kind.equals("mable-time-density") ? model.path("time") : model;
        if (kind.equals("mable-density") && model instanceof ObjectNode density) {
            ArrayNode axes = density.putArray("axes");
            density.path("supports")
                    .forEach(support -> axes.addObject().put("centre", 0).put("width", "Infinity"));
            if (density.path("options") instanceof ObjectNode options) {
                options.put("scale", "LINEAR");
            }
        } else if (kind.startsWith("mable-") && regression instanceof ObjectNode times) {
            times.put("level", "NaN").put("extrapolates", false);
            if (times.path("axis") instanceof ObjectNode axis) {
                axis.put("weibull", false);
            }
        }
    }
}
