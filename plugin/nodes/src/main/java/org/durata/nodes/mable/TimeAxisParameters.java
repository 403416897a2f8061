package org.durata.nodes.mable;

import org.durata.core.mable.MableOptions;
import org.durata.core.mable.RegressionForm;
import org.durata.core.mable.TimeScale;
import org.durata.nodes.dialog.Choice;
import org.durata.nodes.dialog.NumberList;
import org.durata.nodes.dialog.Sections;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog fields that say on which axis of time a MABLE model is a polynomial. */
@Layout(Sections.Model.class)
final class TimeAxisParameters implements NodeParameters {
    private static final String TAU = "Time by which every event has happened, τ";

    enum Scale implements Choice<TimeScale> {
        @Label(
                value = "Automatic",
                description =
                        "Linear if you give τ, a baseline or, except in an AFT model, the degrees. Otherwise adapted.")
        AUTOMATIC(TimeScale.AUTOMATIC),
        @Label(value = "Linear", description = "Time itself, as in the published method.")
        LINEAR(TimeScale.LINEAR),
        @Label(
                value = "Adapted",
                description = "A scale on which the events spread out, so that skewed times need no high degree.")
        ADAPTED(TimeScale.ADAPTED);

        private final TimeScale value;

        Scale(TimeScale value) {
            this.value = value;
        }

        @Override
        public TimeScale value() {
            return value;
        }
    }

    @Widget(
            title = TAU,
            description =
                    "Give it only if you know such a limit. Otherwise some events may lie beyond the last observed time.",
            advanced = true)
    @TextInputWidget(placeholder = "Optional, a time above the last one in the data")
    String tau = "";

    @Widget(
            title = "Time scale",
            description = "The scale of time on which the distribution is a polynomial.",
            advanced = true)
    @ValueSwitchWidget
    Scale scale = Choice.of(Scale.values(), MableOptions.of(RegressionForm.PH).timeScale());

    double tau() {
        return NumberList.parseOptional(tau, TAU);
    }

    TimeScale timeScale() {
        return scale.value();
    }
}
