package org.focalis.montages.internal;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Sheet;
import org.focalis.core.io.Words;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Location;

/** One row of the implantation table. What it leaves empty, the label decides. */
record ImplantationRow(
        String name,
        Optional<String> electrode,
        Optional<String> group,
        Optional<ChannelKind> kind,
        Optional<ChannelKind> type,
        boolean linear,
        OptionalInt rowLength,
        Location location,
        Map<Contact.Mark, Boolean> marks) {
    static final List<String> NAME = List.of("name", "contact", "channel", "label");

    static final List<String> DIMENSIONS = List.of("dimension", "dimensions");
    static final List<Map.Entry<String, Contact.Mark>> FLAGS = List.of(
            Map.entry("soz", Contact.Mark.SEIZURE_ONSET),
            Map.entry("resected", Contact.Mark.RESECTED),
            Map.entry("eloquent", Contact.Mark.ELOQUENT));
    private static final Pattern DIMENSION =
            Pattern.compile("\\[?\\s*([1-9]\\d{0,2})\\s*[x×*]\\s*([1-9]\\d{0,2})\\s*]?");

    /** @param millimetres in one unit of the table's coordinates */
    static ImplantationRow read(Sheet sheet, Sheet.Line line, double millimetres) {
        String name = sheet.text(line, NAME)
                .orElseThrow(() -> sheet.refusal(line, "the name is empty", "Name the contact, or remove the row"));
        // BIDS's channels.tsv holds the kind under type, where electrodes.tsv holds free text.
        String type = sheet.text(line, List.of("type")).orElse("").toLowerCase(Locale.ROOT);
        Optional<ChannelKind> kind =
                sheet.value(line, List.of("kind"), ImplantationRow::kind, "macro, micro, scalp, EMG, ECG or other");
        Optional<Integer> rowLength =
                sheet.value(line, DIMENSIONS, ImplantationRow::rowLength, "rows x contacts in a row, such as 4x8");
        Location location = new Location(
                sheet.value(line, List.of("hemisphere", "side"), ImplantationRow::hemisphere, "L or R"),
                sheet.value(line, List.of("tissue"), ImplantationRow::tissue, "grey, white or outside"),
                sheet.text(line, List.of("anatomy")),
                sheet.text(line, List.of("lobe")),
                position(sheet, line, millimetres));
        Map<Contact.Mark, Boolean> marks = new EnumMap<>(Contact.Mark.class);
        sheet.value(line, List.of("status"), ImplantationRow::isBad, "good or bad")
                .ifPresent(bad -> marks.put(Contact.Mark.BAD, bad));
        for (Map.Entry<String, Contact.Mark> column : FLAGS) {
            sheet.value(line, List.of(column.getKey()), Words::yesOrNo, "yes or no")
                    .ifPresent(said -> marks.put(column.getValue(), said));
        }
        return new ImplantationRow(
                name,
                sheet.text(line, List.of("electrode", "shaft")),
                sheet.text(line, List.of("group")),
                kind,
                kind(type),
                type.matches("depth|strip|seeg|dbs"),
                rowLength.stream().mapToInt(Integer::intValue).findFirst(),
                location,
                marks);
    }

    static Optional<Location.Position> position(Sheet sheet, Sheet.Line line, double millimetres) {
        double[] xyz = Stream.of("x", "y", "z")
                .flatMap(axis -> sheet.value(line, List.of(axis), Numbers::parse, "a number").stream())
                .mapToDouble(value -> value * millimetres)
                .toArray();
        return xyz.length == 3 ? Optional.of(new Location.Position(xyz[0], xyz[1], xyz[2])) : Optional.empty();
    }

    /** This row, with all that a later table's says put over it. */
    ImplantationRow under(ImplantationRow later, BinaryOperator<Boolean> bothMarked) {
        Map<Contact.Mark, Boolean> both = new HashMap<>(marks);
        later.marks.forEach((mark, said) -> both.merge(mark, said, bothMarked));
        Location over = later.location;
        Location place = new Location(
                over.hemisphere().or(location::hemisphere),
                over.tissue().or(location::tissue),
                over.anatomy().or(location::anatomy),
                over.lobe().or(location::lobe),
                over.position().or(location::position));
        return new ImplantationRow(
                later.name,
                later.electrode.or(() -> electrode),
                later.group.or(() -> group),
                later.kind.or(() -> kind),
                later.type.or(() -> type),
                linear || later.linear,
                later.rowLength.isPresent() ? later.rowLength : rowLength,
                place,
                both);
    }

    /** The contact of a label, with what this row knows of it. */
    Contact complete(Contact labelled) {
        Location known = new Location(
                location.hemisphere().or(labelled.location()::hemisphere),
                location.tissue(),
                location.anatomy(),
                location.lobe(),
                location.position());
        OptionalInt length = rowLength.isEmpty() && linear ? OptionalInt.of(Integer.MAX_VALUE) : rowLength;
        return new Contact(
                electrode.orElse(labelled.electrode()),
                labelled.number(),
                length,
                known,
                marks.keySet().stream()
                        .filter(mark -> marks.getOrDefault(mark, false))
                        .collect(Collectors.toSet()));
    }

    private static Optional<ChannelKind> kind(String word) {
        return Optional.ofNullable(
                switch (word) {
                    case "macro", "seeg", "ecog", "dbs" -> ChannelKind.MACRO;
                    case "micro", "microwire", "micro-wire" -> ChannelKind.MICRO;
                    case "scalp", "eeg" -> ChannelKind.SCALP;
                    case "emg" -> ChannelKind.EMG;
                    case "ecg", "ekg" -> ChannelKind.ECG;
                    case "eog", "heog", "veog" -> ChannelKind.EOG;
                    case "trigger", "trig" -> ChannelKind.TRIGGER;
                    case "other", "misc", "gsr", "temp", "resp", "audio", "pd", "adc", "dac", "sysclock" ->
                        ChannelKind.OTHER;
                    default -> null;
                });
    }

    private static Optional<Integer> rowLength(String text) {
        return Optional.of(DIMENSION.matcher(text))
                .filter(Matcher::matches)
                .map(found -> found.group(1).equals("1") || found.group(2).equals("1")
                        ? Integer.MAX_VALUE
                        : Integer.parseInt(found.group(2)));
    }

    private static Optional<Location.Hemisphere> hemisphere(String word) {
        return switch (word) {
            case "l", "left", "lh" -> Optional.of(Location.Hemisphere.LEFT);
            case "r", "right", "rh" -> Optional.of(Location.Hemisphere.RIGHT);
            default -> Optional.empty();
        };
    }

    private static Optional<Location.Tissue> tissue(String word) {
        return switch (word.replaceFirst("[ _-]?(matter|brain)$", "")) {
            case "grey", "gray", "gm" -> Optional.of(Location.Tissue.GREY);
            case "white", "wm" -> Optional.of(Location.Tissue.WHITE);
            case "outside", "out" -> Optional.of(Location.Tissue.OUTSIDE);
            default -> Optional.empty();
        };
    }

    private static Optional<Boolean> isBad(String word) {
        return Optional.of(word).filter(status -> status.matches("good|ok|bad")).map("bad"::equals);
    }
}
