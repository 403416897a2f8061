package org.durata.analysis.predict;

import org.durata.analysis.model.ModelSpec;
import org.durata.analysis.model.StoredModel;
import org.durata.analysis.table.Schema;

/** Applies a model to one row at a time, so that it can stream. */
public interface Predictor {

    /** Checks the settings, and returns the columns that are appended to the input, under names not taken there. */
    Schema columns(ModelSpec model, Schema input);

    RowPredictor bind(StoredModel model, Schema input);
}
