package org.focalis.learning.internal.models;

import com.google.protobuf.InvalidProtocolBufferException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.tribuo.classification.Label;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.dtree.impurity.GiniIndex;
import org.tribuo.classification.ensemble.AdaBoostTrainer;
import org.tribuo.ensemble.WeightedEnsembleModel;
import org.tribuo.protos.core.WeightedEnsembleModelProto;

/** AdaBoost.M1 (Freund and Schapire 1997, J Comput Syst Sci 55:119), which is what Tribuo's SAMME is for two classes. */
public record Boosted(List<Tree> trees, double[] weights) implements Classifier {
    /** Tribuo logs each round. A logger keeps its level only while it is held. */
    private static final Logger ROUNDS = Logger.getLogger(AdaBoostTrainer.class.getName());

    static Boosted fit(Sample sample, int depth, Effort effort, SplittableRandom random) {
        ROUNDS.setLevel(Level.WARNING);
        Nursery nursery = new Nursery(sample.atMost(effort.events(), random).evened());
        // The events' weights add up to 1, so there is no least weight for a split.
        CARTClassificationTrainer weak =
                new CARTClassificationTrainer(depth, Float.MIN_NORMAL, 0, 1, false, new GiniIndex(), random.nextLong());
        WeightedEnsembleModel<Label> ensemble =
                new AdaBoostTrainer(weak, effort.trees(), random.nextLong()).train(nursery.all());
        List<Tree> trees = ensemble.getModels().stream().map(nursery::tree).toList();
        // Tribuo stops at a tree without an error, whose weight is infinite.
        return trees.size() < effort.trees()
                ? new Boosted(List.of(trees.getLast()), new double[] {1})
                : new Boosted(trees, weights(ensemble));
    }

    /** Tribuo shows them in its stored form alone. */
    private static double[] weights(WeightedEnsembleModel<Label> ensemble) {
        try {
            return ensemble
                    .serialize()
                    .getSerializedData()
                    .unpack(WeightedEnsembleModelProto.class)
                    .getWeightsList()
                    .stream()
                    .mapToDouble(Float::doubleValue)
                    .toArray();
        } catch (InvalidProtocolBufferException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public ToDoubleFunction<double[]> scorer() {
        return event -> Classifier.logistic(IntStream.range(0, weights.length)
                .mapToDouble(t -> Classifier.isPositive(trees.get(t).score(event)) ? weights[t] : -weights[t])
                .sum());
    }

    @Override
    public boolean fits(int width) {
        return !trees.isEmpty()
                && weights.length == trees.size()
                && trees.stream().allMatch(tree -> tree.fits(width));
    }
}
