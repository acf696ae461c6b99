package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.focalis.testkit.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A patient who is named all over the inputs is named in nothing that Focalis writes or prints. */
class PrivacyTest {
    private static final Pattern PATIENT =
            Pattern.compile("(?i)" + NamedFiles.NAME + "|" + NamedFiles.ID + "|mar-1961|1961-03|12/1961");

    @TempDir
    Path folder;

    private static void assertAnonymous(String where, String text) {
        // Without the zeros of UTF-16.
        String plain = text.replace("\0", "");
        Matcher found = PATIENT.matcher(plain);
        assertFalse(found.find(), () -> where + ": " + plain.substring(Math.max(0, found.start() - 150), found.end()));
    }

    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> entries = Files.walk(root)) {
            return entries.filter(Files::isRegularFile).toList();
        }
    }

    /** Too short for the optimising compiler to pay. */
    private Product.Answer run(int code, Stream<String> arguments) throws Exception {
        ProcessBuilder command = Product.in(folder)
                .command(Stream.concat(arguments, Stream.of("--verbose")).toArray());
        Product.withOptions(Product.brief(command), "-Dosgi.logfile=" + folder.resolve("out/equinox.log"));
        Product.Answer answer = Product.finish(command);
        assertEquals(code, answer.code(), answer.err());
        assertAnonymous("standard output", answer.out());
        assertAnonymous("standard error", answer.err());
        return answer;
    }

    private void assertOutputsAnonymous() throws Exception {
        for (Path file : files(folder.resolve("out"))) {
            assertAnonymous(file.toString(), file + Files.readString(file, StandardCharsets.ISO_8859_1));
            if (file.toString().endsWith(".pdf")) {
                String text = Product.in(folder).pdfText(file.toString());
                assertTrue(text.contains("A1-A2"), text);
                assertAnonymous(file.toString(), text);
            }
        }
    }

    /** Copies of all recordings, with their files of samples gone or all files cut short. */
    private List<String> broken(String name, boolean cut) throws IOException {
        Path copy = Files.createDirectory(folder.resolve(name));
        List<String> recordings = new NamedFiles(copy).write();
        for (Path file : files(copy)) {
            if (cut) {
                Bytes.cut(file, (int) Math.max(Files.size(file) / 3, Files.size(file) - 300));
            } else if (file.toString().matches(".*\\.(eeg|dat|fdt|head|21E)")) {
                Files.delete(file);
            }
        }
        return recordings.stream()
                .filter(file -> cut || file.matches(".*\\.(vhdr|lay|set|data)"))
                .map(file -> name + "/" + file)
                .toList();
    }

    @Test
    void noResultReportRefusalOrAnonymisedExportNamesThePatient() throws Exception {
        List<String> whole = new NamedFiles(folder).write();
        List<String> broken = Stream.of(
                        broken("cut", true), broken("parted", false), List.of("d.PNT", "l/participants.tsv"))
                .flatMap(List::stream)
                .toList();
        // The whole ones are runs of one recording, so that one start of the product reads them all.
        Files.writeString(
                folder.resolve("patients.tsv"),
                "recording\n" + String.join("|", whole) + "\n" + String.join("\n", broken));
        run(2, Stream.of("batch", "patients.tsv", "--to=2", "--no-report", "--out", "out/results"));
        List<String> outcomes = Product.in(folder).column("out/results/batch.tsv", "status");
        assertEquals("finished", outcomes.getFirst());
        // What is left of a cut file may still be read.
        assertTrue(Collections.frequency(outcomes, "failed") >= broken.size() - 2, outcomes.toString());

        run(0, Stream.of("report", "out/results/1"));
        String report = Files.readString(folder.resolve("out/results/1/report.html"));
        Stream.of("no motor task is marked", "BDF", "Micromed", "Nicolet", "MATLAB 5", "EEGLAB", "BIDS")
                .forEach(words -> assertTrue(report.contains(words), words));

        String said = run(0, Stream.concat(Stream.of("export", "--anonymise", "--out", "out/dataset"), whole.stream()))
                .err();
        assertTrue(said.contains("words that could be names"), said);
        assertTrue(Files.readString(folder.resolve("out/dataset/sub-01/ieeg/sub-01_task-recording_events.tsv"))
                .contains("X X"));
        assertOutputsAnonymous();
    }
}
