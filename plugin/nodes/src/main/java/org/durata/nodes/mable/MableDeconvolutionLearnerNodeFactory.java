package org.durata.nodes.mable;

import org.durata.nodes.glue.AnalysisNodeFactory;
import org.durata.nodes.glue.NodeDefinition;

/** The MABLE Deconvolution Learner. */
public final class MableDeconvolutionLearnerNodeFactory extends AnalysisNodeFactory<MableDeconvolutionParameters> {
    @Override
    protected NodeDefinition<MableDeconvolutionParameters> definition() {
        return MableDefinitions.densityOutputs(
                new NodeDefinition<>(
                                NodeType.Learner,
                                "MABLE Deconvolution Learner",
                                "mable-deconvolution",
                                MableDeconvolutionParameters.class)
                        .describe(
                                "Estimates the distribution of true values from measurements with a known error.",
                                """
                                <p>Measurement error makes a distribution look wider than it is, and hides its peaks.
                                Given the distribution of the error, this node estimates the density of the true values,
                                as a Bernstein polynomial whose degree is chosen from the data. The method is that of
                                Guan (2019).</p>
                                <p>The result depends on the size of the error, which the data cannot tell: take it from
                                a calibration or from repeated measurements.</p>
                                """)
                        .keywords("measurement error", "noise", "density estimation", "Bernstein")
                        .tableInput("The observed values, and perhaps a sample of errors."),
                "The density of the true values, for the Density Predictor.");
    }
}
