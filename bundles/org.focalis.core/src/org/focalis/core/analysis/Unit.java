package org.focalis.core.analysis;

import java.util.List;
import org.focalis.core.Span;

/**
 * A group of channels and the times that are read on them: an epoch, all pairs of a window, or a seizure with its
 * baselines. Work that reads no samples, such as a fold of a cross-validation, has neither.
 */
public record Unit(List<Integer> channels, List<Span> spans) {
    public Unit {
        channels = List.copyOf(channels);
        spans = List.copyOf(spans);
    }
}
