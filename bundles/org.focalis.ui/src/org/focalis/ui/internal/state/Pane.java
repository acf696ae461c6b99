package org.focalis.ui.internal.state;

import java.util.Locale;

/** The parts of the window. */
public enum Pane {
    STUDY,
    TRACES,
    IMPLANTATION,
    COMPARE,
    TIME_FREQUENCY,
    SPECTRUM,
    RESULT,
    REVIEW,
    MARKS;

    /** Of its part in the application model. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
