package org.focalis.measures.internal;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Renames each window's clusters so that they agree best with the windows before it. */
final class Relabelling {
    static final int MOST_CLUSTERS = 5;

    private static final int REMEMBERED = 10;
    private static final List<List<Integer>> PERMUTATIONS =
            permutations(IntStream.range(0, MOST_CLUSTERS).boxed().toList());

    private final Deque<Map<String, Integer>> earlier = new ArrayDeque<>();

    private static List<List<Integer>> permutations(List<Integer> items) {
        return items.isEmpty()
                ? List.of(List.of())
                : items.stream()
                        .flatMap(first ->
                                permutations(items.stream()
                                                .filter(other -> !other.equals(first))
                                                .toList())
                                        .stream()
                                        .map(rest -> Stream.concat(Stream.of(first), rest.stream())
                                                .toList()))
                        .toList();
    }

    /** @param labels from 0, by channel */
    Map<String, Integer> next(Map<String, Integer> labels) {
        int[][] agreement = new int[MOST_CLUSTERS][MOST_CLUSTERS];
        earlier.forEach(window -> labels.forEach((channel, label) ->
                Optional.ofNullable(window.get(channel)).ifPresent(then -> agreement[label][then]++)));
        List<Integer> best = PERMUTATIONS.stream()
                .max(Comparator.comparingInt(names -> IntStream.range(0, MOST_CLUSTERS)
                        .map(label -> agreement[label][names.get(label)])
                        .sum()))
                .orElseThrow();
        Map<String, Integer> renamed = new LinkedHashMap<>();
        labels.forEach((channel, label) -> renamed.put(channel, best.get(label)));
        earlier.addLast(renamed);
        if (earlier.size() > REMEMBERED) {
            earlier.removeFirst();
        }
        return renamed;
    }
}
