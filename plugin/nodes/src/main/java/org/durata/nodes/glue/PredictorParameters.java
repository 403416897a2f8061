package org.durata.nodes.glue;

import org.durata.analysis.predict.ModelsPredictor;

/** The settings of a node that applies a model. */
public interface PredictorParameters extends DurataParameters {

    /** The predictor with these settings, under the terms of {@link AnalysisParameters#analysis}. */
    ModelsPredictor predictor(Inputs inputs);
}
