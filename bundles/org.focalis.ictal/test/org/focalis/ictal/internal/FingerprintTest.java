package org.focalis.ictal.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.focalis.core.Span;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Plan;
import org.focalis.core.recording.Signal;
import org.focalis.core.result.Standard;
import org.junit.jupiter.api.Test;

class FingerprintTest {
    private static final Analysis ANALYSIS = new FingerprintAnalysis();
    private static final double NEVER = 1e6;

    /** The values are those of {@code features} in releng/reference/fingerprint.py, which at 512 Hz rounds its grid to samples. */
    @Test
    void theFeaturesAreThoseOfTheReference() {
        agree(500, 1e-4, 2.545221, new double[] {1.23003, 0.93518, 2.04763, 2.08156, 1.23397}, new double[] {
            0.54638, 0.46289, 1, 1, 0.59187
        });
        agree(512, 1e-2, 2.627617, new double[] {1.16783, 1.29269, 1.97608, 2.46719, 1.0693}, new double[] {
            0.54771, 0.65568, 1, 1, 0.48787
        });
    }

    private static void agree(int rate, double tolerance, double strength, double[] fast, double[] suppression) {
        Ward ward = Ward.of(rate, List.of(Ward.signal(rate, 220, 1, 185, 1)), 180);
        ward.run(ANALYSIS, Map.of("sections", "6, 46, 86, 126"));
        assertEquals(strength, ward.column("trials", Trials.STRENGTH).getLast(), tolerance);
        Fingerprint fingerprint = new Fingerprint(12, new int[] {4, 6, 9, 13}, 50, 20, 0.5);
        Signal whole = ward.recording.read(0, new Span(0, 220)).getFirst();
        List<float[][]> maps = DoubleStream.of(6, 46, 86, 126, 170)
                .mapToObj(start -> fingerprint.amplitudes(whole, new Span(start, start + 40)))
                .toList();
        Fingerprint.Features features = fingerprint.normal(maps.subList(0, 4)).features(maps.getLast());
        int[] times = {100, 500, 900, 1200, 1800};
        assertArrayEquals(
                fast, Arrays.stream(times).mapToDouble(t -> features.fast()[t]).toArray(), tolerance);
        assertArrayEquals(
                suppression,
                Arrays.stream(times).mapToDouble(t -> features.suppression()[t]).toArray(),
                tolerance);
    }

    @Property(seed = "1", tries = 30)
    void theRunningSumsFindWhatAPlainCorrelationDoes(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 9) int separation,
            @ForAll @IntRange(max = 25) int lowest) {
        SplittableRandom random = new SplittableRandom(seed);
        float[][] map = new float[30][12];
        Arrays.stream(map).forEach(row -> IntStream.range(0, row.length).forEach(t -> row[t] = random.nextFloat(3)));
        double[] ones = DoubleStream.generate(() -> 1).limit(map.length).toArray();
        Templates.Box box = new Templates(new int[] {separation}, 5, lowest).find(map, ones);
        double[][] edges = {{-1, 1, 0, 1, -1, 0}, {0, 0.5, 0, 1, 0, 0}};
        for (int t = 0; t < map[0].length; t++) {
            double[] fits = new double[map.length];
            for (int scale = lowest; scale < map.length; scale++) {
                for (int row = Math.max(0, 2 * separation - scale);
                        row <= 4 * separation && scale + row - 2 * separation < map.length;
                        row++) {
                    for (int column = Math.max(0, 2 - t); column < 5 && t + column - 2 < map[0].length; column++) {
                        int key = row / separation;
                        double down = (double) (row % separation) / separation;
                        double[] ends = Arrays.stream(edges)
                                .mapToDouble(edge -> edge[key] * (1 - down) + edge[key + 1] * down)
                                .toArray();
                        fits[scale] += (ends[0] + (ends[1] - ends[0]) * column / 4)
                                * (map[scale + row - 2 * separation][t + column - 2] - 1.0);
                    }
                }
            }
            assertEquals(Arrays.stream(fits, lowest, fits.length).max().orElseThrow(), fits[box.trough()[t]], 1e-9);
        }
    }

    @Test
    void aSlowRateAndLittleRestAreStatedAndDeadChannelsGetNoScore() {
        List<double[]> signals = IntStream.range(1, 7)
                .mapToObj(c -> Ward.signal(256, 80, c, c == 2 ? 51 : NEVER, 3))
                .toList();
        Arrays.fill(signals.get(2), 256 * 55, 256 * 58, 7);
        signals.get(3)[256 * 60] = Double.NaN;
        Arrays.fill(signals.get(4), 0, 256 * 33, 0);
        Ward ward = Ward.of(256, signals, 50, 79, 500);
        Plan plan = ward.run(ANALYSIS, Map.of());
        assertEquals(
                List.of("good", "good", "flat", "missing", "no baseline", "good"),
                ward.column("channels", Standard.STATUS));
        assertEquals(
                Arrays.asList(1L, null, null, null),
                ward.column("channels", Standard.RANK).subList(1, 5));
        Stream.of(
                        "ends at 100 Hz",
                        "8 sections of 5 s",
                        "1 s after it, where 6 s are needed",
                        "500 s lies outside the recording",
                        "A3 in seizure 1 (flat)")
                .forEach(ward::assertSaid);
        assertEquals(
                "Fingerprint of A2 in seizure 1 at 50 s",
                plan.figures(ward, ward.recording).get(2).title());
    }

    @Test
    void anArtefactThatIsLeftOutScoresNothing() {
        double[] spoilt = Ward.signal(256, 80, 1, NEVER, 0);
        IntStream.range(256 * 43, 256 * 44).forEach(i -> spoilt[i] += 300 * Math.sin(i * 1.5));
        Ward ward = Ward.of(256, List.of(spoilt, Ward.signal(256, 80, 2, 51, 3)), 50);
        ward.run(ANALYSIS, Map.of());
        assertEquals(List.of(1L, 2L), ward.column("channels", Standard.RANK));
        ward.artefacts = List.of(new Span(42.75, 44.25));
        ward.run(ANALYSIS, Map.of());
        assertEquals(List.of(2L, 1L), ward.column("channels", Standard.RANK));
    }

    @Test
    void whatCannotBeAnalysedIsRefusedWithItsCause() {
        List<double[]> signal = List.of(new double[200 * 100]);
        Ward.of(200, signal, 2).assertRefuses(ANALYSIS, Map.of(), "where 6 s are needed on each side");
        Ward.of(200, signal, -100, 50).assertRefuses(ANALYSIS, Map.of(), "there is no baseline");
        Ward.of(100, signal, 50).assertRefuses(ANALYSIS, Map.of(), "200 Hz or more");
        Ward ward = Ward.of(200, signal, 60);
        ward.assertRefuses(ANALYSIS, Map.of("sections", "0,5,30"), "the section at 30 s");
        ward.assertRefuses(ANALYSIS, Map.of("sections", "0,5,5"), "different starts");
        ward.assertRefuses(ANALYSIS, Map.of("separations", "4,0"), "from 1 to 20");
    }
}
