package org.durata.nodes.dialog;

import java.util.List;
import org.durata.analysis.input.ReferenceLevel;
import org.durata.analysis.input.ResponseColumns;
import org.durata.analysis.input.SampleSettings;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/** The dialog section for weights and for rows that cannot be used. */
@Layout(Sections.Rows.class)
public final class RowParameters implements NodeParameters {

    @Widget(
            title = "Frequency weight (optional)",
            description =
                    "A column that says how many identical rows each row stands for. A row with weight 0 is ignored.")
    @ChoicesProvider(Columns.NumericOrNone.class)
    String weight = "";

    @Widget(
            title = "Drop rows with impossible values",
            description =
                    "Drops and counts rows such as those with a negative time, or a lower bound above the upper. Otherwise the node fails and names the first.")
    boolean dropInvalid;

    @Widget(
            title = "Fail on missing values",
            description =
                    "Fails at the first missing covariate, weight or event. Otherwise such rows are dropped and counted in a warning.")
    boolean failOnMissing;

    /** Completes a sample's settings with this section's. */
    public SampleSettings settings(ResponseColumns response, List<String> covariates, List<ReferenceLevel> references) {
        return new SampleSettings(response, covariates, references, weight, dropInvalid, failOnMissing);
    }
}
