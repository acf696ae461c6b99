package org.focalis.learning.internal.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.dtree.impurity.GiniIndex;

/** A random forest (Breiman 2001, Mach Learn 45:5) of Tribuo's trees, each on a bootstrap sample with as many events of either class. */
public record Forest(List<Tree> trees) implements Classifier {
    private static final int DEEPEST = 40;
    private static final float LEAST_TO_SPLIT = 5;

    /** A forest with the events that each of its trees learnt from. */
    public record Grown(Forest forest, Sample sample, List<int[]> bags) {
        /** Each feature's share of the decrease in Gini impurity. */
        public double[] importance() {
            double[] gains = new double[sample.width()];
            IntStream.range(0, bags.size()).forEach(t -> forest.trees.get(t).addGains(sample, bags.get(t), gains));
            double total = Arrays.stream(gains).sum();
            return Arrays.stream(gains)
                    .map(gain -> total > 0 ? gain / total : 0)
                    .toArray();
        }

        /** After each tree, the mean of the two classes' errors, with each event judged by the trees that never saw it. */
        public double[] outOfBagErrors() {
            int events = sample.rows().length;
            double[] sums = new double[events];
            int[] votes = new int[events];
            double[] errors = new double[bags.size()];
            for (int t = 0; t < errors.length; t++) {
                BitSet seen = new BitSet(events);
                Arrays.stream(bags.get(t)).forEach(seen::set);
                double[] judged = new double[2];
                double[] wrong = new double[2];
                for (int i = 0; i < events; i++) {
                    if (!seen.get(i)) {
                        sums[i] += forest.trees.get(t).score(sample.rows()[i]);
                        votes[i]++;
                    }
                    if (votes[i] > 0) {
                        int side = sample.positive()[i] ? 1 : 0;
                        judged[side]++;
                        wrong[side] += Classifier.isPositive(sums[i] / votes[i]) == sample.positive()[i] ? 0 : 1;
                    }
                }
                errors[t] = (wrong[0] / judged[0] + wrong[1] / judged[1]) / 2;
            }
            return errors;
        }
    }

    public static Grown grow(Sample sample, Effort effort, SplittableRandom random) {
        int[] yes = sample.ofClass(true);
        int[] no = sample.ofClass(false);
        int each = Math.min(effort.events() / 2, Math.min(yes.length, no.length));
        Nursery nursery = new Nursery(sample);
        CARTClassificationTrainer trainer = new CARTClassificationTrainer(
                DEEPEST,
                LEAST_TO_SPLIT,
                0,
                (float) (1 / Math.sqrt(sample.width())),
                false,
                new GiniIndex(),
                random.nextLong());
        List<Tree> trees = new ArrayList<>();
        List<int[]> bags = new ArrayList<>();
        for (int t = 0; t < effort.trees(); t++) {
            effort.checkCancelled().run();
            int[] bag = IntStream.range(0, 2 * each)
                    .map(i -> i < each ? yes[random.nextInt(yes.length)] : no[random.nextInt(no.length)])
                    .sorted()
                    .toArray();
            bags.add(bag);
            trees.add(nursery.tree(trainer.train(nursery.bag(bag))));
        }
        return new Grown(new Forest(trees), sample, bags);
    }

    @Override
    public ToDoubleFunction<double[]> scorer() {
        return event -> trees.stream().mapToDouble(tree -> tree.score(event)).sum() / trees.size();
    }

    @Override
    public boolean fits(int width) {
        return !trees.isEmpty() && trees.stream().allMatch(tree -> tree.fits(width));
    }
}
