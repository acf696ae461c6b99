package org.focalis.ictal.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.figure.Marker;
import org.focalis.core.figure.Series;
import org.focalis.core.recording.Signal;

/** A channel's map in one seizure, with what the method found in it. */
final class FingerprintFigure {
    private static final int MOST_COLUMNS = 400;
    private static final int SCALES_A_HATCH = 7;

    /** A trough that moves further than this from one column to the next is another one. */
    private static final int JUMP = 3;

    private final FingerprintKernel kernel;
    private final Fingerprint.Normal normal;
    private final Seizure seizure;
    private final String channel;
    private final float[][] amplitudes;
    private final Fingerprint.Features features;
    private final int step;
    private final int columns;

    FingerprintFigure(FingerprintKernel kernel, FingerprintKernel.Calm calm, Seizure seizure, Signal signal) {
        this.kernel = kernel;
        this.normal = calm.normal();
        this.seizure = seizure;
        this.channel = signal.channel().name();
        this.amplitudes =
                kernel.fingerprint().amplitudes(signal, seizure.section().span());
        this.features = kernel.features(calm, seizure.section().span(), amplitudes);
        this.step = Math.ceilDiv(amplitudes[0].length, MOST_COLUMNS);
        this.columns = amplitudes[0].length / step;
    }

    /** @param fastest the seizure's highest MBFA on any channel */
    Figure figure(double fastest) {
        Span span = seizure.section().span();
        Axis time = new Axis(Axis.TIME, "s", span.onset(), kernel.time(span, columns * step));
        List<Marker> onset = List.of(new Marker(seizure.onset(), seizure.onset(), "onset"));
        double[][] change = IntStream.range(0, amplitudes.length)
                .mapToObj(scale -> byColumn(column -> 100 * (mean(scale, column) / normal.baseline[scale] - 1)))
                .toArray(double[][]::new);
        Chart map = new Chart.Image(
                time,
                new Axis("Frequency", "Hz", Wavelets.hertz(-0.5), Wavelets.hertz(amplitudes.length - 0.5), true),
                new Axis("Change", "%", -100, 400),
                change,
                overlay(),
                onset);
        double[] times = IntStream.range(0, amplitudes[0].length)
                .mapToDouble(t -> kernel.time(span, t))
                .toArray();
        double[] fast =
                Arrays.stream(features.fast()).map(value -> value / fastest).toArray();
        Chart course = new Chart.Lines(
                time,
                new Axis("", "", 0, 1),
                List.of(
                        new Series(
                                "Score",
                                Series.Style.LINE,
                                times,
                                IntStream.range(0, fast.length)
                                        .mapToDouble(t -> kernel.product(fast[t], features.suppression()[t]))
                                        .toArray()),
                        new Series("Fast activity (MBFA)", Series.Style.LINE, times, fast),
                        new Series("Suppression (LFS)", Series.Style.LINE, times, features.suppression())),
                List.of(new Marker(seizure.onset(), seizure.onset(), "")));
        return new Figure(
                "Fingerprint of " + channel + " in " + seizure.title(),
                "The amplitude's change from the baseline; more than 400 % has the top colour. Where the kernels' fit holds still, the trough is dashed and the box's edges are solid."
                        + " Level lines hatch the suppressed frequencies below the box.",
                new Chart.Panels(
                        List.of(List.of(new Chart.Panel("Map", map)), List.of(new Chart.Panel("Features", course)))));
    }

    private double[] byColumn(IntToDoubleFunction value) {
        return IntStream.range(0, columns).mapToDouble(value).toArray();
    }

    private double mean(int scale, int column) {
        return IntStream.range(column * step, (column + 1) * step)
                        .mapToDouble(t -> amplitudes[scale][t])
                        .sum()
                / step;
    }

    private int edge(int column, int side) {
        int t = Math.clamp(column, 0, columns - 1) * step + step / 2;
        return features.box().trough()[t] + side * features.box().reach()[t];
    }

    private List<Series> overlay() {
        double[] times = byColumn(column -> kernel.time(seizure.section().span(), column * step + step / 2));
        Stream<Series> box = IntStream.of(-1, 0, 1)
                .mapToObj(side -> new Series(
                        "",
                        side == 0 ? Series.Style.DASHED : Series.Style.LINE,
                        times,
                        byColumn(column -> IntStream.rangeClosed(-2, 2)
                                        .allMatch(shift ->
                                                Math.abs(edge(column + shift, side) - edge(column, side)) <= JUMP)
                                ? Wavelets.hertz(edge(column, side))
                                : Double.NaN)));
        Stream<Series> hatches = IntStream.iterate(
                        SCALES_A_HATCH / 2, scale -> scale < amplitudes.length, scale -> scale + SCALES_A_HATCH)
                .mapToObj(scale -> new Series(
                        "",
                        Series.Style.LINE,
                        times,
                        byColumn(column ->
                                scale < edge(column, -1) && mean(scale, column) < normal.suppressedBelow[scale]
                                        ? Wavelets.hertz(scale)
                                        : Double.NaN)));
        return Stream.concat(box, hatches).toList();
    }
}
