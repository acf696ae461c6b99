package org.focalis.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Timeline;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Tables;
import org.focalis.montages.Contacts;
import org.focalis.montages.ImplantationTable;

/** The tables of a finished result, read without its recording. */
public record StoredResult(Path folder, Provenance provenance, Tables tables) {
    /** The folder's own result, then those that it was made from. */
    public static List<StoredResult> in(Path folder) {
        StoredResult top = of(folder);
        return Stream.concat(
                        Stream.of(top),
                        top.provenance.outputs().stream()
                                .filter(name ->
                                        name.matches("\\w[\\w.-]*") && SavedResult.isResult(folder.resolve(name)))
                                .map(name -> of(folder.resolve(name))))
                .toList();
    }

    private static StoredResult of(Path folder) {
        return new StoredResult(folder, SavedResult.provenance(folder), new SavedTables(StoredTable.in(folder, true)));
    }

    /** The file that describes it. */
    public Path file() {
        return folder.resolve(ResultFolder.PROVENANCE);
    }

    /** The implantation table that it was made with, if that is still there. */
    public Optional<Path> implantation() {
        return Files.exists(folder.resolve(SavedInputs.FILE))
                ? SavedResult.inputs(folder).implantation().filter(Files::isRegularFile)
                : Optional.empty();
    }

    /** Its channels without samples, and with the contacts that their names and the table give. */
    public List<Channel> channels(Optional<Path> implantation) {
        Header named = Header.of(
                "",
                provenance.selection().channels().stream()
                        .map(name -> new Channel(name, Channel.MICROVOLT, Timeline.continuous(1, 0)))
                        .toList());
        // They were analysed, so none is a scalp or auxiliary channel, whatever its name suggests.
        List<Channel> implanted = Contacts.identify(named, Optional.empty()).channels().stream()
                .map(channel -> channel.kind().intracranial() ? channel : channel.withKind(ChannelKind.MACRO))
                .toList();
        return Contacts.identify(named.withChannels(implanted), implantation).channels();
    }

    /** The contacts that the table marks as onset zone or resected, and that none of the channels has. */
    public static List<String> unseen(Path implantation, List<Channel> channels) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        channels.forEach(channel -> {
            seen.add(Contacts.plainName(channel.name()));
            channel.contacts().forEach(contact -> seen.add(contact.name()));
        });
        return ImplantationTable.read(implantation).entrySet().stream()
                .filter(row -> Stream.of("soz", "resected")
                        .anyMatch(column -> "yes".equals(row.getValue().get(column))))
                .map(Map.Entry::getKey)
                .filter(name -> !seen.contains(name))
                .toList();
    }
}
