package org.focalis.movement.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.recording.Location;
import org.focalis.stats.Moments;

/**
 * Selects, scales and learns a step from the windows that it is given, and from no others.
 *
 * @param hemispheres by channel, where that is known
 * @param count features to keep, half for each hemisphere
 */
record Training(Features features, Map<String, Location.Hemisphere> hemispheres, int count, int hidden) {
    /** @param labels for each window its class, or −1 if it takes no part */
    Decoder.Trained train(Scheme.Step step, int[] labels, SplittableRandom random) {
        List<List<Decoder.Sample>> classes = IntStream.range(0, step.classes().size())
                .mapToObj(one -> IntStream.range(0, labels.length)
                        .filter(w -> labels[w] == one)
                        .mapToObj(features::sample)
                        .toList())
                .toList();
        for (int one = 0; one < classes.size(); one++) {
            if (classes.get(one).size() < 2) {
                throw new InputException(
                        "too few windows of " + step.classes().get(one) + " have signal on all channels",
                        "Leave out the channels that have dropouts or artefacts, or give more trials");
            }
        }
        List<Decoder.Feature> chosen =
                select(step, labels, classes.stream().mapToInt(List::size).toArray()).entrySet().stream()
                        .map(entry -> {
                            Moments amplitude = Moments.of(classes.stream()
                                    .flatMap(List::stream)
                                    .mapToDouble(sample -> sample.amplitude(entry.getKey()))
                                    .toArray());
                            return new Decoder.Feature(
                                    entry.getKey(),
                                    amplitude.mean(),
                                    Math.max(amplitude.sampleSd(), 1e-6 * amplitude.mean()),
                                    entry.getValue());
                        })
                        .toList();
        List<List<double[]>> scaled = classes.stream()
                .map(samples -> samples.stream()
                        .map(sample -> Decoder.standardised(chosen, sample))
                        .toList())
                .toList();
        return new Decoder.Trained(
                chosen,
                Map.of(
                        Classifier.LDA,
                        Classifier.discriminant(scaled),
                        Classifier.NETWORK,
                        Classifier.network(scaled, hidden, random)));
    }

    /** With each feature's score. A channel of no hemisphere competes in both, and a hemisphere without channels leaves its share to the others. */
    private Map<Decoder.Source, Double> select(Scheme.Step step, int[] labels, int[] sizes) {
        int total = Arrays.stream(sizes).sum();
        Map<Decoder.Source, double[]> scores = new LinkedHashMap<>();
        for (Decoder.Source source : features.sources()) {
            scores.put(
                    source,
                    IntStream.range(0, sizes.length == 2 ? 1 : sizes.length)
                            .mapToDouble(one -> equalErrorAccuracy(
                                    features.ascending(source), labels, one, sizes[one], total - sizes[one]))
                            .toArray());
        }
        List<Location.Hemisphere> sides =
                step.side().contralateral().map(List::of).orElse(List.of(Location.Hemisphere.values()));
        Map<Decoder.Source, Double> chosen = new LinkedHashMap<>();
        for (Location.Hemisphere side : sides) {
            if (hemispheres.containsValue(side)) {
                take(scores, source -> hemispheres.getOrDefault(source.channel(), side) == side, count / 2, chosen);
            }
        }
        take(scores, _ -> true, (sides.size() == 1 ? count / 2 : count) - chosen.size(), chosen);
        return chosen;
    }

    /** The classes take turns, or the easiest one would get every feature. */
    private static void take(
            Map<Decoder.Source, double[]> scores,
            Predicate<Decoder.Source> allowed,
            int count,
            Map<Decoder.Source, Double> chosen) {
        int classes = scores.values().iterator().next().length;
        for (int turn = 0; turn < count; turn++) {
            int one = chosen.size() % classes;
            scores.entrySet().stream()
                    .filter(entry -> allowed.test(entry.getKey()) && !chosen.containsKey(entry.getKey()))
                    .max(Comparator.comparingDouble(entry -> entry.getValue()[one]))
                    .ifPresent(best -> chosen.put(best.getKey(), best.getValue()[one]));
        }
    }

    /** Of one threshold, in the better direction, where the class and the others have equal shares of errors. */
    static double equalErrorAccuracy(int[] ascending, int[] labels, int one, long size, long others) {
        long ownBelow = 0;
        long othersBelow = 0;
        for (int i = 0; ownBelow * others + othersBelow * size < size * others; i++) {
            int label = labels[ascending[i]];
            ownBelow += label == one ? 1 : 0;
            othersBelow += label >= 0 && label != one ? 1 : 0;
        }
        return 0.5 + Math.abs((double) ownBelow / size - (double) othersBelow / others) / 2;
    }
}
