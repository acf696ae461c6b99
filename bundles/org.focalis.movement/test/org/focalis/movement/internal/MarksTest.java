package org.focalis.movement.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.focalis.core.Span;
import org.focalis.core.analysis.Analysis;
import org.junit.jupiter.api.Test;

class MarksTest {
    private static final Analysis ERDS = new ErdsAnalysis();

    private static String meaning(String name, MarkNames.Purpose purpose) {
        Meaning meaning = new MarkNames(Optional.empty(), List.of(), purpose).of(name);
        return meaning instanceof Meaning.Movement movement ? movement.label() : meaning.toString();
    }

    @Test
    void onlyNamesOfMovementsSpeakForThemselves() {
        Map.of(
                        "Left bicep",
                        "left bicep",
                        "HAND_R",
                        "right hand",
                        "both feet",
                        "both feet",
                        "Rest",
                        "REST",
                        "left hand end",
                        "END",
                        "left temporal spike",
                        "OTHER",
                        "left arm jerk",
                        "OTHER",
                        "Left",
                        "OTHER",
                        "Movement",
                        "OTHER",
                        "sleep movement left leg",
                        "OTHER")
                .forEach(
                        (name, expected) -> assertEquals(expected, meaning(name, MarkNames.Purpose.SIDED_TASKS), name));
        assertEquals("left leg", meaning("sleep movement left leg", MarkNames.Purpose.SLEEP));
        assertEquals("SEIZURE", meaning("Motor onset", MarkNames.Purpose.SLEEP));
    }

    @Test
    void aMappingTakesNamesAsTheyAreTypedAndAWrongOneIsAnsweredWithThoseFound() {
        Session session = new Session(1, 1, 200, 0).marked(100, 8, 9, 2, "Stimulus/S  1", "go, right", "left hand");
        session.run(ERDS, "marks= stimulus/* = Fist L ; GO, Right=right fist;")
                .says("6 movements from the marks 'Stimulus/S  1' as left fist and 'go, right' as right fist.");
        session.refuses(
                "no mark is named 'T1'; the names found are 'Stimulus/S  1' (3), 'go, right' (3)",
                ERDS,
                "marks=T1=rest");
        session.refuses("is not NAME=MEANING", ERDS, "marks=left hand");
        session.refuses("two meanings", ERDS, "marks=left hand=rest,left*=left fist");
    }

    @Test
    void aRefusalThatMayReachAReportQuotesNoFreeText() {
        new Session(1, 1, 60, 0).refuses("there are no marks", ERDS);
        new Session(1, 1, 60, 0)
                .marked(5, 5, 3, 0, "T1")
                .marked(1, 1, 1, 0, "Mr Smith wakes")
                .refuses("the names found are 'T1' (3). Say", new MrcpAnalysis());
    }

    @Test
    void aMarkWithoutAnOffsetEndsAtItsEndMarkOrTheNextMarkOrTheAssumedTime() {
        Session session = new Session(1, 1, 100, 0)
                .marked(10, 5, 2, 0, "left hand", "left hand end")
                .marked(20, 1, 3, 0, "left hand", "rest", "rest")
                .marked(30, 1, 1, 0.001, "left hand");
        Marks marks = Marks.require(session.configured(ERDS, "duration=3"), MarkNames.Purpose.TASKS);
        assertEquals(List.of(new Span(10, 15), new Span(20, 21), new Span(30, 33)), marks.moving());
        assertEquals(List.of(new Span(21, 30)), marks.rests());
        session.says("No offset is marked for 2 movements");
    }

    @Test
    void movementsInSeizuresOrMarkedTwiceOrOutsideAreLeftOutAloud() {
        Session session =
                new Session(1, 1, 200, 0).marked(100, 20, 6, 2, "left hand").marked(100.3, 1, 1, 2, "Left Hand");
        session.marked(161, 1, 1, 3, "artifact").seizures.add(new Span(139, 150));
        session.run(ERDS)
                .says("3 movements from")
                .says("marked artefact: 2")
                .says("same kind: 1")
                .says("outside the selected signal: 1");
    }

    @Test
    void restKeepsAwayFromEveryMarkAndComesNearerOnlyIfItMust() {
        Session session = new Session(1, 1, 400, 0)
                .marked(10, 20, 20, 2, "left hand", "T2")
                .configured(ERDS);
        Marks marks = Marks.require(session, MarkNames.Purpose.TASKS);
        Rest rest = Rest.require(session, marks, session.times(), 10, _ -> true);
        assertEquals(
                List.of(new Span(0, 5), new Span(17, 25), new Span(37, 45)),
                rest.spans().subList(0, 3));
        session.says("5 s or more from them");
        new Session(1, 1, 60, 0).marked(0, 3, 20, 2, "left hand").refuses("there is no rest", ERDS);
    }

    @Property(tries = 100, seed = "1")
    void aSpanIsSplitIntoWhatTheCutsHoldAndWhatTheyLeave(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Supplier<List<Span>> draw = () -> random.ints(6, 0, 50)
                .mapToObj(onset -> new Span(onset, onset + random.nextInt(8)))
                .toList();
        List<Span> spans = Spans.union(draw.get());
        List<Span> cuts = draw.get();
        for (double time = 0.5; time < 60; time++) {
            double at = time;
            Predicate<List<Span>> holds = some -> some.stream().anyMatch(span -> span.contains(at));
            assertEquals(holds.test(spans) && holds.test(cuts), holds.test(Spans.both(spans, cuts)));
            assertEquals(holds.test(spans) && !holds.test(cuts), holds.test(Spans.without(spans, cuts)));
        }
    }
}
