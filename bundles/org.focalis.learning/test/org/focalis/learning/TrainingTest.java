package org.focalis.learning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Settings;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.learning.internal.events.FeatureSource;
import org.focalis.testkit.Fuzz;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingTest implements Training.Listener {
    private static final String HEADER =
            "onset\tduration\ttrial_type\tchannel\tsd\tiqr\tsnr\tskewness\tkurtosis\tsoz\tin_area\tdetector\tsampling_rate\tband_low\tband_high";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @Override
    public DoubleConsumer progress(String task) {
        return _ -> {};
    }

    @Override
    public void notice(String sentence) {}

    @Override
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    /** Channels 0 to 3 of 12 are positive. There, sd and its near-copy iqr are higher by the effect; each channel also has a level of snr of its own. */
    private static String table(int seed, int events, double effect, double channelLevel) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] levels = DoubleStream.generate(random::nextGaussian).limit(12).toArray();
        return HEADER
                + IntStream.range(0, events)
                        .mapToObj(i -> {
                            boolean positive = i % 12 < 4;
                            double sd = random.nextGaussian() + (positive ? effect : 0);
                            return Stream.of(
                                            i,
                                            0.05,
                                            "ripple",
                                            "A" + i % 12,
                                            sd,
                                            sd + 0.05 * random.nextGaussian(),
                                            channelLevel * levels[i % 12] + random.nextGaussian(),
                                            random.nextGaussian(),
                                            i % 9 == 0 ? "n/a" : random.nextGaussian(),
                                            positive,
                                            positive,
                                            "hfo.ste",
                                            2000,
                                            80,
                                            500)
                                    .map(String::valueOf)
                                    .collect(Collectors.joining("\t", "\n", ""));
                        })
                        .collect(Collectors.joining())
                + "\n";
    }

    private Training.Input input(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return new Training.Input(Optional.empty(), Files.writeString(folder.resolve(name), text));
    }

    private List<Training.Input> patients(int count, int events, double effect) throws IOException {
        List<Training.Input> inputs = new ArrayList<>();
        for (int p = 0; p < count; p++) {
            inputs.add(input(p + ".tsv", table(p, events, effect, 0)));
        }
        return inputs;
    }

    private Trained train(List<Training.Input> inputs, int threads, String... settings) {
        return train(inputs, 0, threads, settings);
    }

    private Trained train(List<Training.Input> inputs, long seed, int threads, String... settings) {
        Map<String, String> given = new HashMap<>(Map.of("trees", "8", "folds", "2"));
        Arrays.stream(settings)
                .map(setting -> setting.split("=", 2))
                .forEach(halves -> given.put(halves[0], halves[1]));
        return Training.run(inputs, Settings.of(Training.DECLARATION.parameters(), given), seed, threads, this);
    }

    private static List<String> column(Trained trained, String table, String name) {
        List<Row> rows = trained.tables().stream()
                .filter(one -> one.getFirst().schema().name().equals(table))
                .findFirst()
                .orElseThrow();
        int place = rows.getFirst().schema().columns().stream()
                .map(Column::name)
                .toList()
                .indexOf(name);
        return rows.stream().map(row -> row.cells().get(place)).toList();
    }

    private static double[] figures(Trained trained, String name) {
        return column(trained, "validation", name).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private void assertRefused(String cause, List<Training.Input> inputs, String... settings) {
        String message = assertThrows(InputException.class, () -> train(inputs, 1, settings))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static void assertSays(List<String> sentences, String part) {
        assertTrue(String.join(" ", sentences).contains(part), sentences::toString);
    }

    /** Two normal classes 2 SD apart allow an AUC of Φ(√2) = 0.92 and a balanced accuracy of Φ(1) = 0.84. */
    @Test
    void everyClassifierComesNearTheBestPossibleOnAnyNumberOfThreads() throws IOException {
        Path outcomes = Files.writeString(
                folder.resolve("outcomes.csv"),
                "Patient;Outcome\npatient 1;Free\nPatient 2;free\npatient 3;not free\n");
        Trained trained = train(patients(4, 240, 2), 2, "features=2", "outcomes=" + outcomes);
        assertEquals(List.of("forest", "svm", "knn", "adaboost", "bayes"), column(trained, "validation", "classifier"));
        Arrays.stream(figures(trained, "auc")).forEach(auc -> assertEquals(0.91, auc, 0.04));
        Arrays.stream(figures(trained, "balanced_accuracy")).forEach(accuracy -> assertEquals(0.83, accuracy, 0.04));
        assertEquals(2 / 3.0, figures(trained, "majority_accuracy")[0], 1e-6);
        assertEquals(
                Set.of("sd", "iqr"),
                Set.of(
                        column(trained, "features", "feature").get(1),
                        column(trained, "features", "duplicate_of").get(1)));
        assertEquals(Set.of("Free", "not free", "n/a"), Set.copyOf(column(trained, "importance", "outcome")));
        assertSays(warnings, "no outcome for patient 4");
        Trained again = train(patients(4, 240, 2), 1, "features=2", "outcomes=" + outcomes);
        assertEquals(trained.tables(), again.tables());
        assertEquals(trained.model(), again.model());
    }

    @Test
    void shuffledLabelsGiveChanceAndNoModel() throws IOException {
        List<Training.Input> inputs = patients(4, 120, 2);
        List<Double> aucs = new ArrayList<>();
        int missed = 0;
        for (int seed = 0; seed < 10; seed++) {
            Trained trained = train(inputs, seed, 2, "shuffle=yes", "validation=both", "classifier=forest");
            assertEquals(List.of("events", "channels", "patients"), column(trained, "validation", "held_out"));
            assertEquals(Optional.empty(), trained.model());
            for (int i = 0; i < 3; i++) {
                aucs.add(figures(trained, "auc")[i]);
                missed += figures(trained, "auc_low")[i] > 0.5 || figures(trained, "auc_high")[i] < 0.5 ? 1 : 0;
            }
        }
        assertEquals(
                0.5, aucs.stream().mapToDouble(Double::doubleValue).average().orElseThrow(), 0.025);
        // One interval in 20 misses by chance.
        assertTrue(missed <= 5, missed + " of 30 intervals miss 0.5");
    }

    @Test
    void holdingOutChannelsExposesAModelThatOnlyKnowsTheChannels() throws IOException {
        Trained trained = train(List.of(input("a.tsv", table(1, 480, 0, 30))), 2, "classifier=forest");
        assertEquals(
                96,
                column(trained, "predictions", "held_out").stream()
                        .filter("events"::equals)
                        .count());
        assertTrue(
                figures(trained, "auc")[0] > 0.9 && figures(trained, "auc_low")[1] < 0.5,
                () -> trained.findings().toString());
    }

    @Test
    void aLeftOutPatientsLabelsCannotReachItsScores() throws IOException {
        List<Training.Input> inputs = patients(3, 120, 1);
        List<String> before = column(train(inputs, 2, "classifier=forest", "features=2"), "predictions", "score");
        input("0.tsv", table(0, 120, 1, 0).replace("true", "no").replace("false", "yes"));
        List<String> after = column(train(inputs, 2, "classifier=forest", "features=2"), "predictions", "score");
        assertEquals(before.subList(0, 120), after.subList(0, 120));
        assertNotEquals(before.subList(120, 360), after.subList(120, 360));
    }

    @Test
    void withinAPatientTheSettingsAreChosenAndTheAreaIsCalledAnOpinion() throws IOException {
        Trained trained = train(patients(1, 120, 2), 2, "labels=area");
        assertEquals(11, column(trained, "tuning", "auc").size());
        assertEquals(10, figures(trained, "auc").length);
        assertSays(trained.findings(), "the detector's own opinion");
        assertSays(List.of(trained.model().orElseThrow()), "not tested on a patient");
    }

    @Test
    void aStudysReviewLabelsItsEvents() throws IOException {
        input("s/study.json", "{\"format_version\":1,\"results\":[{\"name\":\"f-1\",\"recording\":\"r\"}]}");
        input(
                "s/results/f-1/provenance.json",
                "{\"format_version\":1,\"analysis\":\"hfo.features\",\"outputs\":[\"events.tsv\",\"hfo.ste\"]}");
        input("s/results/f-1/events.tsv", table(0, 100, 2, 0));
        BiFunction<Integer, String, String> line = (i, action) ->
                "{\"format_version\":1,\"action\":\"%s\",\"analysis\":\"%s\",\"event\":{\"onset\":\"%d\",\"duration\":\"0.05\",\"channel\":\"A%d\",\"type\":\"ripple\"},\"new_type\":\"\"}\n"
                        .formatted(action, i % 2 == 0 ? "hfo.ste" : "hfo.features", i, i % 12);
        input(
                "s/reviews/f-1.jsonl",
                IntStream.range(0, 70)
                                .mapToObj(i -> line.apply(i, i < 30 ? "accepted" : "rejected"))
                                .collect(Collectors.joining())
                        + line.apply(0, "cleared")
                        + line.apply(1, "rejected")
                        + line.apply(2, "rejected").strip());
        List<Training.Input> study = List.of(new Training.Input(Optional.empty(), folder.resolve("s")));
        assertSays(
                train(study, 1, "labels=review", "classifier=bayes").findings(),
                "Of 69 events of 1 patient, 28 are positive: those that a reviewer accepted");
        assertSays(train(study, 1, "labels=soz", "classifier=bayes").findings(), "Of 59 events");
    }

    @Test
    void whatCannotBeLearntFromIsRefused() throws IOException {
        String good = table(0, 120, 1, 0);
        Training.Input one = input("one.tsv", good);
        assertRefused("only one class", List.of(input("a.tsv", good.replace("false", "true"))));
        assertRefused("too few events: 12 of 30", List.of(input("a.tsv", table(0, 30, 1, 0))));
        assertRefused("at least 3 patients", patients(2, 120, 1), "validation=across");
        assertRefused("no patient has 20", patients(2, 48, 1));
        assertRefused(
                "without patient 1",
                List.of(
                        one,
                        input("a.tsv", table(1, 60, 1, 0).replace("true", "false")),
                        input("b.tsv", table(2, 60, 1, 0).replace("true", "false"))));
        assertRefused("they are one recording", List.of(one, input("a.tsv", good)));
        assertRefused(
                "different bands",
                List.of(one, input("a.tsv", table(1, 60, 1, 0).replace("\t500\n", "\t250\n"))));
        assertRefused("or use --set labels=area", List.of(input("a.tsv", good.replace("soz", "other"))));
        assertRefused("Set type to one of ripple", List.of(one), "type=spindle");
        assertRefused("in line 2, soz is 'maybe'", List.of(input("a.tsv", good.replaceFirst("true", "maybe"))));
        assertRefused("If it is a recording", List.of(input("a.edf", "0")));
        assertRefused("holds no features", List.of(input("a.tsv", "onset,duration,channel\n1,0.1,A1\n")));
        assertRefused("no finished result of hfo.features", List.of(new Training.Input(Optional.empty(), folder)));
    }

    @Test
    void twoSpellingsOfANameAreOnePatient() throws IOException {
        List<Training.Input> nights = patients(2, 60, 1);
        assertSays(
                train(
                                List.of(
                                        new Training.Input(
                                                Optional.of("Z\u00fcrich 1"),
                                                nights.get(0).path()),
                                        new Training.Input(
                                                Optional.of("zu\u0308rich 1"),
                                                nights.get(1).path())),
                                1,
                                "classifier=bayes")
                        .findings(),
                "120 events of 1 patient,");
    }

    @Tag(Fuzz.TAG)
    @Test
    void aDamagedStudyGivesFeaturesOrARefusal() throws IOException {
        Map<String, String> files = new TreeMap<>(
                Map.of(
                        "s/study.json", "{\"format_version\":1,\"results\":[{\"name\":\"f-1\",\"recording\":\"r\"}]}",
                        "s/results/f-1/provenance.json",
                                "{\"format_version\":1,\"analysis\":\"hfo.features\",\"outputs\":[\"hfo.ste\"]}",
                        "s/results/f-1/events.tsv", table(0, 3, 2, 0),
                        "s/reviews/f-1.jsonl",
                                "{\"format_version\":1,\"action\":\"accepted\",\"analysis\":\"hfo.ste\",\"event\":{\"onset\":\"1\",\"duration\":\"0.05\",\"channel\":\"A1\",\"type\":\"ripple\"},\"new_type\":\"\"}\n"));
        for (String name : files.keySet()) {
            input(name, files.get(name));
        }
        for (String name : files.keySet()) {
            Fuzz.file(
                    folder.resolve(name),
                    () -> FeatureSource.tables(folder.resolve("s")).forEach(FeatureSource::read));
        }
    }

    @Tag(Fuzz.TAG)
    @Test
    void damagedOutcomesGiveAModelOrARefusal() throws IOException {
        List<Training.Input> inputs = patients(1, 72, 2);
        Path outcomes = Files.writeString(
                folder.resolve("outcomes.csv"), "Patient;Outcome\npatient 1;Free\npatient 2;not free\n");
        Fuzz.slowFile(outcomes, () -> {
            train(inputs, 1, "classifier=bayes", "outcomes=" + outcomes);
        });
    }
}
