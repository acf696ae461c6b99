package org.focalis.movement.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.stats.Moments;
import org.focalis.testkit.Fuzz;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecodingTest {
    private static final Analysis DECODE = new DecodeAnalysis();
    /** Format 1, which every later version must read: movement is an amplitude above 0.8 µV. */
    private static final String SAVED = """
            step,item,output,input,value
            decoder,format_version,0,0,1
            decoder,window,0,0,1
            decoder,causal,0,0,false
            decoder,mains,0,0,both
            decoder,simulated,0,0,false
            decoder,run,0,0,1
            decoder,run,0,1,marks_0
            decoder,state,0,0,2
            decoder,state,0,1,rest
            decoder,state,0,2,left hand
            A,channel,0,0,1
            A,channel,0,1,C1
            A,band,0,1,35.7-40.9 Hz
            A,mean,0,1,0.8
            A,sd,0,1,0.5
            A,score,0,1,0.9
            A,lda_1,0,0,2
            A,lda_1,1,0,0
            A,lda_1,1,1,-1
            A,lda_1,2,0,0
            A,lda_1,2,1,1
            A,network_1,0,0,1
            A,network_1,1,0,0
            A,network_1,1,1,1
            A,network_2,0,0,2
            A,network_2,1,0,0
            A,network_2,1,1,-1
            A,network_2,2,0,0
            A,network_2,2,1,1
            """;

    @TempDir
    Path folder;

    private static Session hands(int channels, int runs, long seed) {
        return new Session(channels, runs, 480 / runs, seed).marked(3, 10, 48, 2, "left hand", "right hand");
    }

    private static Scheme scheme(boolean rest, String... movements) {
        return new Scheme(
                rest,
                Arrays.stream(movements)
                        .map(name -> Meaning.Movement.of(MarkNames.words(name)))
                        .toList());
    }

    private String saved(String text) throws IOException {
        return "decoder=" + Files.writeString(folder.resolve("decoder.tsv"), text);
    }

    @Test
    void onlyTheCascadesThatApplyAreRun() {
        String[] four = {"left a", "left b", "right a", "right b"};
        assertEquals(Scheme.PUBLISHED_CASCADES, scheme(true, four).cascades());
        assertEquals(List.of("C-E", "C-D", "F"), scheme(false, four).cascades());
        assertEquals(
                List.of("A-C", "B-C", "G"),
                scheme(true, "left arm", "right leg").cascades());
        assertEquals(List.of("A-D", "G"), scheme(true, "left a", "left b").cascades());
        assertEquals(List.of("A"), scheme(true, "grip").cascades());
    }

    @Test
    void everyCascadeGivesTheStateOnWhichAllItsTestsAgree() {
        for (Scheme scheme : List.of(
                scheme(true, "left a", "left b", "right a", "right b"),
                scheme(true, "left a", "right a", "both a", "both b"))) {
            for (Meaning state : scheme.states()) {
                Function<Scheme.Step, double[]> knowing =
                        step -> IntStream.range(0, step.classes().size())
                                .mapToDouble(i -> i == step.indexOf(state) ? 1 : 0)
                                .toArray();
                scheme.cascades().forEach(cascade -> assertEquals(state, scheme.decide(cascade, knowing), cascade));
            }
        }
    }

    /** Two normal distributions 2 SD apart cross at Φ(1), whatever their sizes. */
    @Property(tries = 10, seed = "1")
    void theEqualErrorAccuracyIsThatOfTheory(@ForAll long seed, @ForAll boolean higher) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] labels = IntStream.range(0, 10_000)
                .map(i -> i % 5 == 0 ? 0 : i % 5 == 1 ? -1 : 1)
                .toArray();
        double[] values = Arrays.stream(labels)
                .mapToDouble(label -> random.nextGaussian() + (label == 0 ? (higher ? 2 : -2) : 0))
                .toArray();
        int[] ascending = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray();
        assertEquals(0.8413, Training.equalErrorAccuracy(ascending, labels, 0, 2000, 6000), 0.02);
    }

    @Test
    void theNetworkLearnsWhatNoLineCan() {
        List<List<double[]>> crossed = List.of(
                List.of(new double[] {1, 1}, new double[] {-1, -1}),
                List.of(new double[] {1, -1}, new double[] {-1, 1}));
        Classifier network = Classifier.network(crossed, 10, new SplittableRandom(0));
        IntStream.range(0, 2)
                .forEach(one -> crossed.get(one)
                        .forEach(sample ->
                                assertTrue(network.scores(sample)[one] > network.scores(sample)[1 - one] + 1)));
    }

    /** Among 400 features of noise some look good, and would again in the test if selection had seen it. */
    @Test
    void noiseGivesChanceThoughItsChosenFeaturesLookGood() {
        Session session = hands(24, 3, 1).run(DECODE);
        assertTrue(Moments.of(Columns.values(session.having("selected", "C"), TrainingPlan.SCORE))
                        .mean()
                > 62);
        List<Row> tests = session.having("accuracies", "test");
        assertEquals(
                0,
                tests.stream()
                        .mapToDouble(row -> row.get(Accuracies.ACCURACY) - row.get(Accuracies.CHANCE))
                        .average()
                        .orElseThrow(),
                4);
    }

    @Tag(Fuzz.TAG)
    @Test
    void aDecoderIsSavedWholeAndDecodesAnotherRecordingAndShuffledLabelsGiveChance() throws IOException {
        Session session = hands(4, 3, 2)
                .scaled(0, "right hand", 2)
                .scaled(1, "left hand", 2)
                .run(DECODE, "filters=causal")
                .says("each of 3 runs");
        assertEquals(
                Set.of("C1"),
                Columns.by(session.having("selected", "B right"), Standard.CHANNEL)
                        .keySet());
        List<Row> rows = session.rows("decoder");
        String setting = saved("step\titem\toutput\tinput\tvalue\n"
                + rows.stream().map(row -> String.join("\t", row.cells())).collect(Collectors.joining("\n")));
        List<Row> again = new ArrayList<>();
        DecoderFile.write(DecoderFile.read(folder.resolve("decoder.tsv")), again::add);
        assertEquals(rows, again);
        Fuzz.slowFile(folder.resolve("decoder.tsv"), () -> DecoderFile.read(folder.resolve("decoder.tsv")));

        Session other = new Session(4, 1, 200, 3)
                .marked(5, 9, 20, 3, "right hand", "left hand")
                .scaled(0, "right hand", 2)
                .scaled(1, "left hand", 2)
                .run(DECODE, setting);
        assertTrue(other.number("accuracies", "accuracy", "A-C", "lda") > 90
                && other.number("accuracies", "accuracy", "B-C", "network") > 90);
        assertEquals(
                List.of("n/a", "rest", "right hand", "left hand"),
                Stream.of(0, 3, 6, 15)
                        .map(second -> other.rows("states").get(second).get(Columns.STATE))
                        .toList());
        assertFalse(other.said.toString().contains("same marks")
                || other.said.toString().contains("times those"));
        session.run(DECODE, setting).says("same marks");

        session.run(DECODE, "shuffle=true").says("shuffled");
        assertEquals(33.3, session.number("accuracies", "accuracy", "G", "lda"), 12);
        assertTrue(session.schema("decoder").isEmpty());
    }

    @Test
    void oneRunOrNoRestHasAStatedFallback() {
        Session session = new Session(2, 1, 90, 4)
                .marked(0, 3, 30, 2, "left hand", "right hand")
                .scaled(0, "right hand", 2);
        session.run(DECODE).says("one run only").says("too little rest").says("C, the side");
        assertTrue(session.number("accuracies", "accuracy", "C", "lda") > 90);
        assertTrue(Columns.by(session.rows("decisions"), Column.text("trial", "Trial")).values().stream()
                .allMatch(own -> own.stream()
                                .map(row -> row.get(Accuracies.FOLD))
                                .distinct()
                                .count()
                        == 1));
        session.refuses("nothing to tell apart", DECODE, "marks=left hand=grip,right hand=grip");
    }

    @Test
    void theFirstFormatOpensAndADamagedOrUnfittingDecoderIsRefused() throws IOException {
        Session session =
                new Session(1, 1, 100, 5).marked(10, 10, 8, 2, "left hand").scaled(0, "left hand", 6);
        for (String text : List.of(
                SAVED,
                "\uFEFFMy decoder\r\n\r\n"
                        + SAVED.toUpperCase(Locale.ROOT).replace(',', ';').replace('.', ','))) {
            assertTrue(session.run(DECODE, saved(text)).number("accuracies", "accuracy", "A", "lda") > 90);
        }
        session.says("times those of the training");
        session.refuses("a later Focalis", DECODE, saved(SAVED.replace("version,0,0,1", "version,0,0,2")));
        session.refuses("it is no decoder", DECODE, saved("name,status\nC1,good\n"));
        session.refuses("the decoder needs C9", DECODE, saved(SAVED.replace("C1", "C9")));
        session.refuses("sampled too slowly", DECODE, saved(SAVED.replace("35.7-40.9", "69.2-77.5")));
        session.refuses("no cascade 'G'", DECODE, saved(SAVED), "cascade=g");
        for (String line : SAVED.lines().skip(1).toList()) {
            session.refuses("decoder", DECODE, saved(SAVED.replace(line + "\n", "")));
        }
    }
}
