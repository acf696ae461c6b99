package org.focalis.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.SleepStage;
import org.focalis.testkit.MemoryRecording;
import org.focalis.testkit.ReaderContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionTest {
    private static final LocalDateTime EVENING = LocalDateTime.parse("2024-05-30T23:59:00.5");

    @TempDir
    Path folder;

    private static Header hours(int hours) {
        return Header.of("", List.of(new Channel("A1", "", Timeline.continuous(1, 3600L * hours))))
                .withStart(Optional.of(EVENING));
    }

    private static Recording run(double startSeconds, String... labels) {
        MemoryRecording recording = MemoryRecording.labelled(labels);
        return new MemoryRecording(
                recording
                        .header()
                        .withStart(Optional.of(EVENING.plusSeconds((long) startSeconds)))
                        .withAnnotations(List.of(new Annotation(0.05, 0, "mark"))),
                recording.values());
    }

    private Recording joined(Recording... runs) throws IOException {
        Bench bench = new Bench(folder);
        return new Recordings(bench.catalog()).open(bench.inputs(runs));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "90.5|90.5",
                "90,5 s|90.5",
                "23:59:00|0",
                "23:59:30.5|30",
                "0:01|119.5",
                "2024-05-31T00:00:00|59.5",
                "2024-05-31 00:00|59.5"
            })
    void timesAreSecondsOrClockTimesAcrossMidnight(String text, double seconds) {
        assertEquals(seconds, new Times(hours(2)).within("--from", text), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "2, -1, outside",
        "2, 7200, outside",
        "2, 12:00, outside",
        "2, soon, no time",
        "2, 25:00, no time",
        "50, 12:00, more than one day"
    })
    void otherTimesAreRefused(int hours, String text, String cause) {
        assertTrue(assertThrows(InputException.class, () -> new Times(hours(hours)).within("--from", text))
                .getMessage()
                .contains(cause));
    }

    @Test
    void channelsAreChosenByNameOrPattern() {
        Montaged montaged = new Montaged("recorded", MemoryRecording.labelled("EEG A01-Ref", "A'1", "B1", "B2", "b1"));
        assertEquals(List.of(0, 2, 3), ChannelChoice.of(montaged, List.of("B*", " a1")));
        assertEquals(List.of(1, 4), ChannelChoice.of(montaged, List.of("A’1", "b1")));
        assertTrue(assertThrows(InputException.class, () -> ChannelChoice.of(montaged, List.of("B22")))
                .getMessage()
                .contains("Did you mean 'B2'?"));
    }

    @Test
    void seizuresComeFromAnnotationsAndOptions() {
        List<Annotation> marks = List.of(
                new Annotation(10, 0, "sleep onset"),
                new Annotation(20, 0, "interictal spikes"),
                new Annotation(100, 0, "eeg sz start"),
                new Annotation(130, 0, "Seizure"),
                new Annotation(190, 0, "seizure END"),
                new Annotation(200, 0, "post-ictal"),
                new Annotation(1000, 45, "Crise"),
                new Annotation(2000, 0, "EEG onset"));
        assertEquals(
                List.of(new Span(100, 190), new Span(1000, 1045), new Span(2000, 2120), new Span(3000, 3010)),
                Seizures.find(hours(1).withAnnotations(marks), List.of("3000..3010"), notice -> {}));
    }

    @Test
    void otherWordsReplaceTheUsualOnesButNotTheUsersMarks() {
        List<Annotation> marks = List.of(
                new Annotation(100, 0, "sz? (detector)"),
                new Annotation(300, 0, "ПРИСТУП 1"),
                new Annotation(340, 0, "seizure end"),
                new Annotation(600, 20, "De\u0301but_EEG"),
                new Annotation(900, 30, "seizure"),
                new Annotation(1200, 0, "приступы"),
                new Annotation(1500, 0, "ab"));
        List<String> notices = new ArrayList<>();
        assertEquals(
                List.of(new Span(300, 340), new Span(600, 620), new Span(900, 930)),
                Seizures.find(
                        hours(1).withAnnotations(marks),
                        List.of(),
                        List.of("приступ", "début EEG", "a.*("),
                        notices::add));
        assertEquals("Seizure words that are in no annotation: 'a.*('.", notices.getFirst());
    }

    @Test
    void filesJoinByTheirClocksWhateverTheirOrderAndThatOfTheirChannels() throws IOException {
        Recording recording = joined(run(60, "A1", "A2"), run(0, "A2", "A1"));
        ReaderContract.check(recording);
        assertEquals(
                List.of(new Span(0, 0.1), new Span(60, 60.1)),
                recording.header().segments());
        assertEquals(60.05, recording.header().annotations().getLast().onset());
        assertArrayEquals(new double[] {40, 1}, recording.read(new int[] {0}, 9, 2)[0]);
    }

    @Test
    void filesWithOneStartFollowEachOtherWithAGap() throws IOException {
        Header header = joined(run(0, "A1"), run(0, "A1")).header();
        assertEquals(
                List.of(0.0, 10.1),
                header.runs().stream().map(run -> run.span().onset()).toList());
        assertEquals(1, header.warnings().size());
        assertThrows(InputException.class, () -> joined(run(0, "A1"), run(60, "B1")));
    }

    private static Optional<Hypnogram> night(SleepStage... stages) {
        return Optional.of(new Hypnogram(
                Optional.empty(),
                Optional.empty(),
                30,
                IntStream.range(0, stages.length)
                        .mapToObj(i -> new Hypnogram.Bout(new Span(3600.0 * i, 3600.0 * (i + 1)), stages[i]))
                        .toList()));
    }

    @Test
    void neighbouringStagesJoinAndIntervalsKeepAwayFromSeizuresAndArtefacts() {
        List<Span> sleep = TimeChoice.inStages(
                new Span(0, 21_000),
                night(SleepStage.N2, SleepStage.W, SleepStage.W, SleepStage.N2, SleepStage.N3, SleepStage.R),
                List.of("n2", "N3"));
        assertEquals(List.of(new Span(0, 3600), new Span(10_800, 18_000)), sleep);
        Header header = hours(6).withAnnotations(List.of(new Annotation(14_500, 100, "Artefact")));
        List<String> warnings = new ArrayList<>();
        assertEquals(
                List.of(new Span(11_000, 14_000), new Span(14_600, 17_600)),
                TimeChoice.intervals("6x3000", sleep, header, List.of(new Span(100, 200)), warnings::add));
        assertEquals(List.of("Only 2 of the 6 intervals asked for could be found."), warnings);
        assertThrows(
                InputException.class, () -> TimeChoice.inStages(new Span(0, 9), night(SleepStage.W), List.of("N3")));
    }

    @Test
    void aWindowThatSpansTwoStagesHasNoneButAnEventHasThatOfItsOnset() {
        StageSplit split = new StageSplit(night(SleepStage.W, SleepStage.N2).orElseThrow());
        BiFunction<Schema, Double, String> stage = (table, onset) -> split.withStage(
                        table.row().with(Standard.ONSET, onset).with(Standard.DURATION, 16.0))
                .get(Standard.STAGE);
        assertEquals(
                List.of("W", "n/a", "N2", "W", "other"),
                List.of(
                        stage.apply(Standard.WINDOWS, 3584.0),
                        stage.apply(Standard.WINDOWS, 3590.0),
                        stage.apply(Standard.WINDOWS, 3600.0),
                        stage.apply(Standard.EVENTS, 3590.0),
                        stage.apply(Standard.EVENTS, 9000.0)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "onset,duration,trial_type/90,30,seizure",
                "Marks of ward 3;;/;;/Start;End;Type/90,0;120;seizure",
                "Seizure onset,Seizure end/00:00:30.5,00:01:00.5",
                "Date,Time,Duration (s),Event/31.05.2024,00:00:30.5,30,seizure"
            })
    void anEventsTableIsReadAsPeopleTypeIt(String text) throws IOException {
        assertEquals(
                List.of(new Annotation(90, 30, "seizure")),
                EventTable.addTo(hours(2), Files.writeString(folder.resolve("marks.csv"), text.replace('/', '\n')))
                        .annotations());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Jane Doe seizure onset|X X seizure onset",
                "born 12.03.1961, id 4711042|X X, X X",
                "3 May 1961|X",
                "Stimulus/S 12|Stimulus/S 12",
                "fr_PHR1-2|fr_X-2",
                "Müller 仰卧|X X",
                "Sleep stage N2|Sleep stage N2"
            })
    void anonymisingKeepsOnlyClinicalWords(String text, String kept) {
        Header header = Anonymiser.apply(hours(1).withAnnotations(List.of(new Annotation(0, 0, text))));
        assertEquals(kept, header.annotations().getFirst().text());
        assertEquals(Optional.of(LocalDateTime.parse("1985-01-01T23:59:00.5")), header.start());
    }

    @Test
    void aDateWithoutItsFormatAndAForeignCodePageAreRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("marks.csv"), "onset,type\n45443.00069,seizure\n");
        assertTrue(assertThrows(InputException.class, () -> EventTable.addTo(hours(20), file))
                .getMessage()
                .contains("lost their format"));
        Files.writeString(file, "onset,type\n1,приступ\n", Charset.forName("windows-1251"));
        assertTrue(assertThrows(InputException.class, () -> EventTable.addTo(hours(20), file))
                .getMessage()
                .contains("Save it as UTF-8"));
    }

    @Test
    void anExcerptStartsAtItsFirstSampleAndKeepsItsGaps() {
        Recording excerpt = new Excerpt(run(0, "A1", "A2"), List.of(new Span(0.02, 0.04), new Span(0.07, 0.09)));
        ReaderContract.check(excerpt);
        assertArrayEquals(new double[] {3, 4, 8, 9}, excerpt.read(new int[] {0}, 0, 4)[0]);
        assertEquals(0.05, excerpt.header().segments().get(1).onset(), 1e-9);
        assertEquals(0.03, excerpt.header().annotations().getFirst().onset(), 1e-9);
        assertEquals(
                Optional.of(EVENING.plusNanos(20_000_000)), excerpt.header().start());
    }

    @Test
    void aDeadContactIsFoundBeforeAMontageHidesIt() throws IOException {
        MemoryRecording recording = MemoryRecording.labelled("A1", "A2");
        Arrays.fill(recording.values()[1], 7);
        assertEquals(
                List.of(Optional.empty(), Optional.of("flat")),
                FlatContacts.marked(joined(recording)).header().channels().stream()
                        .map(Channel::fault)
                        .toList());
    }

    @Test
    void otherWordsReachAnExportAndAClustersWorker() {
        Selection selection = Selection.ALL.withSeizureWords(List.of("crisis"));
        Header header = hours(1).withAnnotations(
                        List.of(new Annotation(100, 0, "Crisis 1"), new Annotation(130, 0, "crisis end")));
        Header exported = header.withAnnotations(
                Seizures.inUsualWords(header, selection.seizureWords()).toList());
        assertEquals(List.of(new Span(100, 130)), Seizures.find(exported, List.of(), _ -> {}));
        assertEquals(selection, Json.parse(Json.line(selection), Path.of("order"), Selection.class, 0));
    }
}
