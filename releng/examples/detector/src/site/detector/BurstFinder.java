package site.detector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.focalis.core.Span;
import org.focalis.core.recording.Signal;

/** The method itself. Put yours here. */
final class BurstFinder {
    private static final double WINDOW_SECONDS = 0.02;

    private BurstFinder() {}

    static List<Span> find(Signal signal, double factor) {
        double[] values = signal.values();
        int width = Math.max(1, (int) Math.round(WINDOW_SECONDS * signal.rate()));
        double[] roughness = new double[Math.max(0, values.length - 2) / width];
        for (int i = 0; i < roughness.length * width; i++) {
            roughness[i / width] += Math.abs(values[i] - 2 * values[i + 1] + values[i + 2]);
        }
        double median = Arrays.stream(roughness)
                .sorted()
                .skip(roughness.length / 2)
                .findFirst()
                .orElse(0);
        List<Span> bursts = new ArrayList<>();
        for (int window = 0; window < roughness.length; window++) {
            int first = window;
            while (window < roughness.length && roughness[window] > factor * median) {
                window++;
            }
            if (window > first) {
                bursts.add(new Span(signal.time(first * width), signal.time(window * width)));
            }
        }
        return bursts;
    }
}
