package org.durata.nodes.dialog;

import java.util.Arrays;

/**
 * A constant of a dialog's enum that stands for one of the analysis's. The dialog needs an enum of its own, as that carries
 * KNIME's labels and workflows store its names.
 */
public interface Choice<T> {
    T value();

    /** The choice that stands for a value, such as a default. */
    static <T, C extends Choice<T>> C of(C[] choices, T value) {
        return Arrays.stream(choices)
                .filter(choice -> choice.value().equals(value))
                .findFirst()
                .orElseThrow();
    }
}
