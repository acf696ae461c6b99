package org.focalis.formats.brainvision.internal;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.IniFile;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Stretch;
import org.focalis.core.recording.Timeline;

/** What a marker file says: the start, the pauses and the annotations. */
record Markers(Optional<LocalDateTime> start, Timeline timeline, List<Annotation> annotations, List<String> warnings) {
    static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuuMMddHHmmssSSSSSS", Locale.ROOT);

    /** @param sample from 0; the file counts from 1 */
    private record Marker(String type, String description, long sample, long length, Optional<LocalDateTime> date) {
        boolean startsSegment() {
            return type.equalsIgnoreCase("New Segment");
        }

        String text() {
            return type.isEmpty() || description.isEmpty() ? type + description : type + "/" + description;
        }
    }

    static Markers read(Optional<Path> file, double rate, long samples) {
        // The section's heading is supplied, because some writers leave out the file's first lines.
        Collection<String> entries = file
                .map(path -> new IniFile("[Marker Infos]\n" + TextFile.read(path, 256)).section("Marker Infos"))
                .orElse(Map.of())
                .entrySet()
                .stream()
                .filter(entry -> entry.getKey().matches("mk\\d+"))
                .map(Map.Entry::getValue)
                .toList();
        List<Marker> readable = entries.stream()
                .flatMap(entry -> parse(entry).stream())
                .sorted(Comparator.comparingLong(Marker::sample))
                .toList();
        List<Marker> markers =
                readable.stream().filter(marker -> marker.sample < samples).toList();
        List<String> warnings = new ArrayList<>();
        if (readable.size() < entries.size()) {
            warnings.add(Words.count(entries.size() - readable.size(), "marker") + " could not be read.");
        }
        if (markers.size() < readable.size()) {
            warnings.add("Left out " + Words.count(readable.size() - markers.size(), "marker")
                    + " past the end of the data, which may be cut off.");
        }
        Optional<LocalDateTime> start = markers.stream()
                .filter(marker -> marker.startsSegment() && marker.sample == 0)
                .flatMap(marker -> marker.date.stream())
                .findFirst();
        Timeline timeline = timeline(markers, start, rate, samples, warnings);
        List<Annotation> annotations = markers.stream()
                .map(marker ->
                        new Annotation(timeline.timeOf((double) marker.sample), marker.length / rate, marker.text()))
                .toList();
        return new Markers(start, timeline, annotations, warnings);
    }

    private static Timeline timeline(
            List<Marker> markers, Optional<LocalDateTime> start, double rate, long samples, List<String> warnings) {
        List<Stretch> stretches = new ArrayList<>();
        double onset = 0;
        long first = 0;
        int untimed = 0;
        for (Marker marker : markers) {
            if (marker.startsSegment() && marker.sample > first) {
                stretches.add(new Stretch(onset, first, marker.sample - first));
                double due = onset + (marker.sample - first) / rate;
                double stamped = start.flatMap(from -> marker.date.map(to -> ClockText.secondsBetween(from, to)))
                        .orElse(Double.NEGATIVE_INFINITY);
                untimed += stamped < due - 0.5 / rate ? 1 : 0;
                onset = Math.max(due, stamped);
                first = marker.sample;
            }
        }
        stretches.add(new Stretch(onset, first, samples - first));
        if (untimed > 0) {
            warnings.add("The markers give no usable time for " + Words.count(untimed, "pause")
                    + ". Such a pause breaks the signal but takes up no time, so later clock times may be early.");
        }
        return new Timeline(rate, stretches);
    }

    private static Optional<Marker> parse(String entry) {
        List<String> fields = VisionHeader.fields(entry, 6);
        if (!fields.get(2).matches("\\d{1,15}") || !fields.get(3).matches("\\d{0,15}")) {
            return Optional.empty();
        }
        long length = fields.get(3).isEmpty() ? 0 : Long.parseLong(fields.get(3));
        return Optional.of(new Marker(
                fields.get(0),
                fields.get(1),
                Math.max(0, Long.parseLong(fields.get(2)) - 1),
                length,
                date(fields.get(5))));
    }

    private static Optional<LocalDateTime> date(String digits) {
        try {
            return Optional.of(LocalDateTime.parse(digits, STAMP));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
