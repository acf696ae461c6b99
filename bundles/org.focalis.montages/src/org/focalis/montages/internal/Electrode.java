package org.focalis.montages.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Header;

/**
 * The recorded, referential channels of one electrode.
 *
 * @param channels indices by contact number
 */
record Electrode(String name, NavigableMap<Integer, Integer> channels, OptionalInt rowLength, int firstNumber) {
    private static final int LONGEST_SHAFT = 20;

    /** In the file's order. Contacts that the user excluded, or that two channels claim, are left out. */
    static List<Electrode> of(Header header, ChannelKind kind, List<String> warnings) {
        List<Channel> all = header.channels();
        Map<String, List<Integer>> members = IntStream.range(0, all.size())
                .filter(i -> all.get(i).kind() == kind && all.get(i).contacts().size() == 1)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> all.get(i).contacts().getFirst().electrode(), LinkedHashMap::new, Collectors.toList()));
        List<Electrode> electrodes = new ArrayList<>();
        List<String> doubled = new ArrayList<>();
        members.forEach((name, indices) -> {
            NavigableMap<Integer, Integer> channels = new TreeMap<>();
            TreeMap<Integer, List<Integer>> claims = indices.stream()
                    .collect(Collectors.groupingBy(
                            i -> all.get(i).contacts().getFirst().number(), TreeMap::new, Collectors.toList()));
            claims.forEach((number, claimants) -> {
                if (claimants.size() > 1) {
                    doubled.add(new Contact(name, number).name());
                } else if (!Faults.isExcluded(all.get(claimants.getFirst()))) {
                    channels.put(number, claimants.getFirst());
                }
            });
            OptionalInt rowLength = indices.stream()
                    .flatMapToInt(i -> all.get(i).contacts().getFirst().rowLength().stream())
                    .min();
            electrodes.add(new Electrode(name, channels, rowLength, Math.min(1, claims.firstKey())));
        });
        if (!doubled.isEmpty()) {
            warnings.add("More than one channel is labelled as " + Words.list(doubled)
                    + ", so the montage leaves those out.");
        }
        return electrodes;
    }

    /** For montages that take neighbours, which an unknown row's end would make wrong. */
    static void warnOfUnknownGrids(List<Electrode> electrodes, List<String> warnings) {
        List<String> suspect = electrodes.stream()
                .filter(electrode -> electrode.rowLength.isEmpty()
                        && !electrode.channels.isEmpty()
                        && electrode.channels.lastKey() > LONGEST_SHAFT)
                .map(Electrode::name)
                .toList();
        if (!suspect.isEmpty()) {
            warnings.add(
                    "Electrode " + Words.list(suspect) + " has over " + LONGEST_SHAFT
                            + " contacts and may be a grid, but its rows are not known, so neighbours may cross a row's end. Give its dimension or coordinates with --implantation.");
        }
    }

    boolean isGrid() {
        return !channels.isEmpty() && row(channels.lastKey()) > 0;
    }

    /** The channel {@code step} contacts along the same row. */
    Optional<Integer> along(int number, int step) {
        return Optional.ofNullable(channels.get(number + step)).filter(channel -> row(number + step) == row(number));
    }

    /** The channel {@code step} rows further on a grid. */
    Optional<Integer> across(int number, int step) {
        return Optional.ofNullable(channels.get(number + step * rowLength.orElseThrow()));
    }

    private int row(int number) {
        return Math.floorDiv(number - firstNumber, rowLength.orElse(Integer.MAX_VALUE));
    }
}
