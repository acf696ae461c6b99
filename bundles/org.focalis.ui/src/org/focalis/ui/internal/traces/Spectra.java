package org.focalis.ui.internal.traces;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Control;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.figure.Marker;
import org.focalis.core.figure.Series;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Signal;
import org.focalis.dsp.Morlet;
import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;
import org.focalis.dsp.Welch;
import org.focalis.stats.Order;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Shown;
import org.focalis.ui.internal.state.Worker;
import org.focalis.ui.internal.widgets.Widgets;

/** The spectrum and the time-frequency map of a selection. Both are of the signal before the display's filters. */
final class Spectra {
    private static final String HINT = "Click or drag on a trace, or choose an event.";
    private static final double LEAST_SECONDS = 1;
    private static final int MOST_SAMPLES = 2_000_000;
    private static final double HIGHEST_HZ = 600;
    private static final double WELCH_SECONDS = 2;
    private static final int ROWS = 72;
    private static final int COLUMNS = 600;
    private static final double ABOVE_MEDIAN_DB = 25;
    private static final double RANGE_DB = 60;

    private Spectra() {}

    /** The unbroken signal around the selection's middle. */
    private static Signal read(Recording recording, int channel, Span picked, Span wanted) {
        double middle = picked.onset() + picked.duration() / 2;
        double rate = recording.header().channels().get(channel).rate();
        if (picked.duration() * rate > MOST_SAMPLES) {
            throw new InputException(
                    "the selection is too long for a spectrum",
                    "Select at most " + Numbers.duration(MOST_SAMPLES / rate));
        }
        return recording.read(channel, wanted).stream()
                .flatMap(signal -> Samples.finiteRuns(signal.values()).stream()
                        .map(run -> new Signal(
                                signal.channel(),
                                signal.time(run.start()),
                                Arrays.copyOfRange(signal.values(), run.start(), run.stop()))))
                .filter(signal -> signal.values().length >= 16
                        && signal.span().widened(1 / rate).contains(middle))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "there is too little signal in the middle of the selection",
                        "Select a longer time, outside the gaps"));
    }

    private static Span atLeast(Span span, double seconds) {
        return span.widened(Math.max(0, seconds - span.duration()) / 2);
    }

    private static String title(Recording recording, String what, Signal signal, Span span) {
        return what + " of " + signal.channel().name() + ", " + Numbers.duration(span.duration()) + " from "
                + Numbers.rounded(span.onset(), 2) + " s" + (recording.header().simulated() ? " (simulated)" : "");
    }

    private static double decibels(double power) {
        return power > 0 ? 10 * Math.log10(power) : Double.NaN;
    }

    /** A click, which has no length, stands for the second around it. */
    static Figure spectrum(Recording recording, int channel, Span picked) {
        Signal signal =
                read(recording, channel, picked, picked.duration() == 0 ? atLeast(picked, LEAST_SECONDS) : picked);
        int length = (int) Math.clamp(WELCH_SECONDS * signal.rate(), 16, signal.values().length);
        double[] density = Welch.density(signal.values(), length, signal.rate());
        double[] hertz = IntStream.range(1, density.length - 1)
                .mapToDouble(k -> k * signal.rate() / length)
                .toArray();
        double[] level = Arrays.stream(density, 1, density.length - 1)
                .map(Spectra::decibels)
                .toArray();
        return new Figure(
                title(recording, "Spectrum", signal, signal.span()),
                "Welch's method with Hann windows of " + Numbers.duration(length / signal.rate())
                        + ", before the display's filters. 0 dB is 1 "
                        + signal.channel().unit() + "²/Hz.",
                new Chart.Lines(
                        new Axis("Frequency", "Hz", hertz[0], hertz[hertz.length - 1], true),
                        Axis.around("", "dB re " + signal.channel().unit() + "²/Hz", level),
                        List.of(new Series("", Series.Style.LINE, hertz, level)),
                        List.of()));
    }

    /** @param relative to each frequency's median over the time shown, which lets a weak fast burst show beside strong slow waves */
    static Figure timeFrequency(Recording recording, int channel, Span picked, boolean relative) {
        double rate = recording.header().channels().get(channel).rate();
        Span wanted = atLeast(picked, Math.max(LEAST_SECONDS, 64 / rate));
        double highest = Math.min(HIGHEST_HZ, 0.45 * rate);
        double lowest = Math.min(highest / 8, Math.max(1, 10 / wanted.duration()));
        Signal signal = read(recording, channel, picked, wanted.widened(Morlet.reach(lowest)));
        Span shown = wanted.overlap(signal.span()).orElseThrow();
        Range range = new Range((int) Math.round((shown.onset() - signal.onset()) * rate), (int)
                Math.round((shown.end() - signal.onset()) * rate));
        Morlet transform = new Morlet(signal.values(), rate);
        double[][] level = IntStream.range(0, ROWS)
                .mapToObj(row -> {
                    double[] values = Arrays.stream(transform.power(
                                    lowest * Math.pow(highest / lowest, (row + 0.5) / ROWS), range, COLUMNS))
                            .map(Spectra::decibels)
                            .toArray();
                    double median = relative ? Order.quantile(values, 0.5) : 0;
                    return Arrays.stream(values).map(value -> value - median).toArray();
                })
                .toArray(double[][]::new);
        double top = relative
                ? ABOVE_MEDIAN_DB
                : Math.ceil(Arrays.stream(level)
                        .flatMapToDouble(Arrays::stream)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0));
        return new Figure(
                title(recording, "Power", signal, shown),
                "Morlet wavelets of " + Numbers.exact(Morlet.CYCLES) + " cycles, before the display's filters. 0 dB is "
                        + (relative
                                ? "each frequency's median over the time shown."
                                : "an amplitude of 1 " + signal.channel().unit() + "."),
                new Chart.Image(
                        new Axis(Axis.TIME, "s", shown.onset(), shown.end()),
                        new Axis("", "Hz", lowest, highest, true),
                        new Axis(
                                "",
                                relative
                                        ? "dB re median"
                                        : "dB re 1 " + signal.channel().unit(),
                                relative ? 0 : top - RANGE_DB,
                                top),
                        level,
                        List.of(),
                        picked.duration() < wanted.duration()
                                ? List.of(new Marker(picked.onset(), picked.end(), ""))
                                : List.of()));
    }

    /** What a pane makes of a selection, off the display thread. */
    interface Maker {
        Figure of(Recording recording, int channel, Span picked);
    }

    /** Keeps a pane up with the selection while it is in sight, and gives a way to make it again. */
    static Runnable follow(Control pane, Desk desk, Maker maker, BiConsumer<Optional<Figure>, String> show) {
        Worker worker = Worker.of(pane);
        Runnable refresh = Widgets.whenVisible(pane, () -> {
            worker.drop();
            Optional<Shown> shown = desk.patient.shown.get();
            desk.viewer
                    .pick
                    .get()
                    .filter(pick -> shown.filter(now -> now.indexOf(pick.channel()) >= 0)
                            .isPresent())
                    .ifPresentOrElse(
                            pick -> worker.submit(
                                    () -> maker.of(
                                            shown.orElseThrow().recording(),
                                            shown.orElseThrow().indexOf(pick.channel()),
                                            pick.span()),
                                    figure -> show.accept(Optional.of(figure), ""),
                                    problem -> show.accept(Optional.empty(), Problems.explain(problem))),
                            () -> show.accept(Optional.empty(), HINT));
        });
        desk.viewer.pick.follow(pane, _ -> refresh.run());
        return refresh;
    }
}
