package org.focalis.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.focalis.core.InputException;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Result;
import org.focalis.core.result.Signature;
import org.focalis.core.result.Standard;
import org.focalis.engine.CommandText;
import org.focalis.engine.Engine;
import org.focalis.engine.Export;
import org.focalis.engine.Exports;
import org.focalis.engine.Inputs;
import org.focalis.engine.RecordingOutput;
import org.focalis.engine.Recordings;
import org.focalis.engine.Request;
import org.focalis.engine.ResultExport;
import org.focalis.engine.SavedResult;
import org.focalis.engine.Selection;
import org.focalis.testkit.MemoryRecording;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** Labels, marks and comments that look like markup, formulas, separators or paths stay text in every output. */
class UsersTextTest {
    private static final List<String> TEXTS = List.of(
            "<script>a&b",
            "=1+1",
            "a\tb",
            "\"q\" 'r', s",
            "../../up",
            "Жα仰卧",
            "$(touch x)`y`",
            "]]>\uffff\u0007z",
            "#1;\\n");
    private static final Selection EVERY_CHANNEL = new Selection(
            Optional.of("recorded"),
            List.of("*"),
            Optional.empty(),
            Optional.empty(),
            List.of(),
            List.of(),
            Optional.empty(),
            Selection.Artefacts.KEEP);

    private static Path root;
    private static Path folder;
    private static Inputs inputs;
    private static SavedResult saved;

    /** Every channel has a label of {@link #TEXTS} and one ripple, and each text is a mark too. */
    @BeforeAll
    static void run(@TempDir Path temporary) throws IOException {
        root = temporary;
        // So deep that a path made of a label would still lie under the root.
        folder = Files.createDirectories(root.resolve("a/b/c"));
        ByteBuffer frames = ByteBuffer.allocate(2 * TEXTS.size() * 10_000).order(ByteOrder.LITTLE_ENDIAN);
        Random noise = new Random(0);
        for (int i = 0; frames.hasRemaining(); i++) {
            double time = Math.floorDiv(i, TEXTS.size()) / 1000.0 - i % TEXTS.size();
            frames.putShort((short) (10 * noise.nextGaussian()
                    + (time > 1 && time < 1.08 ? 200 * Math.sin(2 * Math.PI * 140 * time) : 0)));
        }
        Files.write(folder.resolve("in.eeg"), frames.array());
        Files.writeString(
                folder.resolve("in.vmrk"),
                "Brain Vision Data Exchange Marker File, Version 1.0\n[Common Infos]\nCodepage=UTF-8\n[Marker Infos]\n"
                        + entries("Mk%1$d=,%2$s,%1$d001,1,0\n"));
        inputs = new Inputs(List.of(Files.writeString(
                folder.resolve("in.vhdr"),
                "Brain Vision Data Exchange Header File Version 1.0\n[Common Infos]\nCodepage=UTF-8\nDataFormat=BINARY\nNumberOfChannels="
                        + TEXTS.size()
                        + "\nSamplingInterval=1000\n[Binary Infos]\nBinaryFormat=INT_16\n[Channel Infos]\n"
                        + entries("Ch%d=%s,,1,µV\n"))));
        new Engine(Clinic.CATALOG).run(request(EVERY_CHANNEL), Clinic.QUIET).close();
        saved = SavedResult.open(Clinic.CATALOG, folder.resolve("result"), inputs.files());
    }

    private static String entries(String layout) {
        return IntStream.range(0, TEXTS.size())
                .mapToObj(i ->
                        String.format(Locale.ROOT, layout, i + 1, TEXTS.get(i).replace(",", "\\1")))
                .collect(Collectors.joining());
    }

    private static Request request(Selection selection) {
        return new Request(
                "hfo.ste",
                inputs,
                selection,
                Map.of("spikes", "false"),
                0,
                1,
                new Request.Output(folder.resolve("result"), false, false));
    }

    @AfterAll
    static void noTextHasChosenAPath() throws IOException {
        saved.close();
        for (Path entry : Stored.bytes(root).keySet()) {
            String name = root.relativize(entry).toString();
            assertTrue(name.matches("|a|a/b|a/b/c(/(in|out|result)[\\w./-]*)?") && !name.contains("up"), name);
        }
    }

    /** What a page or a sheet cannot hold is a space there. */
    private static String shown(String text) {
        return text.replaceAll("[\t\u0007\uffff]", " ");
    }

