package org.durata.nodes.dialog;

import java.util.List;
import java.util.Optional;
import org.durata.analysis.input.SampleSettings;
import org.durata.nodes.glue.AnalysisParameters;
import org.durata.nodes.glue.Inputs;

/** What the dialogs of event times begin with: response and rows. */
public abstract class OutcomeParameters implements AnalysisParameters {
    ResponseParameters response = new ResponseParameters();

    RowParameters rows = new RowParameters();

    @Override
    public Optional<String> guess(Inputs inputs) {
        return response.guess(inputs);
    }

    protected final SampleSettings sample() {
        return rows.settings(response.columns(), List.of(), List.of());
    }
}
