package org.durata.analysis.predict;

import java.util.List;
import org.durata.analysis.model.ModelSpec;
import org.durata.analysis.model.StoredModel;
import org.durata.analysis.table.Schema;

/** Applies one or more models to one row at a time, so that it can stream. */
public interface ModelsPredictor {

    /** Checks the settings, and returns the columns that are appended to the input, under names not taken there. */
    Schema columns(List<ModelSpec> models, Schema input);

    RowPredictor bind(List<StoredModel> models, Schema input);
}
