package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.analysis.RowSink;
import org.focalis.core.analysis.Summary;
import org.focalis.core.io.Numbers;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Tables;
import org.focalis.stats.Counts;
import org.focalis.stats.Moments;

/** What a decoder decided for trials that it had not seen, and how often that was right. */
final class Accuracies {
    static final String TEST = "test";
    static final String CASCADE = "cascade";
    static final String WINDOW = "window";
    static final Column<String> KIND = Column.text("kind", "Kind");
    static final Column<String> NAME = Column.text("name", "Name");
    static final Column<String> MODEL = Column.text("model", "Model");
    static final Column<String> TRUTH = Column.text("truth", "Marked");
    static final Column<String> DECIDED = Column.text("decided", "Decided");
    static final Column<Long> FOLD = Column.whole("fold", "Left out");
    static final Column<Double> ACCURACY = Columns.percent("accuracy", "Accuracy");
    static final Column<Double> CHANCE = Columns.percent("chance", "Chance");
    static final Column<Double> SHARE = Columns.percent("share", "Share");
    private static final Column<Long> TRIAL = Column.whole("trial", "Trial");
    private static final Column<String> SAMPLE = Column.text("sample", "Sample");
    private static final Column<Double> SD = Columns.percent("accuracy_sd", "SD between the parts");
    private static final Column<Double> BY_TRIAL = Columns.percent("trial_accuracy", "Accuracy by trial");
    private static final Column<Long> WINDOWS = Column.whole("windows", "Windows");
    static final Schema DECISIONS =
            Schema.of("decisions", FOLD, TRIAL, SAMPLE, Features.START, KIND, NAME, MODEL, TRUTH, DECIDED);
    static final Schema ACCURACIES = Schema.of(
            "accuracies", KIND, NAME, MODEL, ACCURACY, SD, BY_TRIAL, CHANCE, Columns.P, WINDOWS, Columns.TRIALS);
    static final Schema CONFUSION = Schema.of("confusion", KIND, NAME, MODEL, TRUTH, DECIDED, WINDOWS, SHARE);

    private static final double LEVEL = 0.05;

    private Accuracies() {}

    /**
     * Decides each window, and the trial from the mean of its windows.
     *
     * @param windows by their start, those that have signal
     */
    static void decide(
            Decoder decoder,
            int number,
            Examples.Example example,
            SortedMap<Double, Decoder.Sample> windows,
            RowSink out) {
        Row trial = DECISIONS.row().with(FOLD, example.fold() + 1L).with(TRIAL, number + 1L);
        windows.forEach((start, sample) ->
                decide(decoder, trial.with(SAMPLE, WINDOW).with(Features.START, start), example.state(), sample, out));
        if (!windows.isEmpty()) {
            decide(
                    decoder,
                    trial.with(SAMPLE, "trial").with(Features.START, example.onset()),
                    example.state(),
                    Decoder.Sample.mean(List.copyOf(windows.values())),
                    out);
        }
    }

    private static void decide(Decoder decoder, Row start, Meaning state, Decoder.Sample sample, RowSink out) {
        for (String model : Classifier.MODELS) {
            Function<Scheme.Step, double[]> scores = decoder.scores(model, sample);
            Row row = start.with(MODEL, model);
            for (Scheme.Step step : decoder.scheme().steps()) {
                if (step.indexOf(state) >= 0) {
                    out.add(row.with(KIND, TEST)
                            .with(NAME, step.test())
                            .with(TRUTH, step.classes().get(step.indexOf(state)))
                            .with(DECIDED, Scheme.best(step, step.classOf().keySet(), scores.apply(step))));
                }
            }
            for (String cascade : decoder.scheme().cascades()) {
                out.add(row.with(KIND, CASCADE)
                        .with(NAME, cascade)
                        .with(TRUTH, Scheme.label(state))
                        .with(DECIDED, Scheme.label(decoder.scheme().decide(cascade, scores))));
            }
        }
    }

    /** The decisions of one test or cascade by one model. */
    private static final class Tally {
        final Counter windows = new Counter();
        final Counter trials = new Counter();
        final Map<Long, Counter> folds = new TreeMap<>();
        final Set<Long> numbers = new HashSet<>();

        void add(Row row) {
            numbers.add(row.get(TRIAL));
            if (row.get(SAMPLE).equals(WINDOW)) {
                windows.add(row);
                folds.computeIfAbsent(row.get(FOLD), _ -> new Counter()).add(row);
            } else {
                trials.add(row);
            }
        }
    }

    /** A confusion matrix, by truth and then by decision. */
    private static final class Counter {
        final Map<String, Map<String, Long>> counts = new HashMap<>();

        void add(Row row) {
            counts.computeIfAbsent(row.get(TRUTH), _ -> new HashMap<>()).merge(row.get(DECIDED), 1L, Long::sum);
        }

        long of(String truth, String decided) {
            return counts.getOrDefault(truth, Map.of()).getOrDefault(decided, 0L);
        }

