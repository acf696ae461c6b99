package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunTest extends ProductTest {
    @Test
    void thePublishedExampleGivesItsSevenEvents() throws Exception {
        focalis.succeed(
                "run", "hfo.stockwell", SharedData.file("hfo/burnos2014/example.csv"), "--rate", 2000, "--out", "out");
        assertEquals(
                List.of("4.883", "4.9455", "13.0065", "14.819", "17.6485", "20.7175", "21.4145"),
                focalis.column("out/events.tsv", "onset"));
        assertTrue(Files.readString(folder.resolve("out/events.tsv"))
                .startsWith("onset\tduration\ttrial_type\tchannel\tpeak_time\tpeak_frequency\tamplitude\t"));
        assertEquals(
                "HL1-HL2\tgood\t30\t7\t14\ttrue\t1\t5",
                Files.readAllLines(folder.resolve("out/channels.tsv")).get(1));
        JsonNode provenance = focalis.json("out/provenance.json");
        assertEquals(
                List.of("3", "2000", "recorded"),
                Stream.of("/parameters/factor", "/selection/given/rate", "/montage")
                        .map(key -> provenance.at(key).asText())
                        .toList());
        assertTrue(provenance.get("bundles").has("org.focalis.detectors.hfo"));
    }

    @Test
    void aSelectionLimitsChannelsAndTimeAndKeepsTheRecordingsClock() throws Exception {
        focalis.briefly(
                "run",
                "hfo.morphology",
                focalis.simulate("p.edf", "hfo_rate=60"),
                "--out",
                "out",
                "--montage",
                "average",
                "--channels",
                "a1,A'*",
                "--from",
                "23:00:08",
                "--to",
                18,
                "--no-report");
        assertEquals(List.of("A1", "A'1", "A'2", "A'3", "A'4", "A'5"), focalis.column("out/channels.tsv", "name"));
        assertEquals(Set.of("10"), Set.copyOf(focalis.column("out/channels.tsv", "analysed_seconds")));
        DoubleSummaryStatistics onsets = focalis.column("out/events.tsv", "onset").stream()
                .mapToDouble(Double::parseDouble)
                .summaryStatistics();
        assertTrue(onsets.getCount() > 0 && onsets.getMin() >= 8 && onsets.getMax() < 18, onsets.toString());
    }

    @Test
    void aGapIsNotCountedAsSignalAndAFileCutShortGivesWhatIsWhole() throws Exception {
        byte[] whole = Files.readAllBytes(SharedData.file("formats/edf/test_merged.edf"));
        Files.write(folder.resolve("cut.edf"), Arrays.copyOf(whole, whole.length - 1000));
        assertContains(
                focalis.succeed("run", "hfo.ste", "cut.edf", "--channels", "A*", "--out", "out")
                        .err(),
                "cut off",
                "upper edge is cut from 500 to 244 Hz");
        assertEquals(Set.of("11"), Set.copyOf(focalis.column("out/channels.tsv", "analysed_seconds")));
    }

    @ParameterizedTest
    @CsvSource({"recorded, good flat good good", "bipolar, flat flat good"})
    void aFlatChannelGetsAStatusAndStopsNothing(String montage, String statuses) throws Exception {
        Random random = new Random(0);
        Files.writeString(
                folder.resolve("flat.csv"),
                "B1,B2,B3,B4\n"
                        + Stream.generate(() -> 3 * random.nextGaussian() + ",0.0," + 3 * random.nextGaussian() + ","
                                        + 3 * random.nextGaussian() + "\n")
                                .limit(6000)
                                .collect(Collectors.joining()));
        focalis.briefly("localise", "flat.csv", "--rate", 2000, "--montage", montage, "--out", "out");
        for (String table : List.of("out/channels.tsv", "out/hfo.stockwell/channels.tsv")) {
            assertEquals(statuses, String.join(" ", focalis.column(table, "status")));
            assertEquals("n/a", focalis.column(table, "rank").get(1));
        }
    }

    @Test
    void anEloquentChannelStaysOutOfTheMorphologyAreaAndIsListed() throws Exception {
        Path file = focalis.simulate("p.edf", "hfo_rate=60", "duration=8");
        Files.writeString(
                folder.resolve("contacts.csv"),
                "Name;Eloquent\r\n"
                        + Stream.of("A1", "A2", "A3", "A'1", "A'2", "A'3")
                                .map(name -> name + ";x\r\n")
                                .collect(Collectors.joining()),
                StandardCharsets.UTF_16);
        assertContains(
                focalis.briefly(
                                "run",
                                "hfo.morphology",
                                file,
                                "--implantation",
                                "contacts.csv",
                                "--out",
                                "out",
                                "--no-report")
                        .out(),
                "is empty",
                "eloquent and therefore outside the area: A");
        assertEquals(Set.of("false"), Set.copyOf(focalis.column("out/channels.tsv", "in_area")));
    }

    @Test
    void labelsStayTextInBothReports() throws Exception {
        Random random = new Random(0);
        Files.writeString(
                folder.resolve("odd.csv"),
                "<script>x</script>,Ж&é,仰卧\n"
                        + Stream.generate(() -> random.nextGaussian() + "," + random.nextGaussian() + ",1.5\n")
                                .limit(4000)
                                .collect(Collectors.joining()));
        focalis.succeed("run", "hfo.ste", "odd.csv", "--rate", 2000, "--out", "out");
        String html = Files.readString(folder.resolve("out/report.html"));
        assertContains(html, "&lt;script&gt;x", "Ж&amp;é", "仰卧");
        assertEquals(
                0,
                javax.xml.parsers.DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(folder.resolve("out/report.html").toFile())
                        .getElementsByTagName("script")
                        .getLength());
        assertContains(focalis.pdfText("out/report.pdf"), "<script>x</script>", "Ж&é", "[U+4EF0][U+5367]");
    }

    /** Its samples take 160 MB as doubles. */
    @Test
    void aRecordingLargerThanTheHeapRuns() throws Exception {
        Path file = focalis.simulate("long.edf", "duration=1000");
        ProcessBuilder command =
                focalis.command("run", "hfo.ste", file, "--out", "out", "--set", "epoch=60", "--threads", 2);
        Product.Answer answer = Product.finish(Product.withOptions(command, "-Xmx96m"));
        assertEquals(0, answer.code(), answer.err());
        assertEquals(Set.of("1000"), Set.copyOf(focalis.column("out/channels.tsv", "analysed_seconds")));
    }

    @Test
    void aStoppedRunIsNeverTakenForFinishedAndTheSameCommandRunsAgain() throws Exception {
        Object[] command = {
            "run", "hfo.morphology", focalis.simulate("p.edf", "duration=5"), "--out", "out", "--no-report"
        };
        Process process = Product.brief(focalis.command(command)).start();
        assertContains(process.errorReader().readLine(), "Montage");
        process.toHandle().destroy();
        assertNotEquals(0, process.waitFor());

        assertFalse(Files.exists(folder.resolve("out/provenance.json")));
        focalis.briefly(command);
        assertFalse(Files.exists(folder.resolve("out/unfinished")));
    }
}
