package org.focalis.learning.internal.models;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.focalis.stats.Moments;

/** Gaussian naive Bayes with equal priors. Tribuo has the multinomial kind only, so the densities are Commons Math's. */
public record Bayes(List<Normal> positives, List<Normal> negatives) implements Classifier {
    /** Of scaled features; it keeps a feature that is constant in one class from dividing by zero. */
    private static final double ADDED_VARIANCE = 1e-9;

    public record Normal(double mean, double sd) {}

    static Bayes fit(Sample sample) {
        return new Bayes(normals(sample.at(sample.ofClass(true))), normals(sample.at(sample.ofClass(false))));
    }

    private static List<Normal> normals(Sample own) {
        return IntStream.range(0, own.width())
                .mapToObj(feature -> Moments.of(Arrays.stream(own.rows())
                        .mapToDouble(row -> row[feature])
                        .toArray()))
                .map(moments ->
                        new Normal(moments.mean(), Math.sqrt(Math.pow(moments.populationSd(), 2) + ADDED_VARIANCE)))
                .toList();
    }

    private static ToDoubleFunction<double[]> logLikelihood(List<Normal> normals) {
        List<NormalDistribution> densities = normals.stream()
                .map(normal -> new NormalDistribution(null, normal.mean, normal.sd))
                .toList();
        return event -> IntStream.range(0, event.length)
                .mapToDouble(feature -> densities.get(feature).logDensity(event[feature]))
                .sum();
    }

    @Override
    public ToDoubleFunction<double[]> scorer() {
        ToDoubleFunction<double[]> yes = logLikelihood(positives);
        ToDoubleFunction<double[]> no = logLikelihood(negatives);
        return event -> Classifier.logistic(yes.applyAsDouble(event) - no.applyAsDouble(event));
    }

    @Override
    public boolean fits(int width) {
        return Stream.of(positives, negatives)
                .allMatch(side -> side.size() == width && side.stream().allMatch(normal -> normal.sd > 0));
    }
}
