package org.focalis.detectors.hfo.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.focalis.core.Band;
import org.focalis.dsp.FirDesign;
import org.focalis.dsp.FirFilter;

/** The morphology detector's equiripple filters: 0.2 s long, with 10 Hz transitions and stop bands 60 dB down. */
final class MorphologyFilters {
    static final Band RIPPLE = new Band(80, 240);
    static final Band FAST_RIPPLE = new Band(250, 490);

    private static final double HALF_LENGTH_SECONDS = 0.101;
    private static final Map<Key, FirFilter> DESIGNED = new ConcurrentHashMap<>();

    private record Key(Band band, double rate) {}

    private MorphologyFilters() {}

    static FirFilter of(Band band, double rate) {
        return DESIGNED.computeIfAbsent(new Key(band, rate), MorphologyFilters::design);
    }

    private static FirFilter design(Key key) {
        if (key.equals(new Key(FAST_RIPPLE, Rates.PUBLISHED))) {
            return referenceFastRipple();
        }
        int taps = 2 * (int) Math.rint(HALF_LENGTH_SECONDS * key.rate) + 1;
        return FirDesign.equiripple(taps, key.band.lowHz(), key.band.highHz(), Rates.TRANSITION_HZ, key.rate);
    }

    /**
     * The NumPy reference defines the detector at 2000 Hz, and its design of this filter stops before it has converged
     * (±1.3 dB in the pass band). No exact design gives its events, so its taps are kept: the first half and the middle.
     */
    private static FirFilter referenceFastRipple() {
        try (InputStream in =
                Objects.requireNonNull(MorphologyFilters.class.getResourceAsStream("fast-ripple-2000.txt"))) {
            double[] half = new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return new FirFilter(IntStream.range(1 - half.length, half.length)
                    .mapToDouble(n -> half[half.length - 1 - Math.abs(n)])
                    .toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
