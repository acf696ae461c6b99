package org.focalis.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.UnitInput;
import org.focalis.core.io.FileProblems;
import org.focalis.core.result.Result;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.testkit.MemoryRecording;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineTest {
    private static final Declaration PLAIN = Declaration.of("Test", "");
    private static final Stage.Kernel ONE_EVENT = (input, out) -> out.add(event(input, 0));

    @TempDir
    Path folder;

    private Bench bench;
    private Inputs inputs;
    private Path out;

    @BeforeEach
    void prepare() throws IOException {
        bench = new Bench(folder);
        inputs = bench.inputs(MemoryRecording.labelled(IntStream.range(0, 24)
                .mapToObj(i -> i == 0 ? "\"tab\there\"\n=1" : "c" + (char) ('a' + i))
                .toArray(String[]::new)));
        out = folder.resolve("out");
        bench.addAnalysis("plain", PLAIN, context -> ONE_EVENT);
    }

    private static Row event(UnitInput input, double onset) {
        return Standard.EVENTS
                .row()
                .with(Standard.ONSET, onset)
                .with(Standard.CHANNEL, input.read(0).getFirst().channel().name());
    }

    private Result run(String analysis, int threads, boolean force) {
        return new Engine(bench.catalog())
                .run(
                        new Request(
                                analysis,
                                inputs,
                                Selection.ALL,
                                Map.of(),
                                0,
                                threads,
                                new Request.Output(out, force, true)),
                        bench)
                .result();
    }

    private List<String> files() throws IOException {
        return Folders.list(out).stream()
                .map(path -> path.getFileName().toString())
                .toList();
    }

    @Test
    void tablesAndWarningsDoNotDependOnTheOrderInWhichUnitsFinish() throws IOException {
        CountDownLatch secondDone = new CountDownLatch(1);
        Stage.Kernel kernel = (input, sink) -> {
            sink.add(event(input, input.index() % 3));
            input.warn("unit " + input.index());
        };
        bench.addAnalysis("serial", PLAIN, context -> kernel);
        bench.addAnalysis("overtaken", PLAIN, context -> (input, sink) -> {
            if (input.index() == 0) {
                assertTrue(Assertions.assertDoesNotThrow(() -> secondDone.await(60, TimeUnit.SECONDS)));
            }
            kernel.compute(input, sink);
            secondDone.countDown();
        });
        Result serial = run("serial", 1, false);
        byte[] expected = Files.readAllBytes(out.resolve("events.tsv"));
        assertEquals(
                "\"tab\there\"\n=1", serial.tables().rows("events").getFirst().get(Standard.CHANNEL));
        assertEquals(bench.progress.stream().sorted().toList(), bench.progress);
        assertEquals(1, bench.progress.getLast());
        assertEquals(
                serial.provenance().warnings(),
                run("overtaken", 2, true).provenance().warnings());
        assertArrayEquals(expected, Files.readAllBytes(out.resolve("events.tsv")));
    }

    @Test
    void theProvenanceNamesTheInputWithItsChecksum() throws IOException {
        run("plain", 1, false);
        JsonNode provenance = Json.read(out.resolve("provenance.json"));
        assertEquals(1, provenance.get("format_version").asInt());
        // SHA-256 of "abc", from FIPS 180.
        assertEquals(
                "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
                provenance.at("/inputs/0/sha256").asText());
        assertEquals(List.of("events.tsv", "inputs.json", "provenance.json", "result.json"), files());
    }

    @Test
    void aFinishedResultOutlivesARefusedFailedOrCancelledRun() throws IOException {
        bench.addAnalysis("failing", PLAIN, context -> (input, sink) -> {
            throw new ArithmeticException();
        });
        bench.addAnalysis("endless", PLAIN, context -> (input, sink) -> {
            bench.cancel = true;
            while (true) {
                input.checkCancelled();
            }
        });
        run("plain", 2, false);
        String before = Files.readString(out.resolve("provenance.json"));
        assertTrue(assertThrows(InputException.class, () -> run("plain", 2, false))
                .getMessage()
                .contains("--force"));
        assertThrows(ArithmeticException.class, () -> run("failing", 2, true));
        assertThrows(CancellationException.class, () -> run("endless", 2, true));
        assertEquals(before, Files.readString(out.resolve("provenance.json")));
        assertEquals(List.of("events.tsv", "inputs.json", "provenance.json", "result.json"), files());
    }

    @Test
    void theUsersOwnFilesAreNeverReplaced() throws IOException {
        Files.writeString(Files.createDirectory(out).resolve("events.tsv"), "mine");
        assertThrows(InputException.class, () -> run("plain", 1, true));
        Files.move(out.resolve("events.tsv"), out.resolve("notes.tsv"));
        run("plain", 1, false);
        run("plain", 1, true);
        assertEquals("mine", Files.readString(out.resolve("notes.tsv")));
    }

    @Test
    void aRunThatWasKilledWhilePublishingIsDoneAgain() throws IOException {
        run("plain", 1, false);
        Path draft = Files.createDirectory(out.resolve("unfinished"));
        Files.createFile(draft.resolve("focalis.lock"));
        Files.move(out.resolve("provenance.json"), draft.resolve("replaced.json"));
        assertEquals(List.of("24 events"), run("plain", 1, false).findings());
        assertEquals(List.of("events.tsv", "inputs.json", "provenance.json", "result.json"), files());
    }

    @Test
    void twoRunsCannotWriteOneFolder() throws IOException {
        try (ResultFolder _ = ResultFolder.claim(new Request.Output(out, false, false))) {
            assertTrue(assertThrows(InputException.class, () -> run("plain", 1, true))
                    .getMessage()
                    .contains("another run"));
        }
    }

    @Test
    void aNeededResultIsComputedOnceAndFailingEvidenceLosesNothingElse() throws IOException {
        AtomicInteger plans = new AtomicInteger();
        Declaration evidence = PLAIN.giving(new Evidence("kind", "Title", Standard.RATE));
        bench.addAnalysis("base", PLAIN, context -> {
            plans.incrementAndGet();
            return ONE_EVENT;
        });
        bench.addAnalysis("first", evidence.needing(new Need.ResultOf("base")), context -> ONE_EVENT);
        bench.addAnalysis("second", evidence.needing(new Need.ResultOf("base")), context -> ONE_EVENT);
        bench.addAnalysis("ictal", evidence.needing(new Need.Seizures()), context -> ONE_EVENT);
        bench.addAnalysis("broken", evidence, context -> (input, sink) -> input.read(7));
        bench.addAnalysis("all", PLAIN.needing(new Need.AllEvidence()), context -> ONE_EVENT);
        Result result = run("all", 2, false);
        assertEquals(1, plans.get());
        assertEquals(
                List.of("first", "second"),
                result.parts().stream()
                        .map(part -> part.provenance().analysis())
                        .toList());
        assertEquals(24, result.parts().getFirst().tables().rows("events").size());
        assertEquals(
                List.of("base", "events.tsv", "first", "inputs.json", "provenance.json", "result.json", "second"),
                files());
        assertEquals(
                List.of("ictal is left out: no", "broken is left out: it"),
                bench.said.stream()
                        .map(text -> text.replaceFirst("(: \\w+) .*", "$1"))
                        .toList());
    }

    @Test
    void anExtensionThatFailsIsNamedAndSkipped() {
        List<Catalog.Extension> analyses = bench.extensions.get("analyses");
        analyses.addFirst(new Catalog.Extension("plain", "com.site", "1", () -> "an impostor"));
        analyses.add(new Catalog.Extension("wrong", "com.site", "1", () -> "no analysis"));
        analyses.add(new Catalog.Extension("../up", "com.site", "1", () -> "a path"));
        analyses.add(new Catalog.Extension("lost", "com.site", "1", () -> {
            throw new NoClassDefFoundError("com/site/Lost");
        }));
        assertEquals(
                List.of("plain"),
                bench.catalog().analyses().stream().map(Contribution::id).toList());
        assertEquals(
                4,
                bench.problems.stream()
                        .filter(problem -> problem.contains("bundle com.site"))
                        .count());
    }

    @Property(seed = "1", tries = 40)
    void sortingOnDiskIsAStableSort(
            @ForAll List<@IntRange(max = 9) Integer> onsets, @ForAll @IntRange(min = 1, max = 50) int inMemory)
            throws IOException {
        List<Row> rows = IntStream.range(0, onsets.size())
                .mapToObj(i -> Standard.WINDOWS
                        .row()
                        .with(Standard.ONSET, (double) onsets.get(i))
                        .with(Standard.CHANNEL, "#" + i))
                .toList();
        Path file = Files.createTempFile("windows", ".tsv");
        try (TableFile table = new TableFile(file, Standard.WINDOWS)) {
            for (Row row : rows) {
                table.add(row);
            }
        }
        OnsetSort.sort(file, Standard.WINDOWS, inMemory);
        try (Stream<Row> sorted = TableFile.rows(file, Standard.WINDOWS)) {
            assertEquals(
                    rows.stream()
                            .sorted(Comparator.comparing(row -> row.get(Standard.ONSET)))
                            .toList(),
                    sorted.toList());
        }
        Files.delete(file);
    }

    private Result resumable(String analysis, long seed, boolean force) {
        return new Engine(bench.catalog())
                .run(
                        new Request(
                                analysis,
                                inputs,
                                Selection.ALL,
                                Map.of(),
                                seed,
                                1,
                                new Request.Output(out, force, false, true)),
                        bench)
                .result();
    }

    @Test
    void aStoppedRunGoesOnFromItsLastSoundUnitAndAChangedOneIsRefused() throws IOException {
        List<Integer> computed = new CopyOnWriteArrayList<>();
        AtomicBoolean full = new AtomicBoolean();
        bench.addAnalysis("fragile", PLAIN, context -> (input, sink) -> {
            if (full.get() && input.index() >= 10) {
                throw FileProblems.writing(out, new IOException("No space left on device"));
            }
            computed.add(input.index());
            sink.add(event(input, input.index() % 3));
            input.warn("unit " + input.index());
        });
        List<String> warnings = resumable("fragile", 0, false).provenance().warnings();
        String whole = Files.readString(out.resolve("events.tsv"));
        Folders.delete(out);
        full.set(true);
        assertThrows(InputException.class, () -> resumable("fragile", 0, false));
        Path journal = out.resolve("unfinished/journal/fragile-1.log");
        Files.write(journal, Arrays.copyOf(Files.readAllBytes(journal), (int) Files.size(journal) - 1));
        full.set(false);
        assertTrue(assertThrows(InputException.class, () -> resumable("fragile", 1, false))
                .getMessage()
                .contains("differs in its seed"));
        Files.writeString(inputs.files().getFirst(), "abd");
        assertTrue(assertThrows(InputException.class, () -> resumable("fragile", 0, false))
                .getMessage()
                .contains("differs in its input files"));
        Files.writeString(inputs.files().getFirst(), "abc");
        computed.clear();
        assertEquals(warnings, resumable("fragile", 0, false).provenance().warnings());
        assertEquals(IntStream.range(9, 24).boxed().toList(), computed);
        assertEquals(whole, Files.readString(out.resolve("events.tsv")));
        assertFalse(files().contains("unfinished"));
    }
}
