package org.focalis.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Stretch;
import org.focalis.core.recording.Timeline;
import org.junit.jupiter.api.Test;

class TimelineTest {
    @Property(seed = "1", tries = 300)
    void spansThatAbutShareNoSampleAndLoseNone(
            @ForAll @DoubleRange(min = 1, max = 40_000) @net.jqwik.api.constraints.Scale(3) double rate,
            @ForAll long seed) {
        Random random = new Random(seed);
        List<Stretch> stretches = new ArrayList<>();
        double onset = 0;
        long first = 0;
        for (int i = 0; i < 4; i++) {
            long count = 1 + random.nextInt(2_000_000_000);
            stretches.add(new Stretch(onset, first, count));
            onset += count / rate + (random.nextBoolean() ? 0 : 1000 * random.nextDouble());
            first += count;
        }
        Timeline timeline = new Timeline(rate, stretches);
        double[] cuts = DoubleStream.concat(DoubleStream.of(0, timeline.end()), random.doubles(6, 0, timeline.end()))
                .sorted()
                .toArray();
        long next = 0;
        for (int i = 1; i < cuts.length; i++) {
            for (Stretch piece : timeline.within(new Span(cuts[i - 1], cuts[i]))) {
                assertEquals(next, piece.first());
                assertEquals(
                        List.of(piece.first() + "+" + piece.count()),
                        timeline.within(timeline.span(piece)).stream()
                                .map(again -> again.first() + "+" + again.count())
                                .toList());
                next += piece.count();
            }
        }
        assertEquals(timeline.samples(), next);
    }

    @Test
    void aGapTakesUpTimeAndHoldsNoSamples() {
        Timeline timeline = new Timeline(10, List.of(new Stretch(0, 0, 20), new Stretch(5, 20, 10)));
        assertEquals(List.of(), timeline.within(new Span(2, 5)));
        assertEquals(List.of(new Stretch(1.5, 15, 5), new Stretch(5, 20, 2)), timeline.within(new Span(1.5, 5.2)));
        assertThrows(
                IllegalArgumentException.class,
                () -> new Timeline(10, List.of(new Stretch(0, 0, 20), new Stretch(1, 20, 10))));
    }

    @Test
    void segmentsAreTheTimesAtWhichAnyChannelHasSignal() {
        Channel broken = new Channel("a", "", new Timeline(10, List.of(new Stretch(0, 0, 20), new Stretch(5, 20, 10))));
        Channel fast = new Channel("b", "", Timeline.continuous(100, 300));
        assertEquals(
                List.of(new Span(0, 3), new Span(5, 6)),
                Header.of("", List.of(broken, fast)).segments());
    }

    @Test
    void anAnnotationWithAnImpossibleTimeIsAnInstantOrLeftOutWithAWarning() {
        Header plain = Header.of("", List.of(new Channel("a", "", Timeline.continuous(100, 300))));
        Annotation sound = new Annotation(-2, 5, "before the start");
        assertEquals(List.of(), plain.withAnnotations(List.of(sound)).warnings());
        Header marked = plain.withAnnotations(List.of(
                new Annotation(1, -1, "back"),
                new Annotation(Double.NaN, 1, "nowhere"),
                new Annotation(2, Double.POSITIVE_INFINITY, "endless"),
                sound));
        assertEquals(
                List.of(sound, new Annotation(1, 0, "back"), new Annotation(2, 0, "endless")), marked.annotations());
        assertEquals(1, marked.warnings().size());
    }
}
