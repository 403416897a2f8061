package org.knime.node.parameters.widget.number;

/** Declaration of a KNIME type. */
public interface NumberInputWidgetValidation {
    default boolean isExclusive() {
        throw new UnsupportedOperationException();
    }

    /** Declaration of a KNIME type. */
    abstract class MinValidation implements NumberInputWidgetValidation {
        protected abstract double getMin();
    }

    /** Declaration of a KNIME type. */
    abstract class MaxValidation implements NumberInputWidgetValidation {
        protected abstract double getMax();
    }
}
