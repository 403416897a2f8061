package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.node.parameters.updates.StateProvider;

/** Declaration of a KNIME type. */
public interface ChoicesStateProvider<S> extends StateProvider<List<S>> {}
