package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.ojalgo.ann.ArtificialNeuralNetwork;
import org.ojalgo.ann.NetworkTrainer;
import org.ojalgo.array.ArrayR064;

/**
 * A trained model as plain numbers, so that a saved one depends on no library. Both kinds weigh all classes alike.
 *
 * @param layers each by output: its bias, then a weight for each input; tanh lies between two layers
 */
record Classifier(List<double[][]> layers) {
    static final String LDA = "lda";
    static final String NETWORK = "network";
    static final List<String> MODELS = List.of(LDA, NETWORK);

    /** Neighbouring bands overlap, which leaves the covariance nearly singular. */
    private static final double SHRINKAGE = 0.05;

    private static final int PASSES = 20;
    private static final int FEWEST_UPDATES = 2000;
    private static final int MOST_UPDATES = 20_000;
    private static final double LEARNING_RATE = 0.03;
    private static final double WEIGHT_DECAY = 0.003;

    static {
        // ojAlgo greets on standard output, which holds only the result.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /** The highest is the class decided. */
    double[] scores(double[] features) {
        double[] values = features;
        for (int l = 0; l < layers.size(); l++) {
            double[] outputs = new double[layers.get(l).length];
            for (int o = 0; o < outputs.length; o++) {
                double[] weights = layers.get(l)[o];
                double sum = weights[0];
                for (int i = 0; i < values.length; i++) {
                    sum += weights[i + 1] * values[i];
                }
                outputs[o] = l + 1 < layers.size() ? Math.tanh(sum) : sum;
            }
            values = outputs;
        }
        return values;
    }

    /** @param classes the samples of each, standardised */
    static Classifier discriminant(List<List<double[]>> classes) {
        int size = classes.getFirst().getFirst().length;
        List<RealVector> means = new ArrayList<>();
        double[][] scatter = new double[size][size];
        for (List<double[]> samples : classes) {
            double[] mean = IntStream.range(0, size)
                    .mapToDouble(i ->
                            samples.stream().mapToDouble(sample -> sample[i]).sum() / samples.size())
                    .toArray();
            means.add(MatrixUtils.createRealVector(mean));
            for (double[] sample : samples) {
                for (int i = 0; i < size * size; i++) {
                    scatter[i / size][i % size] += (sample[i / size] - mean[i / size])
                            * (sample[i % size] - mean[i % size])
                            / (samples.size() * classes.size());
                }
            }
        }
        RealMatrix covariance = MatrixUtils.createRealMatrix(scatter);
        double ridge = SHRINKAGE * covariance.getTrace() / size + 1e-6;
        DecompositionSolver solver = new CholeskyDecomposition(covariance
                        .scalarMultiply(1 - SHRINKAGE)
                        .add(MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(ridge)))
                .getSolver();
        return new Classifier(List.<double[][]>of(means.stream()
                .map(mean -> {
                    RealVector weights = solver.solve(mean);
                    return DoubleStream.concat(
                                    DoubleStream.of(-weights.dotProduct(mean) / 2), Arrays.stream(weights.toArray()))
                            .toArray();
                })
                .toArray(double[][]::new)));
    }

    /** One hidden layer and a softmax, by stochastic gradient descent with a falling rate. The classes take turns. */
    static Classifier network(List<List<double[]>> classes, int hidden, SplittableRandom random) {
        int[] widths = {classes.getFirst().getFirst().length, hidden, classes.size()};
        ArtificialNeuralNetwork network = ArtificialNeuralNetwork.builder(widths[0])
                .layer(hidden, ArtificialNeuralNetwork.Activator.TANH)
                .layer(classes.size(), ArtificialNeuralNetwork.Activator.SOFTMAX)
                .get();
        NetworkTrainer trainer = network.newTrainer().ridge(WEIGHT_DECAY);
        // The library's own first weights are not seeded.
        for (int layer = 0; layer < 2; layer++) {
            for (int output = 0; output < widths[layer + 1]; output++) {
                trainer.bias(layer, output, 0);
                for (int input = 0; input < widths[layer]; input++) {
                    trainer.weight(layer, input, output, random.nextGaussian() / Math.sqrt(widths[layer]));
                }
            }
        }
        int updates =
                Math.clamp((long) PASSES * classes.stream().mapToInt(List::size).sum(), FEWEST_UPDATES, MOST_UPDATES);
        for (int update = 0; update < updates; update++) {
            List<double[]> samples = classes.get(update % classes.size());
            double[] target = new double[classes.size()];
            target[update % classes.size()] = 1;
            trainer.rate(LEARNING_RATE * (updates - update) / updates)
                    .train(ArrayR064.wrap(samples.get(random.nextInt(samples.size()))), ArrayR064.wrap(target));
        }
        return new Classifier(IntStream.range(0, 2)
                .mapToObj(layer -> IntStream.range(0, widths[layer + 1])
                        .mapToObj(output -> IntStream.rangeClosed(0, widths[layer])
                                .mapToDouble(input -> input == 0
                                        ? network.getBias(layer, output)
                                        : network.getWeight(layer, input - 1, output))
                                .toArray())
                        .toArray(double[][]::new))
                .toList());
    }
}
