package org.focalis.learning.internal.models;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.Band;
import org.focalis.core.InputException;
import org.focalis.learning.internal.events.Feature;
import org.focalis.learning.internal.events.Origin;
import org.focalis.stats.Order;
import org.focalis.testkit.Fuzz;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClassifiersTest {
    private static final Effort EFFORT = new Effort(10, 10_000, () -> {});

    @TempDir
    Path folder;

    /** As reference.py makes them. */
    private static double[][] points(int first, int count, double... offsets) {
        double[] steps = {0.37, 0.91, 1.73};
        return IntStream.range(first, first + count)
                .mapToObj(i -> IntStream.range(0, 3)
                        .mapToDouble(f -> Math.rint(20 * Math.sin(i * i * steps[f])) / 10 + offsets[f])
                        .toArray())
                .toArray(double[][]::new);
    }

    private static Sample sample(boolean even) {
        double[][] rows = points(0, 300, 0, 0, 0);
        double[] lead = IntStream.range(0, 300)
                .mapToDouble(i -> rows[i][0] + rows[i][1] * rows[i][1] / 2 + Math.sin(i * 2.3))
                .toArray();
        double limit = even ? Order.quantile(lead, 0.5) : 1.5;
        boolean[] positive = new boolean[300];
        IntStream.range(0, 300).forEach(i -> positive[i] = lead[i] > limit);
        return new Sample(rows, positive);
    }

    private static SavedModel model(Classifier classifier) {
        return new SavedModel(
                1,
                SavedModel.CONTENT,
                "soz",
                "of some channels",
                "all",
                List.of("hfo.ste"),
                List.of(2000L),
                List.of("bipolar"),
                new Band(80, 500),
                false,
                3,
                300,
                100,
                "test",
                List.of(),
                List.of(),
                Feature.ALL.stream()
                        .limit(3)
                        .map(feature -> new Scaling(feature.id(), 0, 0, 1))
                        .toList(),
                classifier);
    }

    private SavedModel stored(String text) throws IOException {
        return SavedModel.read(Files.writeString(folder.resolve("model.json"), text));
    }

    private ToDoubleFunction<double[]> storedScorer(Classifier classifier) throws IOException {
        return stored(model(classifier).text()).scorer(folder.resolve("model.json"));
    }

    static Stream<String> reference() throws IOException {
        return Files.readAllLines(Path.of("test/classifiers.tsv")).stream();
    }

    @ParameterizedTest
    @MethodSource("reference")
    void aStoredModelScoresAsScikitLearnDoes(String line) throws IOException {
        String[] cells = line.split("\t", 0);
        Candidate candidate = Candidate.ALL.stream()
                .filter(one -> one.name().equals(cells[0]))
                .findFirst()
                .orElseThrow();
        Classifier fitted =
                candidate.learner().fit(sample(candidate.family().equals("adaboost")), EFFORT, new SplittableRandom(0));
        assertArrayEquals(
                Arrays.stream(cells).skip(1).mapToDouble(Double::parseDouble).toArray(),
                Arrays.stream(points(1000, 8, 0.013, 0.027, 0.031))
                        .mapToDouble(storedScorer(fitted))
                        .toArray(),
                candidate.family().equals("svm") ? 2e-3 : 1e-5);
    }

    @Test
    void aForestLearnsFromTheFeaturesThatMatter() throws IOException {
        Forest.Grown grown = Forest.grow(sample(false), new Effort(60, 10_000, () -> {}), new SplittableRandom(0));
        double[] importance = grown.importance();
        assertEquals(1, Arrays.stream(importance).sum(), 1e-9);
        assertTrue(importance[0] > importance[1] && importance[1] > importance[2], Arrays.toString(importance));
        double[] errors = grown.outOfBagErrors();
        // The classes overlap, so a forest that judged its own training events would be far better than this.
        assertEquals(0.15, errors[59], 0.05);
        ToDoubleFunction<double[]> scorer = storedScorer(grown.forest());
        assertTrue(scorer.applyAsDouble(new double[] {1.9, 1.9, 0}) > 0.9
                && scorer.applyAsDouble(new double[] {-1.9, 0, 0}) < 0.1);
    }

    @Test
    void boostingStopsAtATreeWithoutErrors() {
        Sample apart = new Sample(new double[][] {{0}, {1}, {2}, {3}}, new boolean[] {false, false, true, true});
        ToDoubleFunction<double[]> scorer =
                Boosted.fit(apart, 1, EFFORT, new SplittableRandom(0)).scorer();
        assertTrue(scorer.applyAsDouble(new double[] {1.6}) > 0.5 && scorer.applyAsDouble(new double[] {1.4}) < 0.5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '\'',
            value = {
                "\"format_version\":1|\"format_version\":2,\"more\":0|a newer Focalis",
                "focalis hfo classifier|other|no model of Focalis",
                "\"kind\":\"forest\"|\"kind\":\"java.io.File\"|damaged",
                "\"above\":[2|\"above\":[0|damaged",
                "\"feature\":[1|\"feature\":[3|damaged",
                "\"duration\"|\"unheard_of\"|damaged",
                "\"sd\":1.0|\"sd\":0|damaged",
                "[\"hfo.ste\"]|[null]|damaged",
                "0]}]}}|0|damaged"
            })
    void aBadModelIsRefused(String good, String bad, String cause) {
        String text = model(new Forest(
                        List.of(new Tree(new int[] {1, -1, -1}, new double[] {0, 0.25, 1}, new int[] {2, 0, 0}))))
                .text();
        String message = assertThrows(InputException.class, () -> stored(text.replace(good, bad)))
                .getMessage();
        assertTrue(message.contains("model.json") && message.contains(cause), message);
    }

    @Test
    void aMachineWithImpossibleNumbersIsRefused() throws IOException {
        double[][] vectors = {{1e308, 0, 0}, {1e308, 0, 0}};
        double[] coefficients = {1, -1};
        assertThrows(
                InputException.class,
                () -> stored(
                        model(new Machine("rbf", -1, vectors, coefficients, 0)).text()));
        ToDoubleFunction<double[]> overflowing = storedScorer(new Machine("linear", 0.5, vectors, coefficients, 0));
        double[] event = new double[Feature.ALL.size()];
        Arrays.fill(event, 4);
        String message = assertThrows(InputException.class, () -> overflowing.applyAsDouble(event))
                .getMessage();
        assertTrue(message.contains("model.json"), message);
    }

    /** This text must stay readable in every later version. */
    @Test
    void aModelOfTheFirstFormatOpensAndKnowsOtherEvents() throws IOException {
        SavedModel model = stored("""
                {"format_version":1,"content":"focalis hfo classifier","labels":"soz","positive":"of seizure-onset channels","type":"all","detectors":["hfo.ste"],
                "sampling_rates":[2000],"derivations":["bipolar"],"band":{"low_hz":80,"high_hz":500},"simulated":false,"patients":3,"events":300,"positives":100,"name":"forest",
                "validation":[],"cautions":[],"features":[{"feature":"peak_to_peak","missing":30,"mean":20,"sd":5}],
                "classifier":{"kind":"forest","trees":[{"feature":[0,-1,-1],"value":[1,0.25,0.75],"above":[2,0,0]}]}}""");
        assertArrayEquals(
                new double[] {0.25, 0.75, 0.75},
                DoubleStream.of(25, 26, Double.NaN)
                        .map(size -> model.scorer(folder).applyAsDouble(new double[] {0, size}))
                        .toArray());
        assertEquals(List.of(), model.mismatches(new Origin("hfo.ste", 1999.9, "bipolar", model.band(), false)));
        String warnings = String.join(
                " ", model.mismatches(new Origin("hfo.stockwell", 1000, "referential", model.band(), false)));
        assertTrue(Stream.of("hfo.stockwell", "1000 Hz", "referential").allMatch(warnings::contains), warnings);
    }

    @Tag(Fuzz.TAG)
    @ParameterizedTest
    @ValueSource(strings = {"forest", "svm", "knn", "adaboost", "bayes"})
    void aDamagedModelGivesAScoreOrARefusal(String family) throws IOException {
        Classifier fitted = Candidate.ALL.stream()
                .filter(one -> one.family().equals(family))
                .findFirst()
                .orElseThrow()
                .learner()
                .fit(sample(true), new Effort(2, 20, () -> {}), new SplittableRandom(0));
        Path file =
                Files.writeString(folder.resolve("model.json"), model(fitted).text());
        Fuzz.file(file, () -> {
            SavedModel model = SavedModel.read(file);
            model.mismatches(new Origin("hfo.ste", 1000, "referential", model.band(), false));
            double score = model.scorer(file)
                    .applyAsDouble(DoubleStream.iterate(1, value -> -value)
                            .limit(Feature.ALL.size())
                            .toArray());
            assertTrue(score >= 0 && score <= 1, "The score is " + score);
        });
    }
}
