package org.focalis.measures.internal.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.focalis.dsp.Lanes;

/** The rank-based interdependence L (Chicharro and Andrzejak 2009, Phys Rev E 80:026217). */
public record Interdependence(Lanes lanes, Embedding embedding) {
    /** Two of a list of signals, by their places. */
    public record Pair(int a, int b) {}

    /** L(A|B) and L(B|A). */
    public record Directed(double aGivenB, double bGivenA) {
        public double mean() {
            return (aGivenB + bGivenA) / 2;
        }
    }

    public Directed of(double[] a, double[] b) {
        return of(List.of(a, b), List.of(new Pair(0, 1)), () -> {}).getFirst();
    }

    /** Each signal's neighbours and distances serve all of its pairs. */
    public List<Directed> of(List<double[]> signals, List<Pair> pairs, Runnable checkCancelled) {
        Map<Integer, List<Integer>> partners = new TreeMap<>();
        for (Pair pair : pairs) {
            partners.computeIfAbsent(pair.a, _ -> new ArrayList<>()).add(pair.b);
            partners.computeIfAbsent(pair.b, _ -> new ArrayList<>()).add(pair.a);
        }
        IntFunction<DelaySpace> space = signal ->
                new DelaySpace(lanes, signals.get(signal), embedding, signals.get(signal).length - embedding.reach());
        int[][] neighbours = new int[signals.size()][];
        partners.keySet()
                .forEach(signal -> neighbours[signal] = space.apply(signal).neighbours());
        double[][] given = new double[signals.size()][signals.size()];
        partners.forEach((signal, others) -> {
            checkCancelled.run();
            double[] values = space.apply(signal)
                    .conditioned(others.stream().map(other -> neighbours[other]).toList());
            IntStream.range(0, values.length).forEach(i -> given[signal][others.get(i)] = values[i]);
        });
        return pairs.stream()
                .map(pair -> new Directed(given[pair.a][pair.b], given[pair.b][pair.a]))
                .toList();
    }
}
