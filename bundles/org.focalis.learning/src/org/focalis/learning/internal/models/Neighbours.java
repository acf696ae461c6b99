package org.focalis.learning.internal.models;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tribuo.math.distance.L2Distance;
import org.tribuo.math.la.DenseVector;
import org.tribuo.math.la.SGDVector;
import org.tribuo.math.neighbour.NeighboursQuery;
import org.tribuo.math.neighbour.bruteforce.NeighboursBruteForceFactory;

/** The k nearest events, by Tribuo's search. An event's vote is the inverse of its class's size. */
public record Neighbours(int k, double[][] positives, double[][] negatives) implements Classifier {
    static Neighbours fit(Sample whole, int k, Effort effort, SplittableRandom random) {
        Sample sample = whole.atMost(effort.events(), random);
        return new Neighbours(
                Math.min(k, sample.rows().length),
                sample.at(sample.ofClass(true)).rows(),
                sample.at(sample.ofClass(false)).rows());
    }

    @Override
    public ToDoubleFunction<double[]> scorer() {
        NeighboursQuery search = new NeighboursBruteForceFactory(new L2Distance(), 1)
                .createNeighboursQuery(Stream.of(positives, negatives)
                        .flatMap(Arrays::stream)
                        .map(DenseVector::createDenseVector)
                        .toArray(SGDVector[]::new));
        return event -> {
            double yes = (double) search.query(DenseVector.createDenseVector(event), k).stream()
                    .filter(found -> found.getA() < positives.length)
                    .count();
            return yes * negatives.length / (yes * negatives.length + (k - yes) * positives.length);
        };
    }

    @Override
    public boolean fits(int width) {
        return k > 0
                && k <= positives.length + negatives.length
                && Stream.of(positives, negatives)
                        .allMatch(side ->
                                side.length > 0 && Arrays.stream(side).allMatch(event -> event.length == width));
    }
}
