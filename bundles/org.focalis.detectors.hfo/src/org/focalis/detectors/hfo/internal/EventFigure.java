package org.focalis.detectors.hfo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.figure.Marker;
import org.focalis.core.figure.Series;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Signal;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;
import org.focalis.dsp.Stockwell;
import org.focalis.dsp.StockwellInstant;

/** The five panels that let a clinician tell an oscillation from a filtered spike. */
record EventFigure(Detector detector, Rates rates) {
    private static final double CONTEXT_SECONDS = 10;
    private static final double CLOSE_SECONDS = 0.5;
    private static final int MAP_LOWEST_HZ = 20;
    private static final int MAP_STEP_HZ = 2;
    private static final int MAP_COLUMNS = 250;
    private static final double MAP_RANGE_DB = 40;

    /** The signal around an event, at the analysed rate. */
    private record Excerpt(double onset, double rate, double[] values, int peak) {
        double time(int index) {
            return onset + index / rate;
        }

        Range close() {
            int length = (int) (CLOSE_SECONDS * rate);
            int start = Math.clamp(peak - length / 2, 0, values.length - length);
            return new Range(start, start + length);
        }

        Axis axis(Range range) {
            return new Axis(Axis.TIME, "s", time(range.start()), time(range.stop() - 1));
        }

        Series series(String name, double[] signal, Range range) {
            return new Series(
                    name,
                    Series.Style.LINE,
                    IntStream.range(range.start(), range.stop())
                            .mapToDouble(this::time)
                            .toArray(),
                    Arrays.copyOfRange(signal, range.start(), range.stop()));
        }
    }

    Optional<Figure> of(Row event, Recording recording) {
        List<String> names =
                recording.header().channels().stream().map(Channel::name).toList();
        double peak = event.get(HfoTables.PEAK_TIME);
        return recording
                .read(names.indexOf(event.get(Standard.CHANNEL)), new Span(peak, peak).widened(CONTEXT_SECONDS / 2))
                .stream()
                .filter(signal -> signal.span().contains(peak + 1e-6))
                .findFirst()
                .flatMap(signal -> excerpt(signal, peak))
                .map(excerpt -> figure(event, excerpt));
    }

    private Optional<Excerpt> excerpt(Signal signal, double peakTime) {
        double[] values = signal.values();
        int peak = Math.min(values.length - 1, (int) Math.round((peakTime - signal.onset()) * signal.rate()));
        double rate = Rates.analysed(signal.rate());
        return Samples.finiteRuns(values).stream()
                .filter(known -> known.contains(peak))
                .findFirst()
                .map(known -> {
                    double[] analysed =
                            rates.toAnalysed(Arrays.copyOfRange(values, known.start(), known.stop()), signal.rate());
                    double onset = signal.time(known.start());
                    return new Excerpt(onset, rate, analysed, Math.min(analysed.length - 1, (int)
                            Math.round((peakTime - onset) * rate)));
                })
                .filter(excerpt -> excerpt.values.length >= Rates.second(rate));
    }

    private Figure figure(Row event, Excerpt excerpt) {
        double onset = event.get(Standard.ONSET);
        List<Marker> mark = List.of(new Marker(onset, onset + event.get(Standard.DURATION), ""));
        String type = event.get(Standard.TRIAL_TYPE);
        boolean isOscillation = event.schema().has(HfoTables.PEAK_FREQUENCY);
        // An artefact's frequency tells which band found it.
        String band = !type.equals(Hfo.ARTEFACT)
                ? type
                : event.get(HfoTables.PEAK_FREQUENCY) < MorphologyFilters.FAST_RIPPLE.lowHz()
                        ? Hfo.RIPPLE
                        : Hfo.FAST_RIPPLE;
        List<Detector.Trace> traces = detector.traces(band, excerpt.values, excerpt.rate);
        List<List<Chart.Panel>> panels = new ArrayList<>(List.of(
                List.of(new Chart.Panel("Raw, in context", raw(excerpt, new Range(0, excerpt.values.length), mark))),
                List.of(
                        new Chart.Panel("Raw", raw(excerpt, excerpt.close(), mark)),
                        new Chart.Panel("Filtered", filtered(excerpt, traces, event.get(HfoTables.THRESHOLD), mark)))));
        String lasts = "Lasts " + Numbers.rounded(1000 * event.get(Standard.DURATION), 0) + " ms, at ";
        String size = Numbers.fixed(event.get(HfoTables.AMPLITUDE), 1) + " µV";
        String title = event.get(Standard.CHANNEL) + " at " + Numbers.fixed(onset, 3) + " s: " + Hfo.singular(type);
        if (!isOscillation) {
            return new Figure(title, lasts + size + ".", new Chart.Panels(panels));
        }
        Second second = Second.around(excerpt.values, excerpt.peak, excerpt.rate);
        panels.add(List.of(
                new Chart.Panel("Stockwell map", map(excerpt, second, mark)),
                new Chart.Panel("Spectrum at the peak", spectrum(second.at(excerpt.peak)))));
        boolean withSpike = event.schema().has(HfoTables.WITH_SPIKE)
                && event.find(HfoTables.WITH_SPIKE).orElse(false);
        return new Figure(
                title,
                lasts + event.get(HfoTables.PEAK_FREQUENCY) + " Hz and " + size + (withSpike ? ", with a spike" : "")
                        + ". A true oscillation is visible in the raw trace and is an island in the map; a filtered spike is a candle that rises from the low frequencies.",
                new Chart.Panels(panels));
    }

