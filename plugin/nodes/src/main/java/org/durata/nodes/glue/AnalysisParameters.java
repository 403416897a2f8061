package org.durata.nodes.glue;

import org.durata.analysis.Analysis;

/** The settings of a node that runs an analysis. */
public interface AnalysisParameters extends DurataParameters {

    /**
     * The analysis with these settings. To check ranges when the dialog is applied, this is also called with no model
     * and no columns; so it may refuse a value, but leaves unchosen and absent columns to the analysis's plan.
     */
    Analysis analysis(Inputs inputs);
}
