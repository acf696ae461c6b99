package org.focalis.measures.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.focalis.core.Seeds;
import org.focalis.core.Span;
import org.focalis.core.recording.Header;

/** @param loss why no channel can be measured in it; empty if it is whole */
record Window(Span span, String loss) {
    static final String GAP = "gap";
    static final String TOO_SHORT = "too short";

    /** Without overlap, from the start of each time and of each segment within it. What is left at the end is a window with a loss. */
    static List<Window> grid(Header header, List<Span> times, double seconds) {
        List<Span> segments = header.segments();
        List<Window> windows = new ArrayList<>();
        for (Span time : times) {
            for (Span piece : segments.stream()
                    .flatMap(segment -> segment.overlap(time).stream())
                    .toList()) {
                int whole = (int) (piece.duration() / seconds + 1e-6);
                IntStream.range(0, whole)
                        .forEach(i -> windows.add(new Window(
                                new Span(piece.onset() + i * seconds, piece.onset() + (i + 1) * seconds), "")));
                if (piece.duration() - whole * seconds > 1e-3 * seconds) {
                    windows.add(new Window(
                            new Span(piece.onset() + whole * seconds, piece.end()),
                            piece.end() < Math.min(time.end(), header.duration()) - 1e-6 ? GAP : TOO_SHORT));
                }
            }
        }
        return windows;
    }

    /** At most so many whole ones, spread evenly. */
    static List<Window> sample(List<Window> windows, int most) {
        List<Window> whole = windows.stream().filter(Window::isWhole).toList();
        return whole.size() <= most
                ? windows
                : IntStream.range(0, most)
                        .mapToObj(i -> whole.get((int) ((i + 0.5) * whole.size() / most)))
                        .toList();
    }

    boolean isWhole() {
        return loss.isEmpty();
    }

    /** It depends on the seed, the name and the start alone, and so on no thread, chunk or selection of channels. */
    SplittableRandom random(long seed, String name) {
        return Seeds.stream(seed, name, Math.round(1000 * span.onset()));
    }
}
