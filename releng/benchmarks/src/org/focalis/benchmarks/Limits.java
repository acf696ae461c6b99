package org.focalis.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Whole commands on files just past each limit, in a heap of 256 MB, and on files at the limits. The baseline is {@code info} on a small file. */
public final class Limits {
    private static final int CHANNELS = 4096;
    private static final int SECONDS = 60 * 86_400;
    private static final int EVENTS = 10_000_000;
    private static final int ROWS = 500_000;
    private static final int REPEATS = 2;
    private static final String SMALL_HEAP = "256m";

    /** The least that the launcher gives. */
    private static final String USUAL_HEAP = "1280m";

    private final String focalis;
    private final LimitFiles files;
    private double baseline = Double.NaN;

    private Limits(String focalis, Path scratch) {
        this.focalis = focalis;
        this.files = new LimitFiles(scratch);
    }

    /** Takes the launcher and a scratch folder. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Limits limits = new Limits(arguments[0], Path.of(arguments[1]).toAbsolutePath());
        System.out.printf(
                Locale.ROOT, "%-46s %6s %8s %8s %14s%n", "input", "heap", "wall, s", "CPU, s", "CPU / baseline");
        limits.files.edf("small.edf", 2, 2000, 10, 0);
        limits.measure("baseline", SMALL_HEAP, "", "info small.edf");
        limits.recordings();
        limits.events();
        limits.documents();
        limits.atTheLimits();
    }

    private void recordings() throws IOException, InterruptedException {
        refuse("EDF, 4097 channels", "info " + files.edf("a.edf", CHANNELS + 1, 1, 1, 0));
        refuse("EDF, 50,001 Hz", "info " + files.edf("a.edf", 1, 50_001, 1, 0));
        refuse("EDF+, 60 days and a second", "info " + files.edf("a.edf", 1, 1, SECONDS + 1, 1));
        refuse(
                "text, 4097 channels",
                "info --rate 2000 " + files.text("a.csv", "", 300, _ -> "1.5,".repeat(CHANNELS) + "2\n"));
        refuse("text, 60 days and a second", "info --rate 1 " + files.text("a.csv", "", SECONDS + 1, _ -> "1.5\n"));
        refuse("Neuralynx, 4097 files", "info " + files.neuralynx(CHANNELS + 1));
        refuse(
                "two files, 61 days together",
                "info " + files.edf("a.edf", 1, 1, SECONDS / 2, 0) + " "
                        + files.edf("b.edf", 1, 1, SECONDS / 2 + 86_400, 0));
        refuse("MAT, 2 billion cells", "info " + files.cells(2_000_000_000));
    }

    private void events() throws IOException, InterruptedException {
        refuse("EDF+, 10 million annotations and 100", "info " + files.edf("a.edf", 1, 1, EVENTS / 100 + 1, 100));
        refuse("BrainVision, 10 million markers and 1", "info " + files.brainVision(EVENTS + 1));
        String table = eventTable(EVENTS + 1);
        refuse("events table, 10 million rows and 1", "run hfo.ste small.edf --out out --events " + table);
        refuse("compare, the same table", "compare " + table + " " + table);
        String implantation = "run hfo.ste small.edf --out out --implantation ";
        refuse("implantation, 500,001 rows", implantation + files.text("a.csv", "name\n", ROWS, n -> "A" + n + "\n"));
        refuse("XLSX, 500,001 rows", implantation + files.workbook(ROWS, "<row><c><v>1</v></c><c><v>2</v></c></row>"));
        refuse("XLSX, 1 GB unpacked", implantation + files.workbook(1_000_000, "<a/>".repeat(250)));
        refuse("XLSX, 100,000 levels", implantation + files.workbook(100_000, "<a>"));
    }

    private void documents() throws IOException, InterruptedException {
        refuse("hypnogram, 60 days and an epoch", "info " + hypnogram(SECONDS / 30 + 1));
        refuse(
                "XML, 60 days and an epoch",
                "info "
                        + files.text(
                                "a.xml",
                                "<CMPStudyConfig>",
                                SECONDS / 30 + 2,
                                n -> n > SECONDS / 30 ? "</CMPStudyConfig>" : "<SleepStage>2</SleepStage>\n"));
        refuse("XML, 1 million levels", "info " + files.text("a.xml", "<CMPStudyConfig>", 1_000_000, _ -> "<a>"));
        refuse("XML, 300 MB", "info " + files.text("a.xml", "<CMPStudyConfig>", 3_000_000, _ -> "<a/>".repeat(25)));
        String model = "run hfo.classify small.edf --out out --set model=";
        refuse("model, 300 MB", model + files.text("model.json", "{", 3_000_000, _ -> " ".repeat(100)));
        refuse(
                "model, 21 million values",
                model + files.text("model.json", "{\"a\":[", 210_000, _ -> "0.123456,".repeat(100)));
        files.text("study/study.json", "{\"a\":", 1_000_000, _ -> "[");
        refuse("study, 1 million levels", "train study --out out");
    }

    private void atTheLimits() throws IOException, InterruptedException {
        measure(
                "at the limit: EDF, 4096 channels at 50 kHz",
                SMALL_HEAP,
                "",
                "info " + files.edf("a.edf", CHANNELS, 50_000, 1, 0));
        measure(
                "at the limit: EDF, 60 days of 200 × 2 kHz",
                SMALL_HEAP,
                "",
                "info " + files.edf("a.edf", 200, 2000, SECONDS, 0));
        measure("at the limit: Neuralynx, 4096 files", SMALL_HEAP, "", "info " + files.neuralynx(CHANNELS));
        measure("at the limit: hypnogram, 60 days", SMALL_HEAP, "", "info " + hypnogram(SECONDS / 30));
        measure(
                "at the limit: EDF+, 10 million annotations",
                USUAL_HEAP,
                "",
                "info " + files.edf("a.edf", 1, 1, EVENTS / 100, 100));
        measure("at the limit: BrainVision, 10 million markers", USUAL_HEAP, "", "info " + files.brainVision(EVENTS));
        measure(
                "at the limit: events table, 10 million rows",
                USUAL_HEAP,
                "",
                "info small.edf --events " + eventTable(EVENTS));
    }

    private String eventTable(int rows) throws IOException {
        return files.text(
                "a.tsv",
                "onset\tduration\ttrial_type\tchannel\n",
                rows,
                n -> n % 10 + "." + n + "\t0.05\tripple\tA1\n");
    }

    private String hypnogram(int epochs) throws IOException {
        return files.text("a.csv", "onset,duration,stage\n", epochs, n -> 30 * n + ",30,N" + (1 + n / 20 % 3) + "\n");
    }

    private void refuse(String title, String command) throws IOException, InterruptedException {
        measure(title, SMALL_HEAP, "limit", command);
    }

    /** @param refusal a word of the one line that must refuse it; empty if it must work */
    private void measure(String title, String heap, String refusal, String command)
            throws IOException, InterruptedException {
        List<Cost> costs = new ArrayList<>();
        Path measured = files.folder().resolve("time.txt");
        while (costs.size() < (heap.equals(SMALL_HEAP) ? REPEATS : 1)) {
            ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                                    Stream.of("time", "-q", "-f", "%e %U %S", "-o", measured.toString(), focalis),
                                    Arrays.stream(command.split(" ", 0)))
                            .toList())
                    .directory(files.folder().toFile())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD);
            builder.environment().put("FOCALIS_JAVA_OPTIONS", "-Xmx" + heap);

            Process process = builder.start();
            String said = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
            int code = process.waitFor();
            double[] seconds = Arrays.stream(Files.readString(measured).strip().split(" ", 0))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            costs.add(new Cost(seconds[0], seconds[1] + seconds[2], 0, said));
            if (refusal.isEmpty() ? code != 0 : code != 2 || said.lines().count() != 1 || !said.contains(refusal)) {
                throw new IOException(title + " ended with " + code + ": " + said);
            }
        }
        Cost best = Collections.min(costs, Comparator.comparingDouble(Cost::wallSeconds));
        baseline = Double.isNaN(baseline) ? best.cpuSeconds() : baseline;
        System.out.printf(
                Locale.ROOT,
                "%-46s %6s %8.2f %8.2f %14.1f%n",
                title,
                heap,
                best.wallSeconds(),
                best.cpuSeconds(),
                best.cpuSeconds() / baseline);
    }
}
