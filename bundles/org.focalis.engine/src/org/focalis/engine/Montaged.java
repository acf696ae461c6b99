package org.focalis.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.Words;
import org.focalis.core.montage.Montage;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;

/**
 * A recording in a montage.
 *
 * @param choice the montage's id or its table's path, which gives the same montage again
 */
public record Montaged(String choice, Recording recording) {
    private static final String RECORDED = "recorded";
    private static final String BIPOLAR = "bipolar";

    /** @param wanted an id or a table's file; empty for bipolar where the labels allow it, else as recorded */
    public static Montaged of(Catalog catalog, Recording recorded, Optional<String> wanted) {
        Recording named = Subset.relabelled(recorded, withUniqueNames(recorded.header()));
        if (wanted.isEmpty()) {
            return of(catalog, recorded, Optional.of(allowsBipolar(catalog, named) ? BIPOLAR : RECORDED));
        }
        String text = wanted.get();
        boolean isId =
                catalog.montages().stream().anyMatch(montage -> montage.id().equalsIgnoreCase(text));
        Optional<Path> table = Optional.of(Path.of(text))
                .filter(path -> !isId && (Files.exists(path) || text.matches("(?i).*\\.(tsv|csv|txt|xlsx)")));
        Contribution<Montage> montage = Catalog.find(catalog.montages(), table.isPresent() ? "table" : text, "montage");
        Recording source = montage.id().equals(RECORDED) ? named : FlatContacts.marked(named);
        Recording derived = montage.instance().apply(source, table);
        Header header = withUniqueNames(derived.header())
                .withFiles(Stream.concat(derived.header().files().stream(), table.stream())
                        .toList());
        return new Montaged(table.isPresent() ? text : montage.id(), Subset.relabelled(derived, header));
    }

    /** Whether pairs can be formed for half of the referential macro contacts or more. */
    private static boolean allowsBipolar(Catalog catalog, Recording recorded) {
        List<Channel> loose = recorded.header().channels().stream()
                .filter(channel -> channel.kind() == ChannelKind.MACRO
                        && channel.contacts().size() < 2
                        && channel.fault().isEmpty())
                .toList();
        try {
            Set<Contact> paired = Catalog.find(catalog.montages(), BIPOLAR, "montage")
                    .instance()
                    .apply(recorded, Optional.empty())
                    .header()
                    .channels()
                    .stream()
                    .flatMap(channel -> channel.contacts().stream())
                    .collect(Collectors.toSet());
            return !loose.isEmpty()
                    && 2
                                    * loose.stream()
                                            .filter(channel ->
                                                    channel.contacts().stream().anyMatch(paired::contains))
                                            .count()
                            >= loose.size();
        } catch (InputException noPairs) {
            return false;
        }
    }

    /** Results name their channels, so a repeated label gets a number. */
    private static Header withUniqueNames(Header header) {
        Set<String> taken = new HashSet<>();
        List<Channel> channels = new ArrayList<>();
        List<String> renamed = new ArrayList<>();
        for (Channel channel : header.channels()) {
            String name = channel.name();
            for (int copy = 2; !taken.add(name); copy++) {
                name = channel.name() + " (" + copy + ")";
            }
            channels.add(channel.withName(name));
            if (!name.equals(channel.name())) {
                renamed.add(name);
            }
        }
        return header.withChannels(channels)
                .warning(
                        renamed.isEmpty()
                                ? List.of()
                                : List.of(
                                        "Labels that occur more than once are numbered: " + Words.list(renamed) + "."));
    }
}
