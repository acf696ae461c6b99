package org.focalis.ui.internal.traces;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.focalis.core.Span;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;
import org.focalis.reports.drawing.Palette;
import org.focalis.testkit.MemoryRecording;
import org.focalis.ui.internal.state.Theme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TracePageTest {
    private static final DisplayFilter NONE = new DisplayFilter(0, 0, 0, false);
    private static final Theme LIGHT = new Theme(false);

    private static Recording recording(Timeline timeline, IntToDoubleFunction signal) {
        Channel channel = new Channel("A1", Channel.MICROVOLT, timeline).withKind(ChannelKind.MACRO);
        return new MemoryRecording(Header.of("Memory", List.of(channel)), new double[][] {
            IntStream.range(0, (int) timeline.samples()).mapToDouble(signal).toArray()
        });
    }

    private static TracePage page(Recording recording, Span span, int width, double gain, DisplayFilter filter) {
        return new TracePage(recording, 0, 1, span, width, 200, gain, filter, LIGHT);
    }

    private static int[] inked(TracePage page, int column) {
        int[] pixels = page.pixels(page.envelopes());
        return IntStream.range(0, page.height())
                .filter(y -> pixels[y * page.width() + column] != Palette.PAPER)
                .toArray();
    }

    @Property(tries = 200, seed = "3")
    void aSpikeOfOneSampleKeepsItsFullHeightInItsColumn(
            @ForAll @IntRange(min = 0, max = 19_999) int at, @ForAll @IntRange(min = 20, max = 4000) int width) {
        Envelope envelope = page(
                        recording(Timeline.continuous(2000, 20_000), i -> i == at ? 77 : 0),
                        new Span(0, 10),
                        width,
                        1,
                        NONE)
                .envelopes()
                .getFirst();
        int column = (int) ((long) at * width / 20_000);
        assertEquals(77, envelope.extent(column - 1, column).orElseThrow().high(), 1e-6);
        assertEquals(
                0, envelope.extent(column + 2, width).map(Envelope.Extent::size).orElse(0.0));
    }

    @Test
    void gainAndPolarityPlaceThePeak() {
        Recording spike = recording(Timeline.continuous(1000, 10_000), i -> i == 5005 ? 1100 : 1000);
        int[] up = inked(page(spike, new Span(0, 10), 1000, 2, NONE), 500);
        int[] down = inked(page(spike, new Span(0, 10), 1000, -2, NONE), 500);
        assertArrayEquals(
                new double[] {50, 100, 100, 150},
                new double[] {up[0], up[up.length - 1], down[0], down[down.length - 1]},
                1);
    }

    @Test
    void gapsAndMissingSamplesAreBlankAndNoFilterReachesAcrossThem() {
        Timeline broken = new Timeline.Builder(100).add(0, 300).add(6, 400).build();
        Recording steps = recording(broken, i -> i < 300 ? 0 : i >= 500 && i < 550 ? Double.NaN : 1000);
        TracePage page = page(steps, new Span(0, 10), 100, 1, new DisplayFilter(1, 0, 0, false));
        Envelope envelope = page.envelopes().getFirst();
        assertArrayEquals(
                IntStream.concat(IntStream.range(30, 60), IntStream.range(80, 85))
                        .toArray(),
                IntStream.range(0, 100)
                        .filter(column -> Double.isNaN(envelope.low()[column]))
                        .toArray());
        assertEquals(0, envelope.size(), 1e-6);
        assertEquals(LIGHT.gap(), page.pixels(page.envelopes())[45]);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 50, false, 50, 0",
        "0, 0, 50, false, 10, 200",
        "0.5, 70, 0, false, 70, 100",
        "0.5, 5000, 0, false, 0.5, 100",
        "80, 500, 0, true, 200, 200",
        "80, 500, 0, true, 20, 0"
    })
    void filtersHaveSettledAtThePagesEdges(
            double high, double low, double notch, boolean steep, double hertz, double size) {
        Recording sine =
                recording(Timeline.continuous(2000, 60_000), i -> 100 * Math.sin(2 * Math.PI * hertz * i / 2000 + 1));
        assertEquals(
                size,
                page(sine, new Span(10, 20), 1000, 1, new DisplayFilter(high, low, notch, steep))
                        .envelopes()
                        .getFirst()
                        .size(),
                3);
    }

    @Test
    void aBandAboveTheRateShowsNothingInsteadOfTheRawSignal() {
        TracePage page = page(
                recording(Timeline.continuous(100, 1000), Math::sin),
                new Span(0, 10),
                100,
                1,
                new DisplayFilter(80, 500, 0, true));
        assertEquals(Optional.empty(), page.envelopes().getFirst().extent(0, 100));
    }
}
