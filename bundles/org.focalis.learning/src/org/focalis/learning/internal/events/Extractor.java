package org.focalis.learning.internal.events;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.focalis.core.Band;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Signal;
import org.focalis.dsp.Filter;
import org.focalis.dsp.IirDesign;
import org.focalis.dsp.Range;
import org.focalis.dsp.Resampler;
import org.focalis.dsp.Samples;

/** Cuts an event from its channel, band-passes it and measures it. Safe for several threads. */
public final class Extractor {
    public static final Parameter<Double> LOW = Parameter.real("low", 30, 480, "Lower edge of the pass band.")
            .in("Hz")
            .byDefault(80.0);
    public static final Parameter<Double> HIGH = Parameter.real(
                    "high", 50, 500, "Upper edge of the pass band; cut to what the sampling rate allows.")
            .in("Hz")
            .byDefault(500.0);
    public static final Need NEEDS_RATE = new Need.Rate(500, "HFOs");

    /** As in the detectors. */
    private static final double FASTEST = 2000;

    private static final double HEADROOM_HZ = 12;
    private static final double NARROWEST_HZ = 20;
    private static final int ORDER = 4;
    /** The half second of background, and time for the filter to settle. */
    private static final double MARGIN_SECONDS = 0.75;

    private static final int LEAST_FILTERED = 64;

    private final Band band;
    private final Map<Double, Resampler> resamplers = new ConcurrentHashMap<>();
    private final Map<Double, Filter> filters = new ConcurrentHashMap<>();

    /** @param onset seconds from the recording's start to the first value */
    public record Filtered(double[] raw, double[] values, double onset, double rate, Range event) {}

    public Extractor(Band band) {
        this.band = band;
    }

    public static Band band(Settings settings) {
        if (settings.get(HIGH) < settings.get(LOW) + NARROWEST_HZ) {
            throw new InputException(
                    "the band from " + Numbers.exact(settings.get(LOW)) + " to " + Numbers.exact(settings.get(HIGH))
                            + " Hz is empty or too narrow",
                    "Set high at least 20 Hz above low");
        }
        return new Band(settings.get(LOW), settings.get(HIGH));
    }

    public Band band() {
        return band;
    }

    public double upperEdge(double rate) {
        return Math.min(band.highHz(), Math.min(rate, FASTEST) / 2 - HEADROOM_HZ);
    }

    public boolean fits(Channel channel) {
        return channel.isVoltage()
                && channel.fault().isEmpty()
                && upperEdge(channel.rate()) >= band.lowHz() + NARROWEST_HZ;
    }

    /** The unbroken signal to read for an event; none if the event crosses a gap or an end. */
    public static Optional<Span> window(Channel channel, Span event) {
        double slack = 1 / channel.rate();
        return channel.timeline().within(event.widened(MARGIN_SECONDS)).stream()
                .map(channel.timeline()::span)
                .filter(span -> span.onset() <= event.onset() + slack / 2 && span.end() >= event.end() - slack)
                .findFirst();
    }

    /** NaN where the event is too short for a feature, and for all but the duration where its samples are missing or flat. */
    public double[] features(Signal window, Event event) {
        return filtered(window, event.span())
                .map(signal -> Waveform.features(signal.values, signal.event, signal.rate, event.duration()))
                .orElseGet(() -> Waveform.durationAlone(event.duration()));
    }

    public static boolean hasWaveform(double[] features) {
        return Arrays.stream(features).filter(Double::isFinite).count() > 1;
    }

    public Optional<Filtered> filtered(Signal window, Span event) {
        double[] all = window.values();
        Range own = range(event, window.onset(), window.rate(), all.length);
        if (IntStream.range(own.start(), own.stop()).allMatch(i -> all[i] == all[own.start()])) {
            return Optional.empty();
        }
        return Samples.finiteRuns(all).stream()
                .filter(run -> run.start() <= own.start() && run.stop() >= own.stop())
                .findFirst()
                .flatMap(run -> filtered(
                        Arrays.copyOfRange(all, run.start(), run.stop()),
                        window.time(run.start()),
                        window.rate(),
                        event));
    }

    private Optional<Filtered> filtered(double[] recorded, double onset, double recordedRate, Span event) {
        boolean fast = recordedRate > FASTEST * (1 + 1e-9);
        double rate = fast ? FASTEST : recordedRate;
        if (recorded.length * rate / recordedRate < LEAST_FILTERED) {
            return Optional.empty();
        }
        double[] raw = fast
                ? resamplers
                        .computeIfAbsent(recordedRate, from -> new Resampler(from, FASTEST))
                        .apply(recorded)
                : recorded;
        Filter filter =
                filters.computeIfAbsent(rate, _ -> IirDesign.butterworth(ORDER, band.lowHz(), upperEdge(rate), rate));
        return Optional.of(
                new Filtered(raw, filter.zeroPhase(raw), onset, rate, range(event, onset, rate, raw.length)));
    }

    private static Range range(Span event, double onset, double rate, int length) {
        int start = Math.clamp(Math.round((event.onset() - onset) * rate), 0, length);
        return new Range(start, Math.clamp(start + Math.round(event.duration() * rate), start, length));
    }
}
