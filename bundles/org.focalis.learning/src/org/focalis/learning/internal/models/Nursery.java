package org.focalis.learning.internal.models;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.focalis.stats.Sorted;
import org.tribuo.Dataset;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.common.tree.LeafNode;
import org.tribuo.common.tree.Node;
import org.tribuo.common.tree.SplitNode;
import org.tribuo.common.tree.TreeModel;
import org.tribuo.dataset.DatasetView;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;

/**
 * Hands a sample to Tribuo's trees, and takes them back as data. Tribuo's time for a split grows with the events times
 * their distinct values, so it gets each value's place among a few quantiles.
 */
final class Nursery {
    private static final int BINS = 64;
    private static final int MOST_FOR_QUANTILES = 20_000;
    private static final String POSITIVE = "positive";
    private static final String NEGATIVE = "negative";

    private final double[][] cuts;
    private final MutableDataset<Label> all;
    private final ImmutableFeatureMap features;
    private final ImmutableOutputInfo<Label> classes;

    Nursery(Sample sample) {
        cuts = IntStream.range(0, sample.width())
                .mapToObj(feature -> cuts(sample, feature))
                .toArray(double[][]::new);
        // Tribuo numbers the features in the order of their names.
        String[] names = IntStream.range(0, cuts.length)
                .mapToObj(feature -> String.valueOf(100 + feature))
                .toArray(String[]::new);
        LabelFactory factory = new LabelFactory();
        all = new MutableDataset<>(
                new SimpleDataSourceProvenance("events", OffsetDateTime.now(ZoneOffset.UTC), factory), factory);
        Label yes = new Label(POSITIVE);
        Label no = new Label(NEGATIVE);
        for (int i = 0; i < sample.rows().length; i++) {
            double[] row = sample.rows()[i];
            double[] bins = new double[row.length];
            Arrays.setAll(bins, feature -> Sorted.countBelow(cuts[feature], row[feature]));
            all.add(new ArrayExample<>(sample.positive()[i] ? yes : no, names, bins));
        }
        features = all.getFeatureIDMap();
        classes = all.getOutputIDInfo();
    }

    /** Each lies midway between a quantile and the next larger value. */
    private static double[] cuts(Sample sample, int feature) {
        int step = Math.ceilDiv(sample.rows().length, MOST_FOR_QUANTILES);
        double[] sorted = IntStream.range(0, sample.rows().length / step)
                .mapToDouble(i -> sample.rows()[i * step][feature])
                .sorted()
                .toArray();
        return IntStream.range(1, BINS)
                .map(bin -> Sorted.countBelow(sorted, Math.nextUp(sorted[(bin * sorted.length - 1) / BINS])))
                .filter(next -> next < sorted.length)
                .distinct()
                .mapToDouble(next -> (sorted[next - 1] + sorted[next]) / 2)
                .toArray();
    }

    Dataset<Label> all() {
        return all;
    }

    Dataset<Label> bag(int[] events) {
        return new DatasetView<>(all, events, features, classes, "bag");
    }

    Tree tree(Model<Label> model) {
        TreeModel<Label> grown = (TreeModel<Label>) model;
        int nodes = count(grown.getRoot());
        Tree tree = new Tree(new int[nodes], new double[nodes], new int[nodes]);
        copy(grown.getRoot(), tree, 0);
        return tree;
    }

    private static int count(Node<Label> node) {
        return node instanceof SplitNode<Label> split
                ? 1 + count(split.getLessThanOrEqual()) + count(split.getGreaterThan())
                : 1;
    }

    /** Gives the first place after the node's branches. */
    private int copy(Node<Label> node, Tree tree, int place) {
        if (node instanceof SplitNode<Label> split) {
            tree.feature()[place] = split.getFeatureID();
            tree.value()[place] = cuts[split.getFeatureID()][(int) split.splitValue()];
            tree.above()[place] = copy(split.getLessThanOrEqual(), tree, place + 1);
            return copy(split.getGreaterThan(), tree, tree.above()[place]);
        }
        Map<String, Label> shares = ((LeafNode<Label>) node).getDistribution();
        tree.feature()[place] = -1;
        tree.value()[place] =
                Math.clamp(Objects.requireNonNull(shares.get(POSITIVE)).getScore(), 0, 1);
        return place + 1;
    }
}
