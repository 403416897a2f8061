package org.durata.analysis.predict;

import java.util.List;
import org.durata.analysis.model.ModelSpec;
import org.durata.analysis.model.StoredModel;
import org.durata.analysis.table.Schema;

/** A predictor of a single model. */
public interface Predictor extends ModelsPredictor {

    Schema columns(ModelSpec model, Schema input);

    RowPredictor bind(StoredModel model, Schema input);

    @Override
    default Schema columns(List<ModelSpec> models, Schema input) {
        return columns(models.get(0), input);
    }

    @Override
    default RowPredictor bind(List<StoredModel> models, Schema input) {
        return bind(models.get(0), input);
    }
}
