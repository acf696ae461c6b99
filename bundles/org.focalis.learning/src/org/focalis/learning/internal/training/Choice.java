package org.focalis.learning.internal.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.learning.internal.events.Feature;
import org.focalis.learning.internal.models.Effort;
import org.focalis.learning.internal.models.Forest;
import org.focalis.learning.internal.models.Sample;
import org.focalis.learning.internal.models.Scaling;
import org.focalis.stats.Order;
import org.focalis.stats.TwoSamples;

/**
 * The features that some training events choose, and their scaling.
 *
 * @param screened every feature that varies, by rising p
 * @param correlation Pearson's, in that order
 * @param kept by falling importance
 */
record Choice(List<Screened> screened, double[][] correlation, List<Scaling> kept) {
    /** Enough to order the features. */
    private static final int EVENTS_IN_A_RANKING_TREE = 2000;

    /** @param importance NaN for a duplicate */
    record Screened(Feature feature, TwoSamples test, Optional<Feature> duplicateOf, double importance) {}

    private record Tested(Feature feature, TwoSamples test, Scaling scaling, double[] scaled) {}

    static Choice of(Cohort cohort, int[] training, Options options, Effort effort, SplittableRandom random) {
        List<Tested> tested = Feature.ALL.stream()
                .filter(feature -> options.get(Options.PEAK_FEATURES) || !Feature.OF_PEAKS.contains(feature))
                .flatMap(feature -> tested(cohort, training, feature).stream())
                // With many events, several p are below the smallest number.
                .sorted(Comparator.<Tested>comparingDouble(one -> one.test.p())
                        .thenComparingDouble(one -> -Math.abs(one.test.auc() - 0.5)))
                .toList();
        if (tested.isEmpty()) {
            throw new InputException(
                    "no feature varies between the events", "Give the tables as hfo.features wrote them");
        }
        double[][] correlation = correlation(tested);
        List<Integer> distinct = new ArrayList<>();
        List<Optional<Feature>> twins = new ArrayList<>();
        for (int i = 0; i < tested.size(); i++) {
            double[] with = correlation[i];
            twins.add(distinct.stream()
                    .filter(stronger -> Math.abs(with[stronger]) > options.get(Options.CORRELATION))
                    .findFirst()
                    .map(stronger -> tested.get(stronger).feature));
            if (twins.getLast().isEmpty()) {
                distinct.add(i);
            }
        }
        double[] importance = importance(
                cohort.sample(
                        training,
                        distinct.stream().map(i -> tested.get(i).scaling).toList()),
                effort,
                random);
        IntToDoubleFunction weight = i -> distinct.contains(i) ? importance[distinct.indexOf(i)] : Double.NaN;
        return new Choice(
                IntStream.range(0, tested.size())
                        .mapToObj(i -> new Screened(
                                tested.get(i).feature, tested.get(i).test, twins.get(i), weight.applyAsDouble(i)))
                        .toList(),
                correlation,
                distinct.stream()
                        .sorted(Comparator.comparingDouble(i -> -weight.applyAsDouble(i)))
                        .limit(options.get(Options.FEATURES))
                        .map(i -> tested.get(i).scaling)
                        .toList());
    }

    static double[] importance(Sample sample, Effort effort, SplittableRandom random) {
        return Forest.grow(sample, effort.atMost(EVENTS_IN_A_RANKING_TREE), random)
                .importance();
    }

    /** None for a feature that is constant, or that most events of a class lack. */
    private static Optional<Tested> tested(Cohort cohort, int[] training, Feature feature) {
        int index = feature.index();
        double[] values = Arrays.stream(training)
                .mapToDouble(i -> cohort.events().get(i).features()[index])
                .toArray();
        List<double[]> classes = Stream.of(true, false)
                .map(side -> IntStream.range(0, training.length)
                        .filter(i -> cohort.positive()[training[i]] == side)
                        .mapToDouble(i -> values[i])
                        .toArray())
                .toList();
        DoubleSummaryStatistics range = Arrays.stream(Order.known(values)).summaryStatistics();
        if (classes.stream().anyMatch(own -> 2 * Order.known(own).length < own.length)
                || range.getMax() <= range.getMin()) {
            return Optional.empty();
        }
        Scaling scaling = Scaling.of(feature, values);
        return Optional.of(new Tested(
                feature,
                TwoSamples.compare(classes.getFirst(), classes.getLast()),
                scaling,
                Arrays.stream(values).map(scaling::scaled).toArray()));
    }

    /** Of scaled values it is the mean product. */
    private static double[][] correlation(List<Tested> tested) {
        double[][] matrix = new double[tested.size()][tested.size()];
        for (int a = 0; a < matrix.length; a++) {
            for (int b = 0; b <= a; b++) {
                double[] x = tested.get(a).scaled;
                double[] y = tested.get(b).scaled;
                double sum = 0;
                for (int i = 0; i < x.length; i++) {
                    sum += x[i] * y[i];
                }
                matrix[a][b] = Math.clamp(sum / x.length, -1, 1);
                matrix[b][a] = matrix[a][b];
            }
        }
        return matrix;
    }

    boolean keeps(Feature feature) {
        return kept.stream().anyMatch(scaling -> scaling.feature().equals(feature.id()));
    }

    List<Feature> keptFeatures() {
        return kept.stream()
                .map(scaling -> Feature.of(scaling.feature()).orElseThrow())
                .toList();
    }
}
