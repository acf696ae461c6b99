package org.focalis.learning.internal.training;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.focalis.learning.internal.events.Measured;
import org.focalis.learning.internal.events.Origin;
import org.focalis.learning.internal.models.Sample;
import org.focalis.learning.internal.models.Scaling;

/**
 * The labelled events of all patients, each once.
 *
 * @param patient each event's, as an index into {@code patients}
 * @param channel each event's, numbered through all patients
 * @param files all that were read
 */
record Cohort(
        List<String> patients,
        List<Measured> events,
        int[] patient,
        int[] channel,
        boolean[] positive,
        Labels labels,
        List<Path> files) {
    int[] all() {
        return IntStream.range(0, events.size()).toArray();
    }

    int[] of(int wanted) {
        return IntStream.range(0, patient.length)
                .filter(i -> patient[i] == wanted)
                .toArray();
    }

    int[] ofClass(int[] among, boolean wanted) {
        return Arrays.stream(among).filter(i -> positive[i] == wanted).toArray();
    }

    int smallerClass(int[] among) {
        return Math.min(ofClass(among, true).length, ofClass(among, false).length);
    }

    boolean[] classes(int[] among) {
        boolean[] classes = new boolean[among.length];
        IntStream.range(0, among.length).forEach(i -> classes[i] = positive[among[i]]);
        return classes;
    }

    Sample sample(int[] among, List<Scaling> scalings) {
        UnaryOperator<double[]> scale = Scaling.together(scalings);
        return new Sample(
                Arrays.stream(among)
                        .mapToObj(i -> scale.apply(events.get(i).features()))
                        .toArray(double[][]::new),
                classes(among));
    }

    <T extends Comparable<T>> List<T> distinct(Function<Origin, T> aspect) {
        return events.stream()
                .map(Measured::origin)
                .distinct()
                .map(aspect)
                .distinct()
                .sorted()
                .toList();
    }

    boolean simulated() {
        return distinct(Origin::simulated).contains(true);
    }

    Cohort shuffled(SplittableRandom random) {
        return new Cohort(patients, events, patient, channel, classes(Sample.shuffled(all(), random)), labels, files);
    }
}
