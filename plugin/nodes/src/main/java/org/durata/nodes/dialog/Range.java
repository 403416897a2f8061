package org.durata.nodes.dialog;

import org.durata.core.Setting;
import org.durata.core.internal.Numbers;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation;

/** A setting's range on its number field. An annotation can only name classes, so each field extends these two. */
public final class Range {
    private Range() {}

    private static String sentence(Setting setting) {
        return "Must be between " + Numbers.exact(setting.minimum()) + " and " + Numbers.exact(setting.maximum()) + ".";
    }

    /** The lower end. */
    public abstract static class Min extends NumberInputWidgetValidation.MinValidation {
        private final Setting setting;

        protected Min(Setting setting) {
            this.setting = setting;
        }

        @Override
        protected final double getMin() {
            return setting.minimum();
        }

        @Override
        public final String getErrorMessage() {
            return sentence(setting);
        }
    }

    /** The upper end. */
    public abstract static class Max extends NumberInputWidgetValidation.MaxValidation {
        private final Setting setting;

        protected Max(Setting setting) {
            this.setting = setting;
        }

        @Override
        protected final double getMax() {
            return setting.maximum();
        }

        @Override
        public final String getErrorMessage() {
            return sentence(setting);
        }
    }
}
