package org.focalis.ictal.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.focalis.core.Span;
import org.focalis.core.recording.Timeline;
import org.junit.jupiter.api.Test;

class RestTest {
    private static List<Rest.Group> groups(Ward ward) {
        Ground ground = new Ground(ward);
        return new Rest(ward, ground).groups(Seizures.usable(ward, ground, 10, 30, 0), 6);
    }

    private static Ward ward(Timeline timeline, double... onsets) {
        return new Ward(timeline, List.of(new double[0]), onsets);
    }

    @Property(seed = "1", tries = 200)
    void noSectionMeetsAGapASeizureOrTheTenMinutesAfterOne(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int seconds = random.nextInt(5, 2000);
        Timeline timeline = new Timeline.Builder(200)
                .add(0, 200L * seconds)
                .add(seconds + random.nextDouble(50), random.nextLong(400_000))
                .build();
        Ward ward = ward(
                timeline,
                DoubleStream.concat(
                                DoubleStream.of(random.nextDouble(seconds)), random.doubles(random.nextInt(3), 0, 4000))
                        .sorted()
                        .toArray());
        List<Section> rest = groups(ward).getFirst().rest();
        for (Section section : rest) {
            assertEquals(1, timeline.within(section.read()).size());
            assertEquals(
                    1,
                    rest.stream()
                            .filter(other -> other.span()
                                    .overlap(section.span().widened(-1e-6))
                                    .isPresent())
                            .count());
            assertTrue(ward.seizures().stream()
                    .allMatch(seizure -> section.read()
                            .overlap(new Span(seizure.onset(), seizure.end() + 600))
                            .isEmpty()));
        }
        boolean asPublished = rest.size() == 12
                && rest.stream()
                        .allMatch(section -> section.span().duration() > 39.9
                                && ward.seizures().stream()
                                        .allMatch(seizure -> section.span()
                                                .overlap(seizure.widened(119.9))
                                                .isEmpty()));
        assertTrue(asPublished
                || rest.isEmpty()
                || ward.said.stream().anyMatch(sentence -> sentence.contains("little rest")));
        assertTrue(rest.size() >= Rest.LEAST || ward.seizures().getFirst().onset() < 6 || seconds < 6);
    }

    @Test
    void cleanTimeBeforeTheSeizureComesFirst() {
        Ward ward = ward(Timeline.continuous(200, 200 * 5000), 900, 3000);
        ward.artefacts = List.of(new Span(100, 200));
        List<Rest.Group> groups = groups(ward);
        assertEquals(
                List.of(2),
                groups.stream().map(group -> group.seizures().size()).toList());
        assertEquals(
                12,
                groups.getFirst().rest().stream()
                        .filter(section -> section.span().end() <= 780
                                && section.span()
                                        .overlap(ward.artefacts.getFirst())
                                        .isEmpty())
                        .count());
        assertEquals(List.of(), ward.said);
    }
}
