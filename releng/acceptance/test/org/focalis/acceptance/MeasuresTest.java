package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;

class MeasuresTest extends ProductTest {
    private static final String PAIR = "nonlinear/bern-barcelona/Data_F_Ind3009.txt";

    private double mean(String table, String prefix, String column) throws IOException {
        return focalis.table(table).stream()
                .filter(row -> row.get("name").matches(prefix))
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .average()
                .orElseThrow();
    }

    @Test
    void aNightIsLateralisedAndItsSegmentsTellNothingOfIt() throws Exception {
        Path file = focalis.simulate(
                "patient.edf",
                "duration=660",
                "rate=256",
                "micro_wires=2",
                "spike_rate=0",
                "artefact_rate=0",
                "rhythm=200");
        String side = focalis.table("patient.truth.implantation.tsv").stream()
                .filter(row -> row.get("soz").equals("true"))
                .findFirst()
                .orElseThrow()
                .get("hemisphere");
        String hypnogram = "--hypnogram=patient.truth.hypnogram.tsv";
        String implantation = "--implantation=patient.truth.implantation.tsv";
        focalis.refuse("--implantation", "run", "sleep.lateralisation", file, hypnogram, "--out", "none");
        Product.Answer answer = focalis.succeed(
                "run",
                "sleep.lateralisation",
                file,
                hypnogram,
                implantation,
                "--set=sample=24",
                "--set=pair_sample=2",
                "--out",
                "out");
        assertContains(answer.err(), "Montage: mixed, 12 channels");
        assertContains(focalis.pdfText("out/report.pdf"), "points to the " + (side.equals("L") ? "left" : "right"));
        double plain = mean("out/channels.tsv", side.equals("L") ? "A\\d.*" : "A'.*", "psi");
        assertEquals(0, plain, 0.015);
        assertTrue(mean("out/channels.tsv", side.equals("L") ? "microA'.*" : "microA\\d.*", "psi") > 0.03);

        focalis.succeed("export", file, hypnogram, implantation, "--segments", 1, "--out", "segments");
        assertEquals(
                8,
                focalis.column("segments/segments.tsv", "segment").stream()
                        .distinct()
                        .count());
        try (Stream<Path> listed = Files.list(folder.resolve("segments"))) {
            List<Path> files = listed.toList();
            assertEquals(10, files.size());
            for (Path written : files) {
                assertFalse(
                        Pattern.compile("patient|A'?\\d|onset|2000-")
                                .matcher(Files.readString(written))
                                .find(),
                        written.toString());
                if (written.getFileName().toString().startsWith("segment-")) {
                    assertEquals(32 * 256 + 1, Files.readAllLines(written).size());
                    assertEquals(
                            "macro1\tmacro2\tmacro3\tmacro4\tmicro1\tmicro2",
                            Files.readAllLines(written).getFirst());
                }
            }
        }
    }

    @Test
    void aRealPairGivesOneAnswerOnAnyThreadsWithOrWithoutVectors() throws Exception {
        Object[] pair = {
            "run",
            "measures.interdependence",
            SharedData.file(PAIR),
            "--rate=512",
            "--unit=uV",
            "--set=protocol=peri-ictal",
            "--set=surrogates=19",
            "--no-report"
        };
        assertContains(
                focalis.succeed(Stream.concat(Arrays.stream(pair), Stream.of("--out=two", "--threads=2"))
                                .toArray())
                        .out(),
                "Γ is highest between 1 and 2");
        ProcessBuilder scalar =
                focalis.command(Stream.concat(Arrays.stream(pair), Stream.of("--out=one", "--threads=1"))
                        .toArray());
        assertEquals(
                0,
                Product.finish(Product.withOptions(scalar, "-Dfocalis.scalar=true"))
                        .code());
        assertEquals(focalis.table("one/pairs.tsv"), focalis.table("two/pairs.tsv"));
        assertEquals(List.of("good", "good", "too short"), focalis.column("two/pairs.tsv", "status"));
        assertContains(focalis.column("two/pairs.tsv", "gamma_rejected").toString(), "true");
        focalis.refuse(
                "these parameters need",
                "run",
                "measures.predictability",
                SharedData.file(PAIR),
                "--rate=512",
                "--unit=uV",
                "--set=delay=900",
                "--out=none");
    }

    @Test
    void faultyWindowsSayWhyAndDetectedArtefactsLeaveTheirOwnChannel() throws Exception {
        Random random = new Random(0);
        Files.write(
                folder.resolve("faults.csv"),
                Stream.concat(
                                Stream.of("X,Y,Z"),
                                IntStream.range(0, 256 * 48)
                                        .mapToObj(i -> (i / 256 / 4 == 5 ? 0 : random.nextGaussian()) + ","
                                                + (i / 256 == 40 && i % 256 < 60 ? 9 : random.nextGaussian()) + ","
                                                + random.nextGaussian()))
                        .toList());
        focalis.succeed("run", "measures.linear", "faults.csv", "--rate=256", "--unit=uV", "--out=kept", "--no-report");
        assertEquals(
                List.of("good", "good", "good", "flat", "good", "good", "good", "clipped", "good"),
                focalis.column("kept/windows.tsv", "status"));
        assertEquals("n/a", focalis.column("kept/windows.tsv", "mobility").get(3));
        assertContains(
                focalis.succeed(
                                "run",
                                "measures.linear",
                                "faults.csv",
                                "--rate=256",
                                "--unit=uV",
                                "--out=clean",
                                "--artefacts=detected",
                                "--no-report")
                        .err(),
                "Detected artefacts are left out",
                "at most 4.5 s on X");
        assertEquals(
                List.of("good", "good", "good", "artefact", "good", "good", "good", "artefact", "good"),
                focalis.column("clean/windows.tsv", "status"));
    }

    @Test
    void theOnsetZoneStandsOutAroundASeizureAndHasAClusterOfItsOwn() throws Exception {
        Path file = focalis.simulate(
                "patient.edf", "duration=72", "rate=256", "spike_rate=0", "artefact_rate=0", "rhythm=600");
        String implantation = "--implantation=patient.truth.implantation.tsv";
        focalis.succeed(
                "run",
                "measures.peri-ictal",
                file,
                implantation,
                "--seizure=28..44",
                "--set=period=24",
                "--set=surrogates=1",
                "--channels=A'*,A1-A2,A2-A3",
                "--out=peri");
        assertEquals(
                List.of("3", "2", "3"),
                focalis.table("peri/periods.tsv").stream()
                        .filter(row -> row.get("channel").equals("A1-A2"))
                        .map(row -> row.get("window_count"))
                        .toList());
        assertEquals(
                List.of("1", "1", "1"),
                focalis.table("peri/contrasts.tsv").stream()
                        .filter(row -> row.get("measure").equals("prediction_error"))
                        .map(row -> row.get("auc"))
                        .toList());
        assertContains(
                focalis.succeed(
                                "run",
                                "measures.clusters",
                                file,
                                implantation,
                                "--set=surrogates=1",
                                "--channels=A'*,A1-A2",
                                "--out=groups")
                        .err(),
                "in no selected channel: A3.");
        Map<Boolean, Set<String>> groups = focalis.table("groups/clusters.tsv").stream()
                .collect(Collectors.partitioningBy(
                        row -> row.get("channel").equals("A1-A2"),
                        Collectors.mapping(row -> row.get("onset") + " " + row.get("cluster"), Collectors.toSet())));
        assertEquals(9, groups.get(true).size());
        assertTrue(Collections.disjoint(groups.get(true), groups.get(false)), groups.toString());
    }
}
