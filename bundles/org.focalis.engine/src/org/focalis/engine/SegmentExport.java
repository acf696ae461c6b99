package org.focalis.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.io.FileProblems;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;

/** Writes the segments that {@code sleep.segments} draws, without its provenance, which names files, channels and times.
 *
 * @param count as the user typed it */
public record SegmentExport(Inputs inputs, Selection selection, String count, long seed, Path target) {
    private static final Column<Long> SEGMENT = Column.whole("segment", "Segment");
    private static final Column<String> VALUES = Column.text("values", "µV at 256 Hz");

    public List<Path> run(Catalog catalog, Monitor monitor) {
        if (Files.isRegularFile(target)) {
            throw new InputException(target, "it is a file, and segments are written to a folder", "Choose a new name");
        }
        return Drafts.write(target, false, inputs.files(), draft -> {
            Path work = draft.resolve("work");
            Request request = new Request(
                    "sleep.segments",
                    inputs,
                    selection,
                    Map.of("count", count),
                    seed,
                    Runtime.getRuntime().availableProcessors(),
                    new Request.Output(work, false, false));
            try (Outcome outcome = new Engine(catalog).run(request, monitor)) {
                Tables tables = outcome.result().tables();
                Set<Long> kept = tables.rows("segments").stream()
                        .map(row -> row.get(SEGMENT))
                        .collect(Collectors.toSet());
                List<Row> segment = new ArrayList<>();
                tables.forEach("samples", row -> {
                    if (!segment.isEmpty() && !segment.getFirst().get(SEGMENT).equals(row.get(SEGMENT))) {
                        write(segment, draft);
                    }
                    if (kept.contains(row.get(SEGMENT))) {
                        segment.add(row);
                    }
                });
                if (!segment.isEmpty()) {
                    write(segment, draft);
                }
                outcome.result().findings().forEach(monitor::notice);
            }
            for (String table : List.of("segments.tsv", "groups.tsv")) {
                Files.move(work.resolve(table), draft.resolve(table));
            }
            Folders.delete(work);
        });
    }

    /** A column for each channel. It empties the list. */
    private static void write(List<Row> channels, Path folder) {
        List<List<String>> columns = channels.stream()
                .map(row -> List.of((row.get(Standard.CHANNEL) + " " + row.get(VALUES)).split(" ", 0)))
                .toList();
        Path file = folder.resolve(String.format(
                Locale.ROOT, "segment-%05d.tsv", channels.getFirst().get(SEGMENT)));
        try {
            Files.writeString(
                    file,
                    IntStream.range(0, columns.getFirst().size())
                            .mapToObj(i -> columns.stream()
                                    .map(column -> column.get(i))
                                    .collect(Collectors.joining("\t", "", "\n")))
                            .collect(Collectors.joining()));
        } catch (IOException e) {
            throw FileProblems.writing(file, e);
        }
        channels.clear();
    }
}
