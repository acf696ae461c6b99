package org.focalis.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;

/** Finds dead contacts before a montage hides them: a pair with one looks alive, but is a referential channel. */
final class FlatContacts {
    private static final int PROBES = 64;
    private static final int PROBE_SAMPLES = 2048;

    private FlatContacts() {}

    /** A brain channel is flat if it does not vary within any of the probes that are spread over the recording. */
    static Recording marked(Recording recording) {
        List<Channel> channels = new ArrayList<>(recording.header().channels());
        Map<Timeline, List<Integer>> groups = IntStream.range(0, channels.size())
                .filter(i -> channels.get(i).fault().isEmpty()
                        && (channels.get(i).kind().intracranial()
                                || channels.get(i).kind() == ChannelKind.SCALP))
                .boxed()
                .collect(Collectors.groupingBy(i -> channels.get(i).timeline()));
        List<Integer> flat = groups.entrySet().stream()
                .flatMap(group ->
                        flatAmong(recording, group.getValue(), group.getKey().samples()).stream())
                .sorted()
                .toList();
        flat.forEach(i -> channels.set(i, channels.get(i).withFault("flat")));
        List<String> names = flat.stream().map(i -> channels.get(i).name()).toList();
        return Subset.relabelled(
                recording,
                recording
                        .header()
                        .withChannels(channels)
                        .warning(
                                flat.isEmpty()
                                        ? List.of()
                                        : List.of(
                                                "The signal is flat on " + Words.list(names)
                                                        + ". Channels derived from that have the status flat, and means leave it out.")));
    }

    private static List<Integer> flatAmong(Recording recording, List<Integer> channels, long samples) {
        List<Integer> suspects = channels;
        for (long first = 0;
                first < samples && !suspects.isEmpty();
                first += Math.max(PROBE_SAMPLES, samples / PROBES)) {
            double[][] probe =
                    recording.read(suspects.stream().mapToInt(Integer::intValue).toArray(), first, (int)
                            Math.min(PROBE_SAMPLES, samples - first));
            suspects = IntStream.range(0, probe.length)
                    .filter(c -> Arrays.stream(probe[c])
                                    .filter(Double::isFinite)
                                    .distinct()
                                    .limit(2)
                                    .count()
                            < 2)
                    .mapToObj(suspects::get)
                    .toList();
        }
        return suspects;
    }
}
