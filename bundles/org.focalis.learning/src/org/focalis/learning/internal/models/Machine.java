package org.focalis.learning.internal.models;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;

/** A support vector machine of LIBSVM (Chang and Lin 2011, ACM Trans Intell Syst Technol 2:27). */
public record Machine(String kernel, double gamma, double[][] vectors, double[] coefficients, double offset)
        implements Classifier {
    private static final Map<String, Integer> KERNELS =
            Map.of("rbf", svm_parameter.RBF, "linear", svm_parameter.LINEAR, "sigmoid", svm_parameter.SIGMOID);
    private static final int CACHE_MEGABYTES = 64;

    static Machine fit(Sample whole, String kernel, double cost, Effort effort, SplittableRandom random) {
        Sample sample = whole.atMost(effort.events(), random);
        svm_problem problem = new svm_problem();
        problem.l = sample.rows().length;
        problem.x = nodes(sample.rows());
        problem.y = IntStream.range(0, problem.l)
                .mapToDouble(i -> sample.positive()[i] ? 1 : -1)
                .toArray();
        svm_parameter settings = settings(kernel, 1.0 / sample.width());
        settings.C = cost;
        settings.eps = 1e-3;
        settings.shrinking = 1;
        settings.cache_size = CACHE_MEGABYTES;
        settings.nr_weight = 2;
        settings.weight_label = new int[] {1, -1};
        settings.weight = Stream.of(true, false)
                .mapToDouble(side -> problem.l / 2.0 / sample.ofClass(side).length)
                .toArray();
        svm.svm_set_print_string_function(_ -> {});
        // Of the labels 1 and −1, LIBSVM gives the first the positive decision values.
        svm_model model = svm.svm_train(problem, settings);
        return new Machine(
                kernel,
                settings.gamma,
                Arrays.stream(model.sv_indices)
                        .mapToObj(fromOne -> sample.rows()[fromOne - 1])
                        .toArray(double[][]::new),
                model.sv_coef[0],
                model.rho[0]);
    }

    private static svm_parameter settings(String kernel, double gamma) {
        svm_parameter settings = new svm_parameter();
        settings.svm_type = svm_parameter.C_SVC;
        settings.kernel_type = Objects.requireNonNull(KERNELS.get(kernel));
        settings.gamma = gamma;
        return settings;
    }

    private static svm_node[][] nodes(double[]... rows) {
        svm_node[][] nodes = new svm_node[rows.length][rows[0].length];
        for (int i = 0; i < rows.length; i++) {
            for (int feature = 0; feature < rows[i].length; feature++) {
                nodes[i][feature] = new svm_node();
                nodes[i][feature].index = feature + 1;
                nodes[i][feature].value = rows[i][feature];
            }
        }
        return nodes;
    }

    @Override
    public ToDoubleFunction<double[]> scorer() {
        svm_model model = new svm_model();
        model.param = settings(kernel, gamma);
        model.nr_class = 2;
        model.label = new int[] {1, -1};
        model.l = vectors.length;
        model.nSV = new int[] {vectors.length, 0};
        model.SV = nodes(vectors);
        model.sv_coef = new double[][] {coefficients};
        model.rho = new double[] {offset};
        return event -> {
            double[] decision = new double[1];
            svm.svm_predict_values(model, nodes(event)[0], decision);
            return Classifier.logistic(decision[0]);
        };
    }

    @Override
    public boolean fits(int width) {
        return KERNELS.containsKey(kernel)
                && gamma > 0
                && gamma <= 1
                && vectors.length > 0
                && vectors.length == coefficients.length
                && Arrays.stream(vectors).allMatch(vector -> vector.length == width);
    }
}
