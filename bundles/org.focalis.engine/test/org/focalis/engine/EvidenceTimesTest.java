package org.focalis.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.analysis.Need;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Timeline;
import org.focalis.core.result.Standard;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.SleepStage;
import org.focalis.testkit.MemoryRecording;
import org.junit.jupiter.api.Test;

class EvidenceTimesTest {
    private static final Declaration PLAIN = Declaration.of("Title", "");
    private static final Declaration HFO = PLAIN.giving(new Evidence(Evidence.HFO, "HFOs", Standard.RATE));
    private static final Declaration OTHER = PLAIN.giving(new Evidence("other", "Other", Standard.RATE));
    private static final Span NIGHT = new Span(0, 20_000);

    private static Scope scope(List<Span> times, List<Span> seizures, Hypnogram.Bout... bouts) {
        Header header =
                Header.of("Memory", List.of(new Channel("A1", Channel.MICROVOLT, Timeline.continuous(1, 20_000))));
        Optional<Hypnogram> hypnogram = Optional.of(
                        new Hypnogram(Optional.empty(), Optional.empty(), 30, List.of(bouts)))
                .filter(_ -> bouts.length > 0);
        return new Scope(
                new MemoryRecording(header, new double[0][]),
                "",
                NIGHT,
                times,
                hypnogram,
                seizures,
                List.of(),
                List.of(),
                Map.of());
    }

    private static Hypnogram.Bout bout(double onset, double end, SleepStage stage) {
        return new Hypnogram.Bout(new Span(onset, end), stage);
    }

    private static List<Span> times(Declaration declaration, Scope scope) {
        return EvidenceTimes.of(declaration, scope, Selection.ALL).times();
    }

    @Test
    void hfosComeFromTheDeepestSleepThatLastsAndIsFurthestFromSeizures() {
        List<Span> seizure = List.of(new Span(1000, 1100));
        Hypnogram.Bout near = bout(1500, 2400, SleepStage.N3);
        assertEquals(
                List.of(new Span(15_000, 15_300)),
                times(HFO, scope(List.of(NIGHT), seizure, near, bout(15_000, 15_300, SleepStage.N3))));
        assertEquals(
                List.of(new Span(1700, 2400)),
                times(
                        HFO,
                        scope(List.of(NIGHT), seizure, near, bout(15_000, 15_270, SleepStage.N3))
                                .during(List.of(new Span(0, 9000)), List.of())));
        assertEquals(
                List.of(new Span(0, 360)),
                times(
                        HFO,
                        scope(List.of(NIGHT), List.of(), bout(0, 270, SleepStage.N2), bout(270, 360, SleepStage.N3))));
        assertEquals(List.of(NIGHT), times(HFO, scope(List.of(NIGHT), List.of(), bout(0, 900, SleepStage.W))));
        assertEquals(
                List.of(new Span(0, 880), new Span(1700, 20_000)), times(OTHER, scope(List.of(NIGHT), seizure, near)));
    }

    @Test
    void aSeizureIsNeverCountedAsTimeBetweenSeizures() {
        List<Span> clip = List.of(new Span(0, 200));
        assertEquals(List.of(new Span(0, 95)), times(HFO, scope(clip, List.of(new Span(100, 150)))));
        assertEquals(List.of(new Span(0, 15), new Span(150, 200)), times(HFO, scope(clip, List.of(new Span(20, 150)))));
        assertThrows(InputException.class, () -> times(HFO, scope(clip, List.of(new Span(1, 300)))));
    }

    @Test
    void chosenStagesTakeNoSeizureFromALineThatNeedsThem() {
        Selection staged = new Selection(
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                List.of("R"),
                Optional.empty(),
                Selection.Artefacts.KEEP);
        Scope scope = scope(List.of(new Span(0, 400)), List.of(new Span(1000, 1100)), bout(0, 400, SleepStage.R));
        assertEquals(
                List.of(NIGHT),
                EvidenceTimes.of(OTHER.needing(new Need.Seizures()), scope, staged)
                        .times());
        assertEquals(scope, EvidenceTimes.of(HFO, scope, staged));
    }
}
