package org.focalis.formats.edf;

import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.Blocks;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.SampleType;
import org.focalis.core.io.Words;

/**
 * The header of an EDF+ or BDF+ file that is exported or recorded. Its patient field is always empty.
 *
 * @param duration a record's seconds, in at most eight characters
 */
public record EdfText(
        SampleType type,
        LocalDateTime start,
        boolean simulated,
        String duration,
        List<Column> columns,
        int annotationSamples) {
    private static final int LABEL_WIDTH = 16;

    /** One channel's fields. */
    public record Column(
            String label, String unit, String min, String max, int digitalMin, int digitalMax, int samples) {}

    private record Field(int width, Function<Column, ?> value) {}

    /** Warns of labels that the header cannot hold as they are, and refuses those that it would make alike. */
    public void checkLabels(Consumer<String> warn) {
        List<String> labels = columns.stream().map(Column::label).distinct().toList();
        List<String> changed = labels.stream()
                .filter(name -> !field(name, LABEL_WIDTH).strip().equals(name))
                .toList();
        if (labels.stream().map(name -> field(name, LABEL_WIDTH)).distinct().count() < labels.size()) {
            throw new InputException(
                    "EDF's labels are 16 ASCII characters, in which some of " + Words.list(changed)
                            + " could not be told apart",
                    "End the name in .vhdr, since BrainVision keeps them");
        }
        if (!changed.isEmpty()) {
            warn.accept("EDF's labels are 16 ASCII characters, so these are changed: " + Words.list(changed)
                    + ". BrainVision keeps them.");
        }
    }

    /** @param records −1 while they are not known */
    public byte[] bytes(long records, boolean gaps) {
        String family = type == SampleType.INT16 ? "EDF" : "BDF";
        int largest = (1 << (8 * type.bytes() - 1)) - 1;
        List<Column> signals = Stream.concat(
                        columns.stream(),
                        Stream.of(new Column(
                                family + " Annotations", "", "-1", "1", -largest - 1, largest, annotationSamples)))
                .toList();
        String date = start.toLocalDate().equals(Blocks.NO_DATE)
                ? "X"
                : DateTimeFormatter.ofPattern("dd-MMM-uuuu", Locale.ENGLISH)
                        .format(start)
                        .toUpperCase(Locale.ROOT);
        StringBuilder text = new StringBuilder(type == SampleType.INT16 ? field(0, 8) : "\u00ffBIOSEMI")
                .append(field("X X X X", 80))
                .append(field("Startdate " + date + " X X " + (simulated ? Blocks.SIMULATOR : "Focalis"), 80))
                .append(DateTimeFormatter.ofPattern("dd.MM.yyHH.mm.ss", Locale.ROOT)
                        .format(start))
                .append(field(256 * (signals.size() + 1), 8))
                .append(field(family + (gaps ? "+D" : "+C"), 44))
                .append(field(records, 8))
                .append(field(duration, 8))
                .append(field(signals.size(), 4));
        for (Field field : List.of(
                new Field(LABEL_WIDTH, Column::label),
                new Field(80, _ -> ""),
                new Field(8, column -> column.unit.replace('µ', 'u')),
                new Field(8, Column::min),
                new Field(8, Column::max),
                new Field(8, Column::digitalMin),
                new Field(8, Column::digitalMax),
                new Field(80, _ -> ""),
                new Field(8, Column::samples),
                new Field(32, _ -> ""))) {
            signals.forEach(signal -> text.append(field(field.value.apply(signal), field.width)));
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /**
     * A time-stamped annotation list. Without a text, it gives its record's time.
     *
     * @param onset seconds from the header's whole second
     */
    public static byte[] list(double onset, double duration, String text) {
        String stamp = Numbers.rounded(onset, 7);
        return ((stamp.startsWith("-") ? "" : "+") + stamp + (duration > 0 ? "\025" + Numbers.rounded(duration, 6) : "")
                        + "\024" + Words.printable(text) + "\024\0")
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String field(Object value, int width) {
        return (value.toString().replaceAll("[’′]", "'").replaceAll("[^ -~]", "?") + " ".repeat(width))
                .substring(0, width);
    }
}
