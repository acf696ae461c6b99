package org.focalis.learning.internal.models;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.function.ToDoubleFunction;

/** What was learnt, as plain numbers. Each kind weighs both classes equally, so the middle of its scale divides them. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Forest.class, name = "forest"),
    @JsonSubTypes.Type(value = Machine.class, name = "svm"),
    @JsonSubTypes.Type(value = Neighbours.class, name = "knn"),
    @JsonSubTypes.Type(value = Boosted.class, name = "adaboost"),
    @JsonSubTypes.Type(value = Bayes.class, name = "bayes")
})
public sealed interface Classifier permits Forest, Machine, Neighbours, Boosted, Bayes {
    /** From 0 to 1 for an event's scaled features. Safe for several threads. */
    ToDoubleFunction<double[]> scorer();

    /** Whether its numbers fit each other and so many features. */
    boolean fits(int width);

    static boolean isPositive(double score) {
        return score > 0.5;
    }

    static double logistic(double evidence) {
        return 1 / (1 + Math.exp(-evidence));
    }
}
