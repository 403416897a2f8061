package org.durata.nodes.dialog;

import java.util.Optional;
import org.durata.analysis.input.SampleSettings;
import org.durata.core.model.Confidence;
import org.durata.nodes.glue.AnalysisParameters;
import org.durata.nodes.glue.Inputs;
import org.knime.node.parameters.layout.Layout;

/** What the dialogs of all regression learners begin with: response, covariates, rows and confidence level. */
public abstract class RegressionParameters implements AnalysisParameters {
    ResponseParameters response = new ResponseParameters();

    CovariateParameters covariates = new CovariateParameters();

    RowParameters rows = new RowParameters();

    @Layout(Sections.Estimation.class)
    ConfidenceParameters confidence = new ConfidenceParameters();

    @Override
    public Optional<String> guess(Inputs inputs) {
        return response.guess(inputs);
    }

    protected final SampleSettings sample(Inputs inputs) {
        return rows.settings(response.columns(), covariates.names(inputs), covariates.referenceLevels());
    }

    protected final Confidence confidence() {
        return confidence.value();
    }
}