    private static List<String> texts(Document document, String tag) {
        NodeList found = document.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> found.item(i).getTextContent())
                .toList();
    }

    private static void assertHoldsAll(List<String> cells) {
        TEXTS.forEach(text -> assertTrue(cells.contains(shown(text)), text + " in " + cells));
    }

    private static String printed(String... command) throws Exception {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), text);
        return text;
    }

    private static Path report(String name) {
        Result signed = saved.reviewed(
                Map.of(),
                Optional.of(new Signature(TEXTS.getFirst(), String.join("\n", TEXTS), "2026-01-02T03:04:05Z")),
                List.of());
        Exports.report(Clinic.CATALOG, signed, folder.resolve(name));
        return folder.resolve(name);
    }

    @Test
    void tablesAndJsonKeepEveryLetter() throws IOException {
        Result result = saved.found();
        assertEquals(TEXTS, result.provenance().selection().channels());
        assertEquals(
                TEXTS,
                result.tables().rows("channels").stream()
                        .map(row -> row.get(Standard.NAME))
                        .toList());
        assertEquals(
                Set.copyOf(TEXTS),
                result.tables().rows("events").stream()
                        .map(row -> row.get(Standard.CHANNEL))
                        .collect(Collectors.toSet()));
        String table = Files.readString(folder.resolve("result/channels.tsv"));
        Stream.of("\n\"a\tb\"\tgood", "\n\"\"\"q\"\" 'r', s\"\tgood", "\nЖα仰卧\tgood")
                .forEach(row -> assertTrue(table.contains(row), table));
    }

    @Test
    void aWebPageAndItsFiguresHoldThemAsText() throws Exception {
        Document page = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(report("out.html").toFile());
        assertEquals(List.of(), texts(page, "script"));
        Stream.of("td", "p", "text").forEach(tag -> assertHoldsAll(texts(page, tag)));
    }

    @Test
    void aPdfHoldsThemAsPopplerReadsIt() throws Exception {
        List<String> lines = printed(
                        "pdftotext", "-raw", "-enc", "UTF-8", report("out.pdf").toString(), "-")
                .lines()
                .toList();
        for (String text : TEXTS) {
            String expected = shown(text).replaceAll(" +", " ").replace("仰卧", "[U+4EF0][U+5367]");
            assertTrue(lines.contains(expected), "the comment " + expected + " in " + lines);
            assertTrue(
                    lines.stream().anyMatch(line -> line.contains(expected + " good")),
                    "the label " + expected + " in " + lines);
        }
    }

    @Test
    void aWorkbookHoldsThemAsStringsAndHasNoFormula() throws Exception {
        Path file = new ResultExport(folder.resolve("result"), folder.resolve("out.xlsx"), false)
                .run()
                .getFirst();
        List<String> strings = new ArrayList<>();
        try (ZipFile book = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(book.entries())) {
                Document part = DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(book.getInputStream(entry));
                assertEquals(List.of(), texts(part, "f"));
                strings.addAll(texts(part, "t"));
            }
        }
        assertHoldsAll(strings);
    }

    private static Header exported(String name) {
        new Export(inputs, Selection.ALL, folder.resolve(name), false, "01", false).run(Clinic.CATALOG, Clinic.QUIET);
        try (Recording recording =
                new Recordings(Clinic.CATALOG).join(List.of(folder.resolve(name)), ReadOptions.NONE.withRate(1000))) {
            assertEquals(
                    Collections.nCopies(TEXTS.size(), 10_000L),
                    recording.header().channels().stream()
                            .map(channel -> channel.timeline().samples())
                            .toList());
            return recording.header();
        }
    }

    private static List<String> labels(Header header) {
        return header.channels().stream()
                .map(Channel::name)
                .map(UsersTextTest::shown)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.vhdr", "out-bids", "out.edf"})
    void anExportedRecordingGivesThemBack(String name) {
        Header header = exported(name);
        List<String> expected = TEXTS.stream().map(UsersTextTest::shown).toList();
        assertEquals(
                expected,
                header.annotations().stream()
                        .map(Annotation::text)
                        .filter(text -> !text.equals("New Segment"))
                        .map(UsersTextTest::shown)
                        .toList());
        // EDF's labels are ASCII.
        assertEquals(
                name.endsWith("edf")
                        ? TEXTS.stream()
                                .map(text -> text.replaceAll("[^ -~]", "?"))
                                .toList()
                        : expected,
                labels(header));
    }

    @Test
    void labelsThatEdfWouldMakeAlikeAreRefused() {
        String message = assertThrows(
                        InputException.class,
                        () -> new RecordingOutput(Clinic.CATALOG, Clinic.QUIET, "01")
                                .write(MemoryRecording.labelled("Б1", "Ж1"), folder.resolve("out-alike.edf"), false))
                .getMessage();
        assertTrue(message.contains("Б1 and Ж1 could not be told apart"), message);
    }

    @Test
    void noHeadingOrMarkOfACsvExportIsAFormula() throws IOException {
        assertEquals(
                TEXTS.stream().map(text -> shown(text).replace("=1", "'=1")).toList(), labels(exported("out.csv")));
        assertTrue(Files.readString(folder.resolve("out_events.tsv")).contains("\t'=1+1\n"));
    }

    @Test
    void thePrintedCommandGivesAShellTheSameWords() throws Exception {
        Selection odd = new Selection(
                Optional.empty(),
                TEXTS,
                Optional.empty(),
                Optional.empty(),
                List.of(),
                List.of(),
                Optional.empty(),
                Selection.Artefacts.AUTO);
        Path script = Files.writeString(
                folder.resolve("out.sh"), "focalis() { printf '%s\\n' \"$@\"; }\n" + CommandText.of(request(odd)));
        assertEquals(
                List.of("--channels", String.join(",", TEXTS)),
                printed("sh", script.toString()).lines().toList().subList(3, 5));
    }
}
