package org.focalis.learning.internal.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scaled events and their classes. */
public record Sample(double[][] rows, boolean[] positive) {
    public int width() {
        return rows[0].length;
    }

    int[] ofClass(boolean wanted) {
        return IntStream.range(0, rows.length)
                .filter(i -> positive[i] == wanted)
                .toArray();
    }

    Sample at(int[] places) {
        boolean[] classes = new boolean[places.length];
        IntStream.range(0, places.length).forEach(i -> classes[i] = positive[places[i]]);
        return new Sample(Arrays.stream(places).mapToObj(i -> rows[i]).toArray(double[][]::new), classes);
    }

    /** At most half of so many from each class, drawn without replacement. */
    Sample atMost(int events, SplittableRandom random) {
        return at(Stream.of(true, false)
                .flatMapToInt(wanted ->
                        Arrays.stream(shuffled(ofClass(wanted), random)).limit(events / 2))
                .toArray());
    }

    /** The smaller class is repeated until both have one size. */
    Sample evened() {
        int[] yes = ofClass(true);
        int[] no = ofClass(false);
        return at(Stream.of(yes, no)
                .flatMapToInt(own ->
                        IntStream.range(0, Math.max(yes.length, no.length)).map(i -> own[i % own.length]))
                .toArray());
    }

    public static int[] shuffled(int[] places, SplittableRandom random) {
        List<Integer> order = new ArrayList<>(Arrays.stream(places).boxed().toList());
        Collections.shuffle(order, random);
        return order.stream().mapToInt(Integer::intValue).toArray();
    }
}
