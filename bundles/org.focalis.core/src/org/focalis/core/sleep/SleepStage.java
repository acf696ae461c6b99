package org.focalis.core.sleep;

/** The stages of sleep. Older scoring maps as 1 to N1, 2 to N2, 3 and 4 to N3, and movement to unscored. */
public enum SleepStage {
    W,
    N1,
    N2,
    N3,
    R,
    UNSCORED;

    /** As tables and JSON write it. */
    public String id() {
        return this == UNSCORED ? "other" : name();
    }
}
