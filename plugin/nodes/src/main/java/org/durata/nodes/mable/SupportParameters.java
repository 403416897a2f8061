package org.durata.nodes.mable;

import java.util.Arrays;
import java.util.List;
import org.durata.analysis.table.Names;
import org.durata.core.InputException;
import org.durata.core.data.Doubles;
import org.durata.core.mable.Support;
import org.durata.nodes.dialog.NumberList;
import org.durata.nodes.dialog.Sections;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog field for the support of a density. */
@Layout(Sections.Model.class)
final class SupportParameters implements NodeParameters {
    private static final String TITLE = "Range of possible values (support)";

    @Widget(
            title = TITLE,
            description =
                    "The lowest and the highest possible value, with a colon between them; the density is zero outside."
                            + " For several variables give one pair for each, in the order of the table's columns, separated by commas."
                            + " If this is empty, it is chosen from the data.")
    @TextInputWidget(placeholder = "Optional, e.g. 0:3000")
    String limits = "";

    List<Support> supports() {
        return Arrays.stream(Names.orNone(limits).split("[,;]"))
                .filter(text -> !text.isBlank())
                .map(SupportParameters::support)
                .toList();
    }

    private static Support support(String text) {
        Doubles ends = NumberList.parse(text.replace(':', ' '), TITLE);
        if (ends.size() != 2) {
            throw new InputException(
                    "A support needs both ends, such as 0:3000, but is " + Names.quote(text.strip()) + ".");
        }
        return new Support(ends.get(0), ends.get(1));
    }
}
