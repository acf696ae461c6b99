package org.focalis.ui.internal.traces;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Stretch;
import org.focalis.core.recording.Timeline;
import org.focalis.dsp.IirFilter;
import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;
import org.focalis.reports.drawing.Palette;
import org.focalis.ui.internal.state.Theme;

/**
 * One page of traces, drawn into pixels off the display thread.
 *
 * @param first the top channel
 * @param width with {@code height}, in the screen's own pixels
 * @param microvoltsPerPixel below zero for negative up
 */
record TracePage(
        Recording recording,
        int first,
        int rows,
        Span span,
        int width,
        int height,
        double microvoltsPerPixel,
        DisplayFilter filter,
        Theme theme) {
    private static final int MOST_CHANNELS_AT_ONCE = 16;
    private static final int MOST_SAMPLES_AT_ONCE = 2_000_000;
    private static final int STRIP_COLUMNS = 128;

    Channel channel(int row) {
        return recording.header().channels().get(first + row);
    }

    TracePage at(Span other) {
        return new TracePage(recording, first, rows, other, width, height, microvoltsPerPixel, filter, theme);
    }

    double samples() {
        return span.duration()
                * IntStream.range(0, rows)
                        .mapToDouble(row -> channel(row).rate())
                        .sum();
    }

    /** Other signals, such as the heart's, have other sizes and units. Each is fitted to its row. */
    static boolean isToScale(Channel channel) {
        return channel.isVoltage() && (channel.kind().intracranial() || channel.kind() == ChannelKind.SCALP);
    }

    /** For each row. */
    List<Envelope> envelopes() {
        List<Envelope> envelopes =
                Stream.generate(() -> Envelope.blank(width)).limit(rows).toList();
        IntStream.range(0, rows)
                .boxed()
                .filter(row -> filter.fits(channel(row).rate()))
                .collect(Collectors.groupingBy(row -> channel(row).timeline()))
                .entrySet()
                .stream()
                .flatMap(group -> group.getValue().stream().gather(Gatherers.windowFixed(together(group.getKey()))))
                .toList()
                .parallelStream()
                .forEach(batch -> trace(batch, envelopes));
        return envelopes;
    }

    private int together(Timeline timeline) {
        return Math.clamp(
                (long) (MOST_SAMPLES_AT_ONCE / ((span.duration() + 2 * filter.margin()) * timeline.rate())),
                1,
                MOST_CHANNELS_AT_ONCE);
    }

    private void trace(List<Integer> batch, List<Envelope> envelopes) {
        Timeline timeline = channel(batch.getFirst()).timeline();
        Optional<IirFilter> active = filter.at(timeline.rate());
        double step = width / (span.duration() * timeline.rate());
        for (Stretch stretch : timeline.within(span.widened(filter.margin() + 2 / timeline.rate()))) {
            double[][] values = recording.read(
                    batch.stream().mapToInt(row -> first + row).toArray(), stretch.first(), (int) stretch.count());
            double left = (stretch.onset() - span.onset()) / span.duration() * width;
            for (int c = 0; c < values.length; c++) {
                double[] raw = values[c];
                for (Range known : Samples.finiteRuns(raw)) {
                    double[] run =
                            known.length() == raw.length ? raw : Arrays.copyOfRange(raw, known.start(), known.stop());
                    envelopes
                            .get(batch.get(c))
                            .add(
                                    active.map(chosen -> chosen.zeroPhase(run)).orElse(run),
                                    left + known.start() * step,
                                    step);
                }
            }
        }
    }

    /** By row from the top. Time without signal is grey. */
    int[] pixels(List<Envelope> envelopes) {
        int[] pixels = new int[width * height];
        Arrays.fill(pixels, theme.of(Palette.PAPER));
        double rowHeight = (double) height / rows;
        int[] colours = theme.electrodes(recording.header().channels());
        double[] centres = envelopes.stream().mapToDouble(Envelope::centre).toArray();
        double[] gains = IntStream.range(0, rows)
                .mapToDouble(row -> isToScale(channel(row))
                        ? 1 / microvoltsPerPixel
                        : Math.signum(microvoltsPerPixel)
                                * 0.9
                                * rowHeight
                                / Math.max(1e-6, envelopes.get(row).size()))
                .toArray();
        IntStream.range(0, Math.ceilDiv(width, STRIP_COLUMNS)).parallel().forEach(strip -> {
            Range columns = new Range(strip * STRIP_COLUMNS, Math.min(width, (strip + 1) * STRIP_COLUMNS));
            for (int row = 0; row < rows; row++) {
                shadeGaps(
                        envelopes.get(row),
                        columns,
                        new Range((int) (row * rowHeight), (int) Math.min(height, Math.ceil((row + 1) * rowHeight))),
                        pixels);
            }
            for (int row = 0; row < rows; row++) {
                stroke(
                        envelopes.get(row),
                        columns,
                        (row + 0.5) * rowHeight + centres[row] * gains[row],
                        gains[row],
                        colours[first + row],
                        pixels);
            }
        });
        return pixels;
    }

    private void shadeGaps(Envelope envelope, Range columns, Range lines, int[] pixels) {
        for (int column = columns.start(); column < columns.stop(); column++) {
            for (int y = lines.start(); Double.isNaN(envelope.low()[column]) && y < lines.stop(); y++) {
                pixels[y * width + column] = theme.gap();
            }
        }
    }

    /** A stroke is one pixel high at least. Its two ends are as dark as it covers their pixels. */
    private void stroke(Envelope envelope, Range columns, double zero, double gain, int colour, int[] pixels) {
        double[] tops = gain > 0 ? envelope.high() : envelope.low();
        double[] bottoms = gain > 0 ? envelope.low() : envelope.high();
        for (int column = columns.start(); column < columns.stop(); column++) {
            double top = zero - tops[column] * gain - 0.25;
            double bottom = zero - bottoms[column] * gain + 0.25;
            double lacking = Math.max(0, 1 - (bottom - top)) / 2;
            top = Math.max(0, top - lacking);
            bottom = Math.min(height - 1e-6, bottom + lacking);
            if (bottom > top) {
                int from = (int) top;
                int to = (int) bottom;
                blend(pixels, from * width + column, colour, Math.min(bottom, from + 1) - top);
                for (int y = from + 1; y < to; y++) {
                    pixels[y * width + column] = colour;
                }
                if (to > from) {
                    blend(pixels, to * width + column, colour, bottom - to);
                }
            }
        }
    }

    private static void blend(int[] pixels, int at, int colour, double share) {
        int ink = (int) (256 * share);
        int under = pixels[at];
        int redAndBlue = ((colour & 0xFF00FF) * ink + (under & 0xFF00FF) * (256 - ink)) >>> 8;
        int green = ((colour & 0xFF00) * ink + (under & 0xFF00) * (256 - ink)) >>> 8;
        pixels[at] = (redAndBlue & 0xFF00FF) | (green & 0xFF00);
    }
}
