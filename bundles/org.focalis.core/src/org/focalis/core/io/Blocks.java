package org.focalis.core.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;

/** Reads a whole recording in bounded memory, for writers. */
public final class Blocks {
    /** The date of a recording whose own is unknown or removed, as EDF has it. */
    public static final LocalDate NO_DATE = LocalDate.of(1985, 1, 1);
    /** Written into a header, so that a simulation stays labelled as one. */
    public static final String SIMULATOR = "Focalis_simulator";

    private static final int SAMPLES_AT_ONCE = 1 << 21;

    private Blocks() {}

    /** Takes a row for each channel asked for. */
    @FunctionalInterface
    public interface Visitor {
        void visit(long first, double[][] block) throws IOException;
    }

    /** The channels that can be read together. */
    public static Map<Timeline, int[]> groups(Header header) {
        return IntStream.range(0, header.channels().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        c -> header.channels().get(c).timeline(),
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                group -> group.stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray())));
    }

    /** The timeline of all channels, for a format that has only one. */
    public static Timeline only(Header header, String format) {
        Set<Timeline> timelines = groups(header).keySet();
        if (timelines.size() != 1) {
            throw new InputException(
                    format + " cannot hold channels that differ in rate or gaps",
                    "Export as EDF or BDF, or choose channels of one rate with --channels");
        }
        return timelines.iterator().next();
    }

    public static void forEach(Recording recording, int[] channels, DoubleConsumer progress, Visitor visitor)
            throws IOException {
        long samples = recording.header().channels().get(channels[0]).timeline().samples();
        int length = Math.max(1, SAMPLES_AT_ONCE / channels.length);
        for (long first = 0; first < samples; first += length) {
            progress.accept((double) first / samples);
            visitor.visit(first, recording.read(channels, first, (int) Math.min(length, samples - first)));
        }
    }

    /** One line of delimited text, quoted where it must be. */
    public static String line(char separator, Stream<String> cells) {
        return cells.map(Words::printable)
                .map(cell -> cell.indexOf(separator) >= 0 || cell.indexOf('"') >= 0
                        ? '"' + cell.replace("\"", "\"\"") + '"'
                        : cell)
                .collect(Collectors.joining(String.valueOf(separator), "", "\n"));
    }

    /** Annotations as a BIDS events table. */
    public static void writeEvents(List<Annotation> annotations, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("onset\tduration\ttrial_type\n");
            for (Annotation mark : annotations) {
                out.write(line(
                        '\t',
                        Stream.of(
                                Numbers.rounded(mark.onset(), 6),
                                Numbers.rounded(mark.duration(), 6),
                                mark.text().isEmpty() ? "n/a" : mark.text())));
            }
        }
    }
}
