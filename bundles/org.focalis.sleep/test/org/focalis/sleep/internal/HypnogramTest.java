package org.focalis.sleep.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Settings;
import org.focalis.core.format.Confidence;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.HypnogramFormat;
import org.focalis.core.sleep.SleepStage;
import org.focalis.testkit.Bytes;
import org.focalis.testkit.ExpectedValues;
import org.focalis.testkit.Fuzz;
import org.focalis.testkit.Readings;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HypnogramTest {
    @TempDir
    Path folder;

    private static Hypnogram read(Path file, Map<String, String> settings) {
        byte[] head = BinaryFile.head(file, 4096);
        HypnogramFormat format = Stream.<HypnogramFormat>of(new XmlHypnogram(), new TableHypnogram())
                .filter(candidate -> candidate.recognise(file, head) != Confidence.NO)
                .findFirst()
                .orElseThrow();
        return format.read(file, Settings.of(format.parameters(), settings));
    }

    private Hypnogram read(String text, String... setting) throws IOException {
        return read(
                Files.writeString(folder.resolve("night.txt"), text.replace('~', '\n')),
                setting.length == 0 ? Map.of() : Map.of(setting[0], setting[1]));
    }

    private static String bouts(Hypnogram hypnogram) {
        return hypnogram.bouts().stream()
                .map(bout -> bout.stage().id() + " " + Numbers.exact(bout.span().onset()) + "-"
                        + Numbers.exact(bout.span().end()))
                .collect(Collectors.joining(", "));
    }

    static List<Path> realFiles() throws IOException {
        try (Stream<Path> files = Files.walk(SharedData.file("sleep"))) {
            return files.filter(file -> file.toString().matches(".*\\.(txt|csv|tsv|xml)"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("realFiles")
    void realFilesMatchTheirExpectedCounts(Path file) throws IOException {
        // Neither the BIDS table nor its sidecar says what 4 means.
        Hypnogram hypnogram =
                read(file, file.toString().endsWith("events.tsv") ? Map.of("stage_codes", "aasm") : Map.of());
        ExpectedValues expected = ExpectedValues.of(file);
        assertEquals(expected.start(), hypnogram.start());
        assertEquals(expected.json().get("epoch_seconds").asDouble(), hypnogram.epochSeconds());
        for (SleepStage stage : SleepStage.values()) {
            assertEquals(
                    30 * expected.json().at("/counts/" + stage.id()).asDouble(),
                    hypnogram.bouts().stream()
                            .filter(bout -> bout.stage() == stage)
                            .mapToDouble(bout -> bout.span().duration())
                            .sum(),
                    stage.id());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "W~N2~N2~R",
                "Night of ward 3~~stage~wake~~n2~N2~rem~",
                "W,N2,N2,REM",
                "W~2~2~R",
                "# 0: Wake, 2: N2, 4: REM~0~2.0~2.0~4",
                "Epoch;Stage~1;Wach~2;S2~3;S2~4;REM",
                "0 W~30 N2~60 N2~90 R",
                "onset,duration,trial_type~0,30,Sleep stage W~30,60,Sleep stage 2~40,3,Movement~90,30,Sleep stage R",
                "Time,Stage~23:59:30,W~00:00:00,N2~00:01:00,R",
                "Date;Time;Stage~30.05.2024;11:59:30 PM;W~31.05.2024;12:00:00 AM;N2~31.05.2024;12:00:30 AM;N2~31.05.2024;12:01:00 AM;R",
                "start,stage~06/05/2024 23:59:30,W~06/06/2024 00:00:00,N2~06/06/2024 00:00:30,N2~06/06/2024 00:01:00,R"
            })
    void everyUsualSpellingGivesTheSameNight(String text) throws IOException {
        assertEquals("W 0-30, N2 30-90, R 90-120", bouts(read(text)));
    }

    @Test
    void numberCodesMeanWhatTheUserOrTheSidecarSays() throws IOException {
        assertEquals("W 0-30, R 30-60, other 60-90", bouts(read("0~4~9", "stage_codes", "aasm")));
        assertEquals("W 0-30, N3 30-60, R 60-90", bouts(read("0~4~5", "stage_codes", "rk")));
        assertEquals("N3 0-30, W 30-60", bouts(read("1~5", "stage_codes", "1=N3,5=W")));
        assertThrows(InputException.class, () -> read("0~4~5", "stage_codes", "aasm"));
        Files.writeString(folder.resolve("night.json"), "{\"stage\": {\"Levels\": {\"0\": \"Wake\", \"4\": \"REM\"}}}");
        assertEquals("W 0-20, R 20-40", bouts(read("onset,duration,stage~0,20,0~20,20,4")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0~2~4|--stage-codes",
                "W~N2~nap~N2|line 3",
                "stage_a,stage_b~W,W~N1,N2|--stage-column",
                "start,stage~06/05/2024 22:00:00,W~06/05/2024 22:00:30,N1|2024-05-06 or 2024-06-05",
                "onset,duration,stage~0,60,W~30,30,N1|two stages are scored at 30 s",
                "<PSGAnnotation><ScoredEvents>|cut off or damaged",
                "<!DOCTYPE a [<!ENTITY e SYSTEM \"night.json\">]><CMPStudyConfig><SleepStage>&e;</SleepStage></CMPStudyConfig>|damaged"
            })
    void whatIsAmbiguousIsRefusedWithTheOptionThatSettlesIt(String text, String cause) {
        String message = assertThrows(InputException.class, () -> read(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void onlyAnnotationsThatAreStagesCount() {
        Header header = Header.of("", List.of())
                .withAnnotations(List.of(
                        new Annotation(0, 30, "Sleep stage W"),
                        new Annotation(3, 0.001, "Stimulus/S1"),
                        new Annotation(30, 60, "Sleep stage 4"),
                        new Annotation(90, 30, "Movement time")));
        assertEquals(
                "W 0-30, N3 30-90, other 90-120",
                bouts(new AnnotationHypnogram().embedded(header).orElseThrow()));
    }

    @Property(seed = "1", tries = 400)
    void anyTextGivesAHypnogramOrARefusal(@ForAll @Size(max = 30) List<@From("pieces") String> pieces)
            throws IOException {
        Path file = Files.writeString(Files.createTempFile("night", ".txt"), String.join("", pieces));
        try {
            assertFalse(new TableHypnogram()
                    .read(file, Settings.of(new TableHypnogram().parameters(), Map.of()))
                    .bouts()
                    .isEmpty());
        } catch (InputException refusal) {
            assertTrue(refusal.getMessage().endsWith("."));
        } finally {
            Files.delete(file);
        }
    }

    @Provide
    Arbitrary<String> pieces() {
        return Arbitraries.of(
                "W",
                "N2",
                "R",
                "\n",
                "\n",
                "\n",
                ",",
                ",",
                ";",
                " ",
                "30",
                "4",
                "-1",
                "#",
                "\"",
                "22:00:00",
                "1/2/2024 ",
                "onset",
                "duration",
                "epoch",
                "stage",
                "event");
    }

    @Tag(Fuzz.TAG)
    @ParameterizedTest
    @ValueSource(
            strings = {
                "# 0: Wake, 2: N2, 4: REM~Epoch length: 30 s~Epoch;Stage~1;0~2;2~3;2~4;4~",
                "onset,duration,trial_type~0,30,Sleep stage W~30,60,Sleep stage 2~40,3,Movement~90,30,Sleep stage R~",
                "Start Time: 30.05.2024 23:59:30~~23:59:30,000; Wake~00:00:00,000; N2~00:00:30,000; REM~",
                "start,stage~06/05/2024 23:59:30,W~06/06/2024 00:00:00,N2~06/06/2024 00:00:30,R~",
                "<CMPStudyConfig><EpochLength>30</EpochLength>~<SleepStage>0</SleepStage>~<SleepStage>2</SleepStage>~</CMPStudyConfig>",
                "<PSGAnnotation><ClockTime>00.00.00 22.00.00</ClockTime>~<ScoredEvent><EventConcept>Wake|0</EventConcept><Start>0</Start><Duration>30</Duration></ScoredEvent>~<ScoredEvent><EventConcept>REM sleep|5</EventConcept><Start>30</Start><Duration>60</Duration></ScoredEvent>~</PSGAnnotation>"
            })
    void damageGivesANightOrARefusal(String text) throws IOException {
        Path file = folder.resolve("night.txt");
        HypnogramFormat format = text.startsWith("<") ? new XmlHypnogram() : new TableHypnogram();
        Fuzz.bytes(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8), input -> {
            format.recognise(Files.write(file, input), BinaryFile.head(file, 4096));
            List<Hypnogram.Bout> bouts = format.read(file, Settings.of(format.parameters(), Map.of()))
                    .bouts();
            assertTrue(IntStream.range(1, bouts.size())
                    .allMatch(i ->
                            bouts.get(i - 1).span().end() <= bouts.get(i).span().onset()));
        });
    }

    @Tag(Fuzz.TAG)
    @Test
    void damageToTheSidecarOfCodesGivesANightOrARefusal() throws IOException {
        Path table = Files.writeString(folder.resolve("night.tsv"), "onset\tstage\n0\t0\n30\t4\n");
        Path sidecar = Files.writeString(
                folder.resolve("night.json"), "{\"stage\": {\"Levels\": {\"0\": \"Wake\", \"4\": \"REM\"}}}");
        Fuzz.file(sidecar, () -> read(table, Map.of()));
    }

    @Test
    void aLegendPaddedWithBlanksIsRead() {
        assertEquals(
                Map.of(0, SleepStage.W, 4, SleepStage.R),
                StageCodes.typed("0=Wake" + " ".repeat(500_000) + ",4=REM").meanings());
    }

    @Test
    void whatIsPastALimitIsRefused() throws IOException {
        assertEquals("N2 5183970-5184000", bouts(read("onset,duration,stage~5183970,30,N2")));
        Readings.assertRefused("more than 60 days", () -> read("onset,duration,stage~5183970,60,N2"));
        IntFunction<String> nested = depth -> "<CMPStudyConfig>" + "<a>".repeat(depth - 2)
                + "<SleepStage>2</SleepStage>" + "</a>".repeat(depth - 2) + "</CMPStudyConfig>";
        assertEquals("N2 0-30", bouts(read(nested.apply(Limits.NESTING))));
        Readings.assertRefused("more than 64 levels of nesting", () -> read(nested.apply(Limits.NESTING + 1)));
        Path large = Bytes.grow(Files.writeString(folder.resolve("large.xml"), nested.apply(2)), 16_000_001);
        Readings.assertRefused("larger than 16 MB", () -> read(large, Map.of()));
    }

    /** Each would give a night of N2 if its entity were resolved. */
    @Test
    void xmlResolvesNoEntity() throws IOException {
        Path code = Files.writeString(folder.resolve("code"), "2");
        Path types = Files.writeString(folder.resolve("types.dtd"), "<!ENTITY x '2'>");
        for (String declaration : List.of(
                "[<!ENTITY x SYSTEM '" + code.toUri() + "'>]",
                "SYSTEM '" + types.toUri() + "'",
                "[<!ENTITY % p SYSTEM '" + types.toUri() + "'> %p;]",
                "[<!ENTITY x '2'>]")) {
            Readings.assertRefused(
                    "Export the scoring again",
                    () -> read("<!DOCTYPE CMPStudyConfig " + declaration
                            + "><CMPStudyConfig><SleepStage>&x;</SleepStage></CMPStudyConfig>"));
        }
    }
}
