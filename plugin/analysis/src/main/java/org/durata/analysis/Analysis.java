package org.durata.analysis;

import java.util.List;
import org.durata.analysis.model.ModelSpec;
import org.durata.analysis.model.StoredModel;
import org.durata.analysis.table.Schema;
import org.durata.analysis.table.Table;
import org.durata.core.Execution;
import org.durata.core.InputException;

/** What a node or a command does, with its settings chosen. Bad input or settings throw {@link InputException}. */
public interface Analysis {

    /** Checks the settings against the inputs' descriptions and says what {@link #run} will give, without any data. */
    Plan plan(List<ModelSpec> models, Schema input);

    /** @param models the input models; none for a learner */
    Outcome run(List<StoredModel> models, Table input, Execution execution);
}
