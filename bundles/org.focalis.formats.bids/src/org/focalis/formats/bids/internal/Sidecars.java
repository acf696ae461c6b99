package org.focalis.formats.bids.internal;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.focalis.core.format.VoltageUnit;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Companions;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Sheet;
import org.focalis.core.io.SheetReader;
import org.focalis.core.recording.Annotation;

/** The tables that belong to one BIDS recording. One in a folder above applies if its name has no entity that the recording's lacks. */
final class Sidecars {
    private static final int FOLDERS_UP = 4;

    private final Path recording;
    private final Set<String> entities;
    private final Set<Path> read = new LinkedHashSet<>();

    Sidecars(Path recording) {
        this.recording = recording.toAbsolutePath().normalize();
        this.entities = Set.copyOf(entities(recording));
    }

    private static List<String> entities(Path file) {
        List<String> parts = List.of(BidsFormat.name(file).split("_", 0));
        return parts.subList(0, parts.size() - 1);
    }

    /** The nearest, and of those the one with the fewest entities. Electrodes may be given in any space. */
    private Optional<Path> find(String suffix) {
        Path folder = recording.getParent();
        for (int up = 0; up < FOLDERS_UP && folder != null; up++) {
            Optional<Path> found = Companions.list(folder).stream()
                    .filter(file -> ("_" + BidsFormat.name(file)).endsWith("_" + suffix)
                            && entities(file).stream()
                                    .allMatch(entity -> entities.contains(entity) || entity.startsWith("space-")))
                    .max(Comparator.comparingLong(file ->
                            entities(file).stream().filter(entities::contains).count()));
            if (found.isPresent() || !BidsFormat.name(folder).matches("(sub|ses)-.*|i?eeg")) {
                return found;
            }
            folder = folder.getParent();
        }
        return Optional.empty();
    }

    private Optional<Sheet> sheet(String suffix, String key) {
        Optional<Path> file = find(suffix);
        file.ifPresent(read::add);
        return file.map(path -> Sheet.read(path, List.of(key)));
    }

    boolean any() {
        return Stream.of("channels.tsv", "electrodes.tsv", "events.tsv")
                .anyMatch(suffix -> find(suffix).isPresent());
    }

    Set<Path> read() {
        return read;
    }

    List<Path> contactTables() {
        return Stream.of("channels.tsv", "electrodes.tsv")
                .flatMap(suffix -> find(suffix).stream())
                .toList();
    }

    /** The one voltage unit of the channels, if they agree. */
    Optional<VoltageUnit> unit() {
        List<VoltageUnit> units = sheet("channels.tsv", "name").stream()
                .flatMap(sheet -> sheet.lines().stream()
                        .flatMap(line -> sheet.text(line, List.of("units")).flatMap(VoltageUnit::parse).stream()))
                .distinct()
                .toList();
        return units.size() == 1 ? Optional.of(units.getFirst()) : Optional.empty();
    }

    List<Annotation> events() {
        List<Annotation> events = new ArrayList<>();
        find("events.tsv").ifPresent(file -> {
            read.add(file);
            SheetReader table = SheetReader.open(file, List.of("onset"));
            table.forEachEvent(0, line -> event(table.head(), line).ifPresent(events::add));
        });
        return events;
    }

    private static Optional<Annotation> event(Sheet sheet, Sheet.Line line) {
        return sheet.value(line, List.of("onset"), Numbers::parse, "seconds").map(onset -> {
            double duration = sheet.value(line, List.of("duration"), Numbers::parse, "seconds")
                    .orElse(0.0);
            if (!Limits.isEvent(onset, duration)) {
                throw sheet.refusal(
                        line,
                        "the event ends before it starts, or lies centuries from the recording",
                        "Correct its onset or its duration");
            }
            return new Annotation(
                    onset,
                    duration,
                    sheet.text(line, List.of("trial_type"))
                            .or(() -> sheet.text(line, List.of("value")))
                            .orElse("event")
                            .intern());
        });
    }

    Optional<LocalDateTime> acquired() {
        return sheet("scans.tsv", "filename").stream()
                .flatMap(sheet -> sheet.lines().stream()
                        .filter(line ->
                                sheet.text(line, List.of("filename")).orElse("").endsWith(BidsFormat.name(recording)))
                        .flatMap(
                                line -> sheet
                                        .text(line, List.of("acq_time"))
                                        .flatMap(ClockText::parse)
                                        .flatMap(ClockText::moment)
                                        .stream()))
                .findFirst();
    }
}