    private static Chart raw(Excerpt excerpt, Range range, List<Marker> mark) {
        Series series = excerpt.series("", excerpt.values, range);
        return new Chart.Lines(excerpt.axis(range), Axis.around("", "µV", series.y()), List.of(series), mark);
    }

    private static Chart filtered(Excerpt excerpt, List<Detector.Trace> traces, double threshold, List<Marker> mark) {
        Range close = excerpt.close();
        Axis time = excerpt.axis(close);
        List<Series> series = new ArrayList<>();
        for (Detector.Trace trace : traces) {
            series.add(excerpt.series(
                    Numbers.rounded(trace.band().lowHz(), 0) + "–"
                            + Numbers.rounded(trace.band().highHz(), 0) + " Hz",
                    trace.filtered(),
                    close));
        }
        series.add(
                1,
                excerpt.series(
                        traces.getFirst().featureName(), traces.getFirst().feature(), close));
        series.add(2, new Series("Threshold", Series.Style.DASHED, new double[] {time.min(), time.max()}, new double[] {
            threshold, threshold
        }));
        return new Chart.Lines(
                time, Axis.around("", "µV", series.stream().map(Series::y).toArray(double[][]::new)), series, mark);
    }

    private static Chart map(Excerpt excerpt, Second second, List<Marker> mark) {
        Range close = excerpt.close();
        int rows = (second.top() - MAP_LOWEST_HZ) / MAP_STEP_HZ;
        double[][] decibels = new double[rows][MAP_COLUMNS];
        double[] power = new double[second.range().length()];
        Stockwell transform = second.transform();
        double loudest = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < rows; row++) {
            int frequency = MAP_LOWEST_HZ + row * MAP_STEP_HZ + 1;
            transform.row(frequency, power);
            for (int column = 0; column < MAP_COLUMNS; column++) {
                decibels[row][column] = Landmarks.decibels(power[
                        close.start()
                                - second.range().start()
                                + (2 * column + 1) * close.length() / (2 * MAP_COLUMNS)]);
                // The low frequencies are always far stronger, and would leave the oscillation no colours.
                loudest = frequency >= MorphologyFilters.RIPPLE.lowHz()
                        ? Math.max(loudest, decibels[row][column])
                        : loudest;
            }
        }
        double top = Double.isFinite(loudest) ? Math.ceil(loudest) : 0;
        Axis frequency = new Axis("", "Hz", MAP_LOWEST_HZ, MAP_LOWEST_HZ + rows * MAP_STEP_HZ);
        return new Chart.Image(
                excerpt.axis(close), frequency, new Axis("", "dB", top - MAP_RANGE_DB, top), decibels, List.of(), mark);
    }

    private static Chart spectrum(StockwellInstant power) {
        double[] decibels = IntStream.rangeClosed(1, power.top())
                .mapToDouble(power::power)
                .map(Landmarks::decibels)
                .toArray();
        Landmarks at = Landmarks.of(power);
        BiFunction<String, Integer, Series> point = (name, hertz) -> new Series(
                name + " " + hertz + " Hz", Series.Style.POINTS, new double[] {hertz}, new double[] {decibels[hertz - 1]
                });
        List<Series> series = List.of(
                new Series(
                        "",
                        Series.Style.LINE,
                        IntStream.rangeClosed(1, power.top()).asDoubleStream().toArray(),
                        decibels),
                point.apply("High peak", at.highPeak()),
                point.apply("Trough", at.trough()),
                point.apply("Low peak", at.lowPeak()));
        return new Chart.Lines(
                new Axis("Frequency", "Hz", 0, power.top()),
                Axis.around("", "dB re 1 µV²", decibels),
                series,
                List.of());
    }
}
