package org.focalis.core.recording;

import java.util.Locale;

/** What a channel records. Later versions may add kinds. */
public enum ChannelKind {
    /** The file does not say. The engine then reads the kind from the label, so no analysis sees this. */
    UNSPECIFIED,
    /** A contact of a depth electrode, strip or grid. */
    MACRO,
    MICRO,
    SCALP,
    ECG,
    EMG,
    EOG,
    TRIGGER,
    OTHER;

    public boolean intracranial() {
        return this == MACRO || this == MICRO;
    }

    /** The kind as tables and JSON write it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
