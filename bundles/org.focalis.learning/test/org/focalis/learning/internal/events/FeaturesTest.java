package org.focalis.learning.internal.events;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.focalis.core.Band;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Timeline;
import org.focalis.testkit.MemoryRecording;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeaturesTest {
    private static final Extractor EXTRACTOR = new Extractor(new Band(80, 500));

    private static double[] features(double[] values, double rate, double onset, double duration) {
        Channel channel = new Channel("A1", Channel.MICROVOLT, Timeline.continuous(rate, values.length));
        Event event = new Event(onset, duration, "hfo", "A1", "test", Map.of());
        MemoryRecording recording = new MemoryRecording(Header.of("test", List.of(channel)), new double[][] {values});
        return EXTRACTOR.features(
                recording
                        .read(0, Extractor.window(channel, event.span()).orElseThrow())
                        .getFirst(),
                event);
    }

    private static double[] noise(int count, long seed) {
        return DoubleStream.generate(new SplittableRandom(seed)::nextGaussian)
                .limit(count)
                .toArray();
    }

    @Test
    void aRealRecordingGivesSciPysValues() throws IOException {
        double[] signal = SharedData.column("hfo/burnos2014/example.csv");
        List<String> lines = Files.readAllLines(Path.of("test/features.tsv"));
        assertEquals(
                "first\t" + Feature.ALL.stream().map(Feature::id).collect(Collectors.joining("\t")), lines.getFirst());
        for (String line : lines.subList(1, lines.size())) {
            double[] expected = Arrays.stream(line.split("\t", 0))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double[] found = features(signal, 2000, expected[0] / 2000, expected[1]);
            for (Feature feature : Feature.ALL) {
                double value = expected[feature.index() + 1];
                assertEquals(
                        value,
                        found[feature.index()],
                        Double.isNaN(value) ? 0 : 1e-6 * Math.abs(value),
                        feature + " at " + expected[0]);
            }
        }
    }

    /** Higuchi 1988 gives the first two; Anis and Lloyd 1976 expect a slope of about 0.55 at this length. */
    @Test
    void noiseAndItsWalkHaveTheirKnownDimensions() {
        double[] white = noise(1 << 14, 1);
        double[] walk = white.clone();
        Arrays.parallelPrefix(walk, Double::sum);
        assertEquals(2, Fractals.higuchi(white), 0.02);
        assertEquals(1.5, Fractals.higuchi(walk), 0.03);
        assertEquals(
                1, Fractals.higuchi(IntStream.range(0, 500).asDoubleStream().toArray()), 1e-9);
        assertEquals(0.55, Fractals.hurst(white), 0.06);
        assertEquals(1, Fractals.hurst(walk), 0.06);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1000, 2000, 2048, 8192})
    void aSineHasItsOwnValuesAtEveryRate(double rate) {
        double[] found = features(
                IntStream.range(0, (int) (3 * rate))
                        .mapToDouble(i -> 10 * Math.sin(2 * Math.PI * 190 * i / rate))
                        .toArray(),
                rate,
                1.2,
                0.2);
        assertEquals(10 / Math.sqrt(2), found[Feature.SD.index()], 0.05);
        assertEquals(1.5, found[Feature.KURTOSIS.index()], 0.02);
        assertEquals(190, found[Feature.MEAN_FREQUENCY.index()], 1);
        assertEquals(38, found[Feature.PEAK_COUNT.index()], 1);
        assertEquals(0, found[Feature.SNR.index()], 0.05);
        assertEquals(1, found[Feature.HJORTH_COMPLEXITY.index()], 0.02);
    }

    @Property(seed = "1", tries = 60)
    void aGainChangesTheAmplitudesAlone(
            @ForAll long seed,
            @ForAll @IntRange(min = 4, max = 600) int samples,
            @ForAll @IntRange(min = 0, max = 3000) int first) {
        double[] signal = noise(3600, seed);
        double[] plain = features(signal, 2000, first / 2000.0, samples / 2000.0);
        double[] doubled = features(
                Arrays.stream(signal).map(value -> 2 * value).toArray(), 2000, first / 2000.0, samples / 2000.0);
        assertTrue(Extractor.hasWaveform(plain));
        for (Feature feature : Feature.ALL) {
            String unit = feature.column().unit();
            double gain = unit.startsWith("µV²") ? 4 : unit.startsWith("µV") ? 2 : 1;
            assertEquals(gain * plain[feature.index()], doubled[feature.index()], 1e-6, feature.id());
        }
    }

    @Test
    void anEventWithoutAWaveformHasItsDurationAlone() {
        double[] holed = noise(4000, 0);
        holed[2010] = Double.NaN;
        assertFalse(Extractor.hasWaveform(features(holed, 2000, 1, 0.05)));
        assertTrue(Extractor.hasWaveform(features(holed, 2000, 1.1, 0.05)));
        assertFalse(Extractor.hasWaveform(features(new double[4000], 2000, 1, 0.05)));
        assertFalse(Extractor.hasWaveform(features(noise(4000, 0), 2000, 1, 0.001)));
    }

    @Test
    void aRateOfTwoBandsCountsOnlyTheTimeThatBothHave() {
        BiFunction<Double, String, Event> epoch = (onset, type) -> new Event(onset, 10, type, "A1", "test", Map.of());
        Event kept = new Event(1, 0.1, "ripple", "A1", "test", Map.of());
        List<Event> both = List.of(epoch.apply(0.0, "ripple"), epoch.apply(0.0, "fast_ripple"));
        List<String> warnings = new ArrayList<>();
        EventSource source = new EventSource(
                List.of(kept, new Event(11, 0.1, "ripple", "A1", "test", Map.of())),
                Map.of(),
                Optional.of(List.of(both.get(0), both.get(1), epoch.apply(10.0, "ripple"))));
        assertEquals(
                new EventSource(List.of(kept), Map.of(), Optional.of(both)),
                source.inCommonTime(_ -> true, warnings::add));
        assertEquals(1, warnings.size());
    }
}
