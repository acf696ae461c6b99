package org.focalis.core.recording;

import org.focalis.core.Span;

/** One of the files that were joined into a recording, and the time that it takes up there. */
public record Run(String name, Span span) {}
