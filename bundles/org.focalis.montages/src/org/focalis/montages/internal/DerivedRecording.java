package org.focalis.montages.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;

/** A recording in a montage. */
final class DerivedRecording implements Recording {
    /** Recorded samples in memory at once. */
    private static final int BLOCK_SAMPLES = 1 << 20;
    /** A reference of more channels than this is shared by many derivations, so its mean is kept. */
    private static final int LARGEST_LOCAL_REFERENCE = 4;

    private static final int MEANS_KEPT = 4;

    private final Recording source;
    private final List<Derivation> derivations;
    private final Header header;
    private final SequencedMap<Block, double[]> means = new LinkedHashMap<>(16, 0.75f, true);

    private record Block(List<Integer> reference, long first, int count) {}

    /**
     * @param refusal thrown if no derivation is possible
     */
    DerivedRecording(
            Recording source, List<Derivation> wanted, List<String> warnings, Supplier<InputException> refusal) {
        Header recorded = source.header();
        this.source = source;
        this.derivations = wanted.stream()
                .filter(derivation -> derivation.isPossible(recorded))
                .toList();
        if (derivations.isEmpty()) {
            throw refusal.get();
        }
        List<String> all = new ArrayList<>(warnings);
        Set<Integer> used = new HashSet<>();
        derivations.stream().map(Derivation::reference).distinct().forEach(used::addAll);
        derivations.forEach(derivation -> used.add(derivation.active()));
        List<String> mixed = wanted.stream()
                .filter(derivation -> !derivation.isPossible(recorded))
                .map(derivation -> derivation.channel().name())
                .toList();
        List<String> unused = IntStream.range(0, recorded.channels().size())
                .filter(i -> !used.contains(i))
                .mapToObj(recorded.channels()::get)
                .filter(channel -> channel.kind().intracranial() && !Faults.isExcluded(channel))
                .map(Channel::name)
                .toList();
        if (!mixed.isEmpty()) {
            all.add("The montage leaves out " + Words.list(mixed) + ", whose contacts differ in rate, gaps or unit.");
        }
        if (!unused.isEmpty()) {
            all.add("The montage has no channel for " + Words.list(unused) + ".");
        }
        this.header = recorded.withChannels(
                        derivations.stream().map(Derivation::channel).toList())
                .warning(all);
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public double[][] read(int[] channels, long first, int count) {
        header.checkRead(channels, first, count);
        List<Derivation> wanted =
                Arrays.stream(channels).mapToObj(derivations::get).toList();
        int[] active = wanted.stream().mapToInt(Derivation::active).toArray();
        if (wanted.stream().allMatch(derivation -> derivation.reference().isEmpty())) {
            return source.read(active, first, count);
        }
        int[] needed = wanted.stream()
                .flatMap(derivation ->
                        Stream.concat(Stream.of(derivation.active()), localReference(derivation).stream()))
                .mapToInt(Integer::intValue)
                .distinct()
                .sorted()
                .toArray();
        double[][] values = new double[channels.length][count];
        inBlocks(needed, first, count, (block, at) -> {
            for (int c = 0; c < values.length; c++) {
                double[] own = block[Arrays.binarySearch(needed, active[c])];
                System.arraycopy(own, 0, values[c], at, own.length);
                List<Integer> reference = localReference(wanted.get(c));
                for (int other : reference) {
                    add(block[Arrays.binarySearch(needed, other)], -1.0 / reference.size(), values[c], at);
                }
            }
        });
        for (int c = 0; c < values.length; c++) {
            if (wanted.get(c).reference().size() > LARGEST_LOCAL_REFERENCE) {
                add(mean(new Block(wanted.get(c).reference(), first, count)), -1, values[c], 0);
            }
        }
        return values;
    }

    private static List<Integer> localReference(Derivation derivation) {
        return derivation.reference().size() > LARGEST_LOCAL_REFERENCE ? List.of() : derivation.reference();
    }

    private double[] mean(Block wanted) {
        synchronized (means) {
            double[] kept = means.get(wanted);
            if (kept != null) {
                return kept;
            }
        }
        double[] mean = new double[wanted.count];
        inBlocks(
                wanted.reference.stream().mapToInt(Integer::intValue).toArray(),
                wanted.first,
                wanted.count,
                (block, at) -> {
                    for (double[] channel : block) {
                        add(channel, 1.0 / block.length, mean, at);
                    }
                });
        synchronized (means) {
            means.put(wanted, mean);
            if (means.size() > MEANS_KEPT) {
                means.pollFirstEntry();
            }
        }
        return mean;
    }

    private void inBlocks(int[] channels, long first, int count, ObjIntConsumer<double[][]> action) {
        int length = Math.max(1, BLOCK_SAMPLES / Math.max(1, channels.length));
        for (int at = 0; at < count; at += length) {
            action.accept(source.read(channels, first + at, Math.min(length, count - at)), at);
        }
    }

    private static void add(double[] values, double weight, double[] sum, int at) {
        for (int i = 0; i < values.length; i++) {
            sum[at + i] += weight * values[i];
        }
    }

    @Override
    public void close() {
        // The source belongs to whoever opened it.
    }
}
