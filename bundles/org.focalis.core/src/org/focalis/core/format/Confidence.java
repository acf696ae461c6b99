package org.focalis.core.format;

/** How sure a reader is that a file is its own. The surest reader gets the file. */
public enum Confidence {
    NO,
    /** Only the name or the general look fits. */
    POSSIBLE,
    /** The content carries the format's signature. */
    CERTAIN,
    /** The file is part of a larger layout, which adds to what another reader makes of it. */
    WRAPPING
}
