package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files in and out again. */
class ExchangeTest extends ProductTest {
    private static final String ZURICH = "bids/zurich-hfo-clip";

    @ParameterizedTest
    @CsvSource({
        "formats/nihon-kohden/MB0400FU.EEG, Nihon Kohden, 25",
        "formats/brainvision/test.eeg, BrainVision, 32",
        "formats/micromed/File_micromed_1.TRC, Micromed, 64",
        "formats/neuralynx, Neuralynx, 6",
        "formats/persyst/sub-pt1_ses-02_task-monitor_acq-ecog_run-01_clip2.lay, Persyst, 83",
        "formats/blackrock/Test_anonymized.ns3, Blackrock, 5",
        "formats/nicolet/test_nicolet_raw.data, Nicolet, 29",
        "formats/eeglab/test_raw_2021.set, EEGLAB, 3",
        "hfo/ripplelab/TestFile_01.mat, RIPPLELAB, 3",
        "bids/tiny-eeg, BIDS, 69",
        "movement/gripforce-bids, BIDS, 10"
    })
    void eachFormatIsRecognisedAndReadInTheProduct(String name, String format, int channels) throws Exception {
        Product.Answer answer = focalis.succeed("info", SharedData.file(name), "--json", "--statistics");
        assertContains(answer.json().get("format").asText(), format);
        assertEquals(channels, answer.json().findValues("sd").size());
        assertTrue(answer.err().lines().allMatch(line -> line.startsWith("Warning: ")), answer.err());
    }

    @Test
    void aBidsDatasetBringsItsEventsAndItsHeaderWinsOverItsSidecar() throws Exception {
        JsonNode info = focalis.succeed("info", SharedData.file(ZURICH), "--json", "--statistics")
                .json();
        assertTrue(info.get("annotations").findValuesAsText("text").contains("ripple_AHR3-4"));
        // channels.tsv says V, and the header µV.
        assertEquals(-67.5505188, info.at("/channels/0/first/0").asDouble(), 1e-5);
        focalis.refuse("holds no recording", "info", SharedData.file("bids/ieeg-visual-sidecars"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.edf", "out.bdf", "out.vhdr", "dataset"})
    void aSelectionKeepsItsSamplesGapsAndAnnotations(String target) throws Exception {
        Path source = SharedData.file("formats/edf/test_merged.edf");
        focalis.succeed(
                "export",
                source,
                "--montage",
                "bipolar",
                "--channels",
                "A1-A2,B*",
                "--from",
                2,
                "--seizure",
                "43201..43203",
                "--out",
                target);
        JsonNode info =
                focalis.succeed("info", target, "--json", "--statistics").json();
        assertEquals(
                List.of("2014-04-29T10:19:46", "43198.0", "6.0", "A1-A2", "5120"),
                Stream.of(
                                "/start",
                                "/segments/1/onset",
                                "/segments/1/duration",
                                "/channels/0/name",
                                "/channels/0/samples")
                        .map(key -> info.at(key).asText())
                        .toList());
        assertEquals(
                List.of(43_199.0),
                info.get("annotations")
                        .valueStream()
                        .filter(mark -> mark.get("text").asText().equals("seizure"))
                        .map(mark -> mark.get("onset").asDouble())
                        .toList());
        focalis.succeed("export", source, "--channels", "A1,A2", "--from", 2, "--to", 3, "--out", "pair.csv");
        String[] first = Files.readAllLines(folder.resolve("pair.csv")).get(1).split(",");
        assertEquals(
                Double.parseDouble(first[1]) - Double.parseDouble(first[2]),
                info.at("/channels/0/first/0").asDouble(),
                0.01);
    }

    @Test
    void aBidsSidecarTakesBadContactsOutUnlessTheUserSaysOtherwise() throws Exception {
        Files.writeString(folder.resolve("bad.csv"), "name,status\nA3,bad\n");
        Files.writeString(folder.resolve("good.csv"), "name,status\na3,good\n");
        focalis.succeed(
                "export", focalis.simulate("p.edf", "duration=3"), "--implantation", "bad.csv", "--out", "dataset");
        assertContains(
                focalis.succeed("run", "hfo.ste", "dataset", "--out", "one", "--no-report")
                        .err(),
                "bipolar, 6 channels");
        assertContains(
                focalis.succeed(
                                "run",
                                "hfo.ste",
                                "dataset",
                                "--implantation",
                                "good.csv",
                                "--out",
                                "two",
                                "--no-report")
                        .err(),
                "bipolar, 8 channels");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.edf", "out.csv", "dataset"})
    void anAnonymisedExportHoldsNoNameIdOrDate(String target) throws Exception {
        byte[] bytes = Files.readAllBytes(SharedData.file("formats/edf/test_utf8_annotations.edf"));
        System.arraycopy("ID4711042 F 12-MAR-1961 Zyxwa_Doe".getBytes(StandardCharsets.US_ASCII), 0, bytes, 8, 33);
        Files.write(folder.resolve("Zyxwa.edf"), bytes);
        Files.writeString(folder.resolve("marks.csv"), "onset,type\n1,Zyxwa ID4711042 seizure on 10.12.2009\n");
        focalis.succeed("export", "Zyxwa.edf", "--events", "marks.csv", "--anonymise", "--out", "anonymous/" + target);
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(folder.resolve("anonymous"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                all.append(folder.relativize(file)).append(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        assertContains(all.toString(), "X X seizure on X");
        assertEquals(
                List.of(),
                Stream.of("Zyxwa", "4711042", "MAR-1961", "10.12.09", "DEC-2009", "20091210", "2009-12")
                        .filter(secret -> all.indexOf(secret) >= 0)
                        .toList());
    }

    /** The workbook is read as the XML that it is, and then as an implantation table, whose names it holds. */
    @Test
    void aResultBecomesAWorkbookWithoutFormulasAndBidsEvents() throws Exception {
        Files.writeString(folder.resolve("pairs.csv"), "name,active,reference\n=A1,A1,A2\nother,A'1,A'2\n");
        Path file = focalis.simulate("p.edf", "hfo_rate=60");
        focalis.briefly("localise", file, "--montage", "pairs.csv", "--out", "out", "--no-report");
        focalis.succeed("export", "out", "--out", "out.xlsx");
        StringBuilder xml = new StringBuilder();
        try (ZipFile zip = new ZipFile(folder.resolve("out.xlsx").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                xml.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        assertContains(xml.toString(), ">=A1</t>", "hfo.stockwell events", "This recording is simulated.");
        assertEquals(-1, xml.indexOf("<f>"));
        focalis.refuse("none of its contacts", "info", file, "--implantation", "out.xlsx");
        focalis.succeed("export", "out", "--out", "all_events.tsv");
        assertEquals(
                focalis.table("out/hfo.stockwell/events.tsv").size()
                        + focalis.table("out/hfo.morphology/events.tsv").size()
                        + focalis.table("out/spikes.envelope/events.tsv").size(),
                focalis.table("all_events.tsv").size());
        assertEquals(
                "µV", focalis.json("all_events.json").at("/amplitude/Units").asText());
    }
}
