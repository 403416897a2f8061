package org.durata.nodes.glue;

import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;

/**
 * Lets the user confirm a guess. The node saves its warning beside its parameters and the dialog does not, so applying
 * the dialog confirms. KNIME offers Apply only after a change, and this box is the one for a user who agrees.
 */
public final class GuessParameters implements NodeParameters {
    static final String KEY = "unconfirmedGuess";

    @ValueReference(IsUnconfirmed.class)
    boolean unconfirmed;

    @Widget(
            title = "The guessed columns below are right",
            description =
                    "A new node guesses its columns from their names, and warns until its dialog is applied. Tick this if there is nothing to change.")
    @Effect(predicate = IsUnconfirmed.class, type = Effect.EffectType.SHOW)
    boolean agreed;

    static String warning(NodeSettingsRO settings) {
        return settings.getString(KEY, "");
    }

    static final class IsUnconfirmed implements BooleanReference {}

    /** The persistor of every field of this type. On the class itself it would see only a group of its own. */
    public static final class NotSaved implements NodeParametersPersistor<GuessParameters> {
        @Override
        public GuessParameters load(NodeSettingsRO settings) {
            GuessParameters loaded = new GuessParameters();
            loaded.unconfirmed = !warning(settings).isEmpty();
            return loaded;
        }

        @Override
        public void save(GuessParameters parameters, NodeSettingsWO settings) {
            // Leaving the key out is what confirms.
        }

        @Override
        public String[][] getConfigPaths() {
            return new String[0][];
        }
    }
}
