package org.durata.nodes.mable;

import org.durata.nodes.glue.AnalysisNodeFactory;
import org.durata.nodes.glue.NodeDefinition;

/** The MABLE Density Learner. */
public final class MableDensityLearnerNodeFactory extends AnalysisNodeFactory<MableDensityParameters> {
    @Override
    protected NodeDefinition<MableDensityParameters> definition() {
        return MableDefinitions.densityOutputs(
                new NodeDefinition<>(
                                NodeType.Learner,
                                "MABLE Density Learner",
                                "mable-density",
                                MableDensityParameters.class)
                        .describe(
                                "Estimates a smooth density from values, grouped counts or censored times.",
                                """
                                <p>Estimates a distribution without assuming its shape, as a Bernstein polynomial whose
                                degree is chosen from the data. Unlike a kernel estimate it respects limits such as zero,
                                and it also works from a frequency table or from censored times. With several columns it
                                estimates their joint density, which the view shows as a heat map.</p>
                                <p>The method is the maximum approximate Bernstein likelihood estimation (MABLE) of Guan
                                (2016, 2017) and Wang and Guan (2019).</p>
                                """)
                        .keywords("density estimation", "histogram", "smoothing", "Bernstein", "grouped data")
                        .tableInput("The values, the bins or the event times."),
                "The density, for the Density Predictor. A density of event times also serves the Survival Predictor.");
    }
}
