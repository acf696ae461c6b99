package org.focalis.montages.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.Companions;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Sheet;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Location;

/** What tables say of the contacts: a row for each. The user's table overrides those that came with the recording. */
public final class Implantation {
    private static final Pattern COORDINATE_UNIT = Pattern.compile("\"i?EEGCoordinateUnits\"\\s*:\\s*\"(\\w+)\"");
    private static final Map<String, Double> MILLIMETRES = Map.of("mm", 1.0, "cm", 10.0, "m", 1000.0);

    private final List<Path> files;
    private final Optional<Path> typed;
    private final Map<String, ImplantationRow> rows = new LinkedHashMap<>();
    private final Set<String> typedNames = new HashSet<>();
    private final Set<String> matched = new HashSet<>();

    public Implantation(List<Path> sidecars, Optional<Path> typed) {
        this.files = Stream.concat(sidecars.stream(), typed.stream()).toList();
        this.typed = typed;
        // Among the sidecars of several runs, a contact that is bad in one is bad.
        sidecars.forEach(file -> read(file)
                .forEach((name, row) ->
                        rows.merge(name, row, (earlier, later) -> earlier.under(later, Boolean::logicalOr))));
        typed.map(Implantation::read).orElse(Map.of()).forEach((name, row) -> {
            String key = rows.containsKey(name) || sidecars.isEmpty()
                    ? name
                    : rows.keySet().stream()
                            .filter(name::equalsIgnoreCase)
                            .findFirst()
                            .orElse(name);
            rows.merge(key, row, (earlier, later) -> earlier.under(later, (_, said) -> said));
            typedNames.add(key);
        });
    }

    /** Each row's cells, in one spelling and in millimetres. */
    public static Map<String, Map<String, String>> cells(Path file) {
        Sheet sheet = Sheet.read(file, ImplantationRow.NAME);
        Map<String, ImplantationRow> rows = read(sheet);
        Map<String, Map<String, String>> table = new LinkedHashMap<>();
        for (Sheet.Line line : sheet.lines()) {
            String name = Label.plainName(sheet.text(line, ImplantationRow.NAME).orElseThrow());
            ImplantationRow row = Objects.requireNonNull(rows.get(name));
            Map<String, String> cells = cells(row.location(), row.marks());
            row.electrode().ifPresent(text -> cells.put("electrode", text));
            row.group().ifPresent(text -> cells.put("group", text));
            row.kind().ifPresent(kind -> cells.put("kind", kind.id()));
            sheet.text(line, List.of("type")).ifPresent(text -> cells.put("type", text.toLowerCase(Locale.ROOT)));
            sheet.text(line, ImplantationRow.DIMENSIONS).ifPresent(text -> cells.put("dimension", text));
            table.put(name, cells);
        }
        return table;
    }

    public static Map<String, String> cells(Location location, Map<Contact.Mark, Boolean> marks) {
        Map<String, String> cells = new HashMap<>();
        location.hemisphere()
                .ifPresent(side -> cells.put("hemisphere", side.name().substring(0, 1)));
        location.tissue().ifPresent(tissue -> cells.put("tissue", tissue.name().toLowerCase(Locale.ROOT)));
        location.anatomy().ifPresent(text -> cells.put("anatomy", text));
        location.lobe().ifPresent(text -> cells.put("lobe", text));
        location.position()
                .ifPresent(at -> cells.putAll(Map.of(
                        "x",
                        Numbers.rounded(at.x(), 6),
                        "y",
                        Numbers.rounded(at.y(), 6),
                        "z",
                        Numbers.rounded(at.z(), 6))));
        Optional.ofNullable(marks.get(Contact.Mark.BAD))
                .ifPresent(bad -> cells.put("status", bad ? Faults.BAD : "good"));
        ImplantationRow.FLAGS.forEach(flag -> Optional.ofNullable(marks.get(flag.getValue()))
                .ifPresent(said -> cells.put(flag.getKey(), said ? "yes" : "no")));
        return cells;
    }

    /** Reads one cell as a table's would be. */
    public static void check(String column, String text) {
        Sheet.Line line = new Sheet.Line(1, List.of("A1", text.strip()));
        try {
            ImplantationRow.read(new Sheet(Path.of(""), List.of("name", column), List.of(line)), line, 1);
        } catch (InputException e) {
            String said = String.valueOf(e.getMessage());
            throw new InputException(
                    Words.quoted(text) + " does not fit the column " + column,
                    said.substring(said.lastIndexOf(". Write") + 2, said.length() - 1));
        }
    }

