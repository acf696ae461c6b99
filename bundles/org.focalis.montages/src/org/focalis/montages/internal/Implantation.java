package org.focalis.montages.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.Sheet;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Location;

/** The implantation table: a row for each contact. */
public final class Implantation {
    private final Path file;
    private final Map<String, ImplantationRow> rows = new LinkedHashMap<>();
    private final Set<ImplantationRow> matched = new HashSet<>();

    private Implantation(Path file) {
        this.file = file;
    }

    public static Implantation read(Path file) {
        Sheet sheet = Sheet.read(file, ImplantationRow.NAME);
        // No head is as small as a millimetre, so such coordinates are metres.
        boolean metres = sheet.lines().stream()
                .flatMap(line -> ImplantationRow.position(sheet, line, 1).stream())
                .allMatch(position -> position.distanceTo(new Location.Position(0, 0, 0)) < 1);
        Implantation table = new Implantation(file);
        for (Sheet.Line line : sheet.lines()) {
            ImplantationRow row = ImplantationRow.read(sheet, line, metres ? 1000 : 1);
            ImplantationRow earlier = table.rows.putIfAbsent(Label.plainName(row.name()), row);
            if (earlier != null && !earlier.equals(row)) {
                throw sheet.refusal(
                        line,
                        Words.quoted(row.name()) + " is described a second time",
                        "Keep one row for each contact");
            }
        }
        return table;
    }

    public Header apply(Header header) {
        Set<String> labels = header.channels().stream()
                .flatMap(channel -> Stream.concat(
                        Stream.of(Label.plainName(channel.name())),
                        channel.contacts().stream().map(Contact::name)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        // Letter case is ignored, unless it is all that tells two of the recording's electrodes apart.
        Map<String, ImplantationRow> loose = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        rows.entrySet().stream()
                .filter(entry -> !labels.contains(entry.getKey()))
                .forEach(entry -> loose.put(entry.getKey(), entry.getValue()));
        Function<String, Optional<ImplantationRow>> find = name -> {
            Optional<ImplantationRow> row = Optional.ofNullable(rows.getOrDefault(name, loose.get(name)));
            row.ifPresent(matched::add);
            return row;
        };
        Set<String> implanted = header.channels().stream()
                .filter(channel -> channel.kind().intracranial())
                .map(channel -> Label.plainName(channel.name()))
                .collect(Collectors.toSet());
        List<Channel> channels = header.channels().stream()
                .map(channel ->
                        channel.kind() == ChannelKind.SCALP && implanted.contains(Label.plainName(channel.name()))
                                ? channel
                                : complete(channel, find))
                .toList();
        List<String> strays = rows.values().stream()
                .filter(row -> !matched.contains(row))
                .map(row -> Words.quoted(row.name())
                        + Words.nearest(row.name(), labels)
                                .map(near -> " (nearest: " + near + ")")
                                .orElse(""))
                .toList();
        if (matched.isEmpty()) {
            throw new InputException(
                    file,
                    "none of its contacts is a channel of the recording",
                    "Use the recording's labels, which are " + Words.list(labels));
        }
        return header.withChannels(Grids.withRowsFromPositions(channels))
                .withFiles(
                        Stream.concat(header.files().stream(), Stream.of(file)).toList())
                .warning(
                        strays.isEmpty()
                                ? List.of()
                                : List.of("No channel matches these contacts of the implantation table: "
                                        + Words.list(strays) + "."));
    }

    private static Channel complete(Channel channel, Function<String, Optional<ImplantationRow>> find) {
        Optional<ImplantationRow> own = find.apply(Label.plainName(channel.name()));
        // A row that gives an electrode or a place in the brain makes a contact of a label that looked like none.
        boolean placed = own.filter(row ->
                        row.electrode().isPresent() || row.location().tissue().isPresent())
                .isPresent();
        ChannelKind kind = own.flatMap(ImplantationRow::kind)
                .orElse(placed && channel.kind() == ChannelKind.SCALP ? ChannelKind.MACRO : channel.kind());
        List<Contact> labelled =
                channel.contacts().isEmpty() && own.isPresent() ? List.of(contactOf(channel)) : channel.contacts();
        List<Contact> contacts = labelled.stream()
                .map(contact -> own.or(() -> find.apply(contact.name()))
                        .map(row -> row.complete(contact))
                        .orElse(contact))
                .toList();
        Channel completed = channel.withKind(kind).withContacts(contacts);
        if (completed.has(Contact.Mark.BAD)) {
            completed = completed.withFault(Faults.BAD);
        } else if (contacts.stream()
                .anyMatch(contact -> contact.location().tissue().equals(Optional.of(Location.Tissue.OUTSIDE)))) {
            completed = completed.withFault(Faults.OUTSIDE);
        }
        return kind.intracranial() ? completed : completed.withContacts(List.of());
    }

    /** For a label without an electrode, such as {@code Ch7}; unless its row gives one, it is its own electrode. */
    private static Contact contactOf(Channel channel) {
        String text = Label.undecorated(channel.name());
        String digits = text.replaceFirst("^.*?(\\d{0,4})$", "$1");
        return Label.contacts(text, false).stream()
                .findFirst()
                .orElse(new Contact(text, digits.matches("\\d+") ? Integer.parseInt(digits) : 1));
    }
}