        long of(String truth) {
            return counts.getOrDefault(truth, Map.of()).values().stream()
                    .mapToLong(Long::longValue)
                    .sum();
        }

        /** The mean of the classes' shares, so that always deciding for the largest class gives chance. */
        double balanced() {
            return counts.keySet().stream()
                            .sorted()
                            .mapToDouble(truth -> 100.0 * of(truth, truth) / of(truth))
                            .sum()
                    / counts.size();
        }

        /** As if each class had only as many as the smallest, which errs on the safe side. */
        double p() {
            long each = counts.keySet().stream().mapToLong(this::of).min().orElse(0);
            return Counts.binomialTail(
                    (long) (balanced() / 100 * each * counts.size() + 1e-9), each * counts.size(), 1.0 / counts.size());
        }
    }

    static void summarise(Scheme scheme, Tables tables, Summary summary) {
        Map<List<String>, Tally> tallies = new HashMap<>();
        tables.forEach(
                DECISIONS.name(),
                row -> tallies.computeIfAbsent(List.of(row.get(KIND), row.get(NAME), row.get(MODEL)), _ -> new Tally())
                        .add(row));
        Map<List<String>, List<String>> classes = new LinkedHashMap<>();
        scheme.steps()
                .forEach(step -> classes.merge(
                        List.of(TEST, step.test()),
                        step.classes(),
                        (one, other) -> Stream.concat(one.stream(), other.stream())
                                .distinct()
                                .toList()));
        scheme.cascades()
                .forEach(cascade -> classes.put(
                        List.of(CASCADE, cascade),
                        scheme.states().stream().map(Scheme::label).toList()));
        Stream.of(ACCURACIES, CONFUSION).forEach(summary::declare);
        List<Row> rows = new ArrayList<>();
        classes.forEach((key, names) -> Classifier.MODELS.forEach(model -> {
            Tally tally = tallies.getOrDefault(List.of(key.getFirst(), key.getLast(), model), new Tally());
            if (tally.windows.counts.size() < 2) {
                return;
            }
            UnaryOperator<Row> keyed = row ->
                    row.with(KIND, key.getFirst()).with(NAME, key.getLast()).with(MODEL, model);
            rows.add(keyed.apply(ACCURACIES.row())
                    .with(ACCURACY, tally.windows.balanced())
                    .with(
                            SD,
                            Moments.of(tally.folds.values().stream()
                                            .filter(fold -> fold.counts.size() > 1)
                                            .mapToDouble(Counter::balanced)
                                            .toArray())
                                    .sampleSd())
                    .with(BY_TRIAL, tally.trials.balanced())
                    .with(CHANCE, 100.0 / tally.windows.counts.size())
                    .with(Columns.P, tally.trials.p())
                    .with(WINDOWS, names.stream().mapToLong(tally.windows::of).sum())
                    .with(Columns.TRIALS, (long) tally.numbers.size()));
            names.forEach(truth -> names.forEach(decided -> summary.add(keyed.apply(CONFUSION.row())
                    .with(TRUTH, truth)
                    .with(DECIDED, decided)
                    .with(WINDOWS, tally.windows.of(truth, decided))
                    .with(SHARE, 100.0 * tally.windows.of(truth, decided) / tally.windows.of(truth)))));
        }));
        rows.forEach(summary::add);
        say(rows, summary);
    }

    private static void say(List<Row> rows, Summary summary) {
        Columns.by(Columns.where(rows, KIND, TEST), NAME).forEach((test, own) -> {
            Row lda = own.getFirst();
            summary.say(test + ", " + Scheme.purpose(test) + ": LDA " + percent(lda) + ", network "
                    + percent(own.getLast()) + ". By whole trials LDA gets "
                    + Numbers.fixed(lda.get(BY_TRIAL), 0) + " %, "
                    + (lda.get(Columns.P) <= LEVEL ? "above" : "not above") + " the chance of "
                    + Numbers.fixed(lda.get(CHANCE), 0) + " % (p "
                    + (lda.get(Columns.P) < 0.001 ? "< 0.001" : "= " + Numbers.significant(lda.get(Columns.P), 2))
                    + ").");
        });
        Map<String, List<Row>> cascades = Columns.by(Columns.where(rows, KIND, CASCADE), NAME);
        if (cascades.size() > 1) {
            summary.say("Cascades, with LDA and the network: "
                    + cascades.entrySet().stream()
                            .map(entry -> entry.getKey() + " "
                                    + Numbers.fixed(entry.getValue().getFirst().get(ACCURACY), 0) + " and "
                                    + Numbers.fixed(entry.getValue().getLast().get(ACCURACY), 0) + " %")
                            .collect(Collectors.joining("; "))
                    + ". Chance is " + Numbers.fixed(rows.getLast().get(CHANCE), 0)
                    + " %. Whoever picks the best of these overstates it.");
        }
    }

    private static String percent(Row row) {
        return Numbers.fixed(row.get(ACCURACY), 0)
                + row.find(SD).map(sd -> " ± " + Numbers.fixed(sd, 0)).orElse("") + " %";
    }
}