    private static Map<String, ImplantationRow> read(Path file) {
        return read(Sheet.read(file, ImplantationRow.NAME));
    }

    private static Map<String, ImplantationRow> read(Sheet sheet) {
        // No head is as small as a millimetre, so such coordinates are metres.
        boolean metres = sheet.lines().stream()
                .flatMap(line -> ImplantationRow.position(sheet, line, 1).stream())
                .allMatch(position -> position.distanceTo(new Location.Position(0, 0, 0)) < 1);
        double millimetres = statedUnit(sheet.file()).orElse(metres ? 1000.0 : 1.0);
        Map<String, ImplantationRow> rows = new LinkedHashMap<>();
        for (Sheet.Line line : sheet.lines()) {
            ImplantationRow row = ImplantationRow.read(sheet, line, millimetres);
            ImplantationRow earlier = rows.putIfAbsent(Label.plainName(row.name()), row);
            if (earlier != null && !earlier.equals(row)) {
                throw sheet.refusal(
                        line,
                        Words.quoted(row.name()) + " is described a second time",
                        "Keep one row for each contact");
            }
        }
        return rows;
    }

    /** BIDS states it in a file beside the electrodes'. */
    private static Optional<Double> statedUnit(Path table) {
        String name = String.valueOf(table.getFileName());
        return Companions.find(
                        table,
                        name.endsWith("electrodes.tsv")
                                ? List.of(name.replace("electrodes.tsv", "coordsystem.json"))
                                : List.of())
                .flatMap(file -> COORDINATE_UNIT
                        .matcher(TextFile.readJson(file))
                        .results()
                        .findFirst())
                .map(found -> MILLIMETRES.get(found.group(1)));
    }

    public Header apply(Header header) {
        Set<String> labels = header.channels().stream()
                .flatMap(channel -> Stream.concat(
                        Stream.of(Label.plainName(channel.name())),
                        channel.contacts().stream().map(Contact::name)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        // Letter case is ignored, unless it is all that tells two of the recording's electrodes apart.
        Map<String, String> loose = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        rows.keySet().stream().filter(name -> !labels.contains(name)).forEach(name -> loose.put(name, name));
        Function<String, Optional<ImplantationRow>> find = name -> {
            String key = rows.containsKey(name) ? name : loose.getOrDefault(name, name);
            matched.add(key);
            return Optional.ofNullable(rows.get(key));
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
        List<String> strays = rows.entrySet().stream()
                .filter(entry -> typedNames.contains(entry.getKey()) && !matched.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .map(row -> Words.quoted(row.name())
                        + Words.nearest(row.name(), labels)
                                .map(near -> " (nearest: " + near + ")")
                                .orElse(""))
                .toList();
        if (typed.isPresent() && Collections.disjoint(matched, typedNames)) {
            throw new InputException(
                    typed.get(),
                    "none of its contacts is a channel of the recording",
                    "Use the recording's labels, which are " + Words.list(labels));
        }
        return header.withChannels(Grids.withRowsFromPositions(channels))
                .withFiles(
                        Stream.concat(header.files().stream(), files.stream()).toList())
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
        // BIDS has no type for a micro-wire, so its label still counts.
        ChannelKind kind = own.flatMap(ImplantationRow::kind)
                .or(() -> own.flatMap(ImplantationRow::type)
                        .filter(type -> !(type.intracranial() && channel.kind().intracranial())))
                .orElse(placed && channel.kind() == ChannelKind.SCALP ? ChannelKind.MACRO : channel.kind());
        List<Contact> labelled = channel.contacts().isEmpty() && own.isPresent()
                ? List.of(contactOf(channel, own.get()))
                : channel.contacts();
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

    /** For a label without an electrode, such as {@code Ch7}; unless its row gives one or a BIDS group, it is its own electrode. */
    private static Contact contactOf(Channel channel, ImplantationRow row) {
        String text = Label.undecorated(channel.name());
        String digits = text.replaceFirst("^.*?(\\d{0,4})$", "$1");
        return Label.contacts(text, false).stream()
                .findFirst()
                .orElse(new Contact(
                        row.group().filter(_ -> !digits.isEmpty()).orElse(text),
                        digits.matches("\\d+") ? Integer.parseInt(digits) : 1));
    }
}
