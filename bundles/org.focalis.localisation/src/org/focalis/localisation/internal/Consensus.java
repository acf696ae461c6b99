package org.focalis.localisation.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Channel;
import org.focalis.stats.Moments;
import org.focalis.stats.Order;

/** The rule that {@link Localise} states. */
final class Consensus {
    private static final double HALF = 0.5;
    private static final double QUARTER = 0.25;
    private static final double LEAST_SECONDS = 60;

    private static final int OUTER_CONTACTS = 2;

    private final List<Line> lines;
    private final List<Line> voters;
    private final List<Line> counted;

    /** Of the counted lines that may name a focus. */
    private final Collection<List<double[]>> kinds;

    private final Map<Integer, String> outer;
    private final double[] scores;
    private final double longest;

    /**
     * @param lines at least one of which may vote
     * @param outer as {@link #outer} gives them
     */
    Consensus(List<Line> lines, Map<Integer, String> outer) {
        this.outer = outer;
        this.lines = lines;
        this.voters = lines.stream().filter(Line::votes).toList();
        // Without such a vote the channels are still ranked, for inspection, but no focus is named.
        this.counted = voters.stream().anyMatch(line -> line.is(Evidence.Role.NAMING))
                ? voters
                : lines.stream().filter(Line::mayVote).toList();
        this.longest = counted.stream()
                .mapToDouble(line -> Order.largest(line.seconds()))
                .max()
                .orElse(0);
        this.kinds = kinds(Evidence.Role.NAMING, Line::vote);
        List<double[]> naming = kinds.stream().map(Consensus::mean).toList();
        Stream<double[]> supporting =
                kinds(Evidence.Role.SUPPORTING, Line::vote).stream().map(Consensus::mean);
        this.scores = mean(Stream.concat(
                        naming.stream(),
                        naming.isEmpty() ? supporting : supporting.map(vote -> atMost(vote, mean(naming))))
                .toList());
    }

    /** The channels with one of the last two contacts of a shaft, which lie nearest to the scalp's muscles, and their electrodes. */
    static Map<Integer, String> outer(List<Channel> channels) {
        Map<String, Integer> last = new HashMap<>();
        channels.forEach(channel ->
                channel.contacts().forEach(contact -> last.merge(contact.electrode(), contact.number(), Math::max)));
        Map<Integer, String> outer = new HashMap<>();
        IntStream.range(0, channels.size())
                .forEach(c -> channels.get(c).contacts().stream()
                        .filter(contact -> contact.rowLength().orElse(Integer.MAX_VALUE) == Integer.MAX_VALUE
                                && contact.number() > last.getOrDefault(contact.electrode(), 0) - OUTER_CONTACTS)
                        .forEach(contact -> outer.put(c, contact.electrode())));
        return outer;
    }

    /** The same rule on other lines. */
    Consensus of(List<Line> others) {
        return new Consensus(others, outer);
    }

    private Collection<List<double[]>> kinds(Evidence.Role role, Function<Line, double[]> scale) {
        return counted.stream()
                .filter(line -> line.is(role))
                .collect(Collectors.groupingBy(
                        line -> line.evidence().kind(), TreeMap::new, Collectors.mapping(scale, Collectors.toList())))
                .values();
    }

    /** Support reaches no further than what it supports, or spikes alone would lift a channel. */
    private static double[] atMost(double[] vote, double[] limits) {
        return IntStream.range(0, vote.length)
                .mapToDouble(c -> Math.min(vote[c], limits[c]))
                .toArray();
    }

    /** Of the values that each channel has. */
    private static double[] mean(List<double[]> lines) {
        return IntStream.range(0, lines.getFirst().length)
                .mapToDouble(c -> lines.stream()
                        .mapToDouble(line -> line[c])
                        .filter(value -> !Double.isNaN(value))
                        .average()
                        .orElse(Double.NaN))
                .toArray();
    }

    /** NaN for a channel that no counted line has a value for. */
    double[] scores() {
        return scores.clone();
    }

    /** The lines that make the score. */
    List<Line> counted() {
        return counted;
    }

    /** Whether a line has a quarter of its highest value on the focus, on average. */
    boolean backs(Line line) {
        double[] vote = line.vote();
        return Moments.of(focus().stream().mapToDouble(c -> vote[c]).toArray()).mean() >= QUARTER;
    }

    /** The channels that some line asks a resection to spare. */
    List<Integer> spared() {
        return lines.stream().flatMap(line -> line.spared().stream()).distinct().toList();
    }

    /** Why no focus is named, if none is. */
    Optional<String> doubt() {
        long scored = Arrays.stream(scores).filter(Double::isFinite).count();

        if (scored < 2) {
            return Optional.of("there are not two channels to compare");
        } else if (longest < LEAST_SECONDS) {
            return Optional.of(Numbers.duration(longest) + " of signal is too short to name one");
        } else if (voters.isEmpty()) {
            return Optional.of("no channel stands out beyond chance");
        } else if (voters.stream().noneMatch(line -> line.is(Evidence.Role.NAMING))) {
            return Optional.of("only supporting evidence stands out, which spikes alone can raise");
        } else if (disagree()) {
            return Optional.of("the lines of evidence point to different channels");
        } else if (2 * widest() > scored) {
            return Optional.of("the evidence is spread over most of the channels");
        } else if (outer.keySet().containsAll(aboveHalf())
                && aboveHalf().stream().map(outer::get).distinct().count() > 1) {
            return Optional.of("only the outermost contacts of several electrodes stand out, as they do from muscle");
        }
        return Optional.empty();
    }

    /** Of a seizure that is everywhere, a few channels may pass the test against rest. They are no focus for that. */
    private long widest() {
        double[] whole = mean(kinds(Evidence.Role.NAMING, Line::scaled).stream()
                .map(Consensus::mean)
                .toList());
        double half = HALF * Order.largest(whole);
        return Math.max(
                aboveHalf().size(),
                Arrays.stream(whole).filter(value -> value > half).count());
    }

    /** Where lines point apart, a channel that is middling in all of them is no focus. */
    private boolean disagree() {
        Predicate<List<double[]>> apart = votes ->
                IntStream.range(0, scores.length).noneMatch(c -> votes.stream().allMatch(vote -> vote[c] > HALF));
        double highest = Order.largest(scores);
        return aboveHalf().stream().noneMatch(c -> scores[c] == highest)
                || kinds.stream().anyMatch(apart)
                || apart.test(kinds.stream().map(Consensus::mean).toList());
    }

    /** The channels of the focus, the highest first. */
    List<Integer> focus() {
        return doubt().isPresent() ? List.of() : aboveHalf();
    }

    private List<Integer> aboveHalf() {
        double limit = HALF * Order.largest(scores);
        List<double[]> votes = kinds.stream().map(Consensus::mean).toList();
        // Support may take a channel out of the focus, but must not bring one in.
        double[] unsupported = mean(votes);
        double unsupportedLimit = HALF * Order.largest(unsupported);
        return IntStream.range(0, scores.length)
                .filter(c -> scores[c] > limit
                        && unsupported[c] > unsupportedLimit
                        && votes.stream().noneMatch(vote -> vote[c] < QUARTER))
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -scores[c]))
                .toList();
    }
}
