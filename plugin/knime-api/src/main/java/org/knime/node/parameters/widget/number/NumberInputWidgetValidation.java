package org.knime.node.parameters.widget.number;

/** Declaration of a KNIME type. */
public interface NumberInputWidgetValidation {
    /** Declaration of a KNIME type. */
    abstract class MinValidation implements NumberInputWidgetValidation {
        public native String getErrorMessage();

        protected abstract double getMin();
    }

    /** Declaration of a KNIME type. */
    abstract class MaxValidation implements NumberInputWidgetValidation {
        public native String getErrorMessage();

        protected abstract double getMax();
    }
}
