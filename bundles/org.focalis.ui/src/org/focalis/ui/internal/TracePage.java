package org.focalis.ui.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import org.focalis.core.Band;
import org.focalis.core.Span;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Stretch;
import org.focalis.core.recording.Timeline;
import org.focalis.dsp.Filter;
import org.focalis.dsp.IirDesign;

/**
 * One page of traces, drawn into pixels off the display thread.
 *
 * @param first the top channel
 * @param microvoltsPerPixel the gain; positive is up
 * @param band the pass band; empty for the signal as it is
 */
record TracePage(
        Recording recording,
        int first,
        int rows,
        Span span,
        int width,
        int height,
        double microvoltsPerPixel,
        Optional<Band> band) {
    private static final int[] ELECTRODE_COLOURS = {0x1B2733, 0x0B5C7A, 0x2E6B34, 0x6B3A86};
    private static final int GAP_COLOUR = 0xE6E8EB;
    private static final int FILTER_ORDER = 4;
    private static final int CHANNELS_AT_ONCE = 16;

    static int colourOf(List<Channel> channels, int index) {
        int changes = (int) IntStream.rangeClosed(1, index)
                .filter(i ->
                        !channels.get(i).electrode().equals(channels.get(i - 1).electrode()))
                .count();
        return ELECTRODE_COLOURS[changes % ELECTRODE_COLOURS.length];
    }

    double x(double time) {
        return (time - span.onset()) / span.duration() * width;
    }

    double rowHeight() {
        return (double) height / rows;
    }

    /** By row from the top. Time without signal is grey. */
    int[] render() {
        int[] pixels = new int[width * height];
        Arrays.fill(pixels, GAP_COLOUR);
        List<Channel> channels = recording.header().channels();
        for (int row = 0; row < rows; row++) {
            Timeline timeline = channels.get(first + row).timeline();
            for (Stretch stretch : timeline.within(span.widened(1 / timeline.rate()))) {
                int from = Math.clamp((long) x(stretch.onset()), 0, width);
                int to = Math.clamp((long) Math.ceil(x(timeline.span(stretch).end())), from, width);
                for (int y = (int) (row * rowHeight()); y < Math.min(height, Math.ceil((row + 1) * rowHeight())); y++) {
                    Arrays.fill(pixels, y * width + from, y * width + to, 0xFFFFFF);
                }
            }
        }
        IntStream.range(first, first + rows)
                .boxed()
                .collect(Collectors.groupingBy(c -> channels.get(c).timeline()))
                .forEach((timeline, group) -> group.stream()
                        .gather(Gatherers.windowFixed(CHANNELS_AT_ONCE))
                        .forEach(batch -> draw(timeline, batch, pixels)));
        return pixels;
    }

    private void draw(Timeline timeline, List<Integer> batch, int[] pixels) {
        double rate = timeline.rate();
        Optional<Band> possible = band.filter(wanted -> wanted.lowHz() < 0.4 * rate);
        if (band.isPresent() && possible.isEmpty()) {
            return;
        }
        Optional<Filter> filter = possible.map(wanted ->
                IirDesign.butterworth(FILTER_ORDER, wanted.lowHz(), Math.min(wanted.highHz(), 0.48 * rate), rate));
        // The filter settles outside the page.
        double margin = possible.map(wanted -> 3 / wanted.lowHz()).orElse(0.0) + 1 / rate;
        for (Stretch stretch : timeline.within(span.widened(margin))) {
            double[][] values = recording.read(
                    batch.stream().mapToInt(Integer::intValue).toArray(), stretch.first(), (int) stretch.count());
            for (int c = 0; c < values.length; c++) {
                double[] raw = values[c];
                double[] shown = filter.map(active -> active.zeroPhase(raw)).orElse(raw);
                trace(shown, x(stretch.onset()), width / (span.duration() * rate), batch.get(c), pixels);
            }
        }
    }

    /** Fills each pixel column from the lowest to the highest point of the line in it, so no spike vanishes. */
    private void trace(double[] values, double left, double step, int channel, int[] pixels) {
        double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(0);
        double centre = (channel - first + 0.5) * rowHeight();
        double[] top = new double[width];
        double[] bottom = new double[width];
        Arrays.fill(top, Double.POSITIVE_INFINITY);
        Arrays.fill(bottom, Double.NEGATIVE_INFINITY);
        for (int i = 1; i < values.length; i++) {
            double x0 = left + (i - 1) * step;
            double y0 = centre - (values[i - 1] - mean) / microvoltsPerPixel;
            double slope = (values[i - 1] - values[i]) / microvoltsPerPixel / step;
            for (int column = (int) Math.max(0, x0);
                    column < Math.min(width, x0 + step) && !Double.isNaN(slope);
                    column++) {
                double entry = y0 + slope * Math.max(0, column - x0);
                double exit = y0 + slope * Math.min(step, column + 1 - x0);
                top[column] = Math.min(top[column], Math.min(entry, exit));
                bottom[column] = Math.max(bottom[column], Math.max(entry, exit));
            }
        }
        int colour = colourOf(recording.header().channels(), channel);
        for (int column = 0; column < width; column++) {
            for (int y = (int) Math.max(0, top[column]); y <= Math.min(height - 1, bottom[column]); y++) {
                pixels[y * width + column] = colour;
            }
        }
    }
}
