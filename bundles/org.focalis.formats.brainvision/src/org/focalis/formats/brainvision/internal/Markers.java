package org.focalis.formats.brainvision.internal;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.focalis.core.io.Census;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Limits;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Stretch;
import org.focalis.core.recording.Timeline;
import org.focalis.formats.brainvision.VisionParts;

/** What a marker file says: the start, the pauses and the annotations. */
record Markers(Optional<LocalDateTime> start, Timeline timeline, List<Annotation> annotations, List<String> warnings) {
    private static final Pattern KEY = Pattern.compile("(?i)mk\\d++\\s*+=");
    private static final Pattern COUNT = Pattern.compile("\\d{0,15}");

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
        List<Marker> readable = new ArrayList<>();
        LongAdder unreadable = new LongAdder();
        file.ifPresent(path -> forEachEntry(
                path,
                entry -> parse(entry)
                        .filter(marker -> Limits.isEvent(0, marker.length / rate))
                        .ifPresentOrElse(readable::add, unreadable::increment)));
        readable.sort(Comparator.comparingLong(Marker::sample));
        List<Marker> markers =
                readable.stream().filter(marker -> marker.sample < samples).toList();
        List<String> warnings = new ArrayList<>();
        if (unreadable.sum() > 0) {
            warnings.add(Words.count(unreadable.sum(), "marker") + " could not be read.");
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
                .map(marker -> new Annotation(
                        timeline.timeOf((double) marker.sample),
                        marker.length / rate,
                        marker.text().intern()))
                .toList();
        return new Markers(start, timeline, annotations, warnings);
    }

    /** Some writers leave out the file's first lines, so entries count from its start. */
    private static void forEachEntry(Path file, Consumer<String> action) {
        Limits.events(file, Census.lines(file, Limits.EVENTS, first -> first == 'M' || first == 'm'));
        AtomicBoolean inSection = new AtomicBoolean(true);
        TextFile.forEachLine(file, (_, raw) -> {
            String line = raw.strip();
            Matcher key = KEY.matcher(line);
            if (line.startsWith("[") && line.endsWith("]")) {
                inSection.set(line.substring(1, line.length() - 1).strip().equalsIgnoreCase("Marker Infos"));
            } else if (inSection.get() && key.lookingAt()) {
                action.accept(line.substring(key.end()));
            }
            return true;
        });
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
        if (fields.get(2).isEmpty()
                || !COUNT.matcher(fields.get(2)).matches()
                || !COUNT.matcher(fields.get(3)).matches()) {
            return Optional.empty();
        }
        long length = fields.get(3).isEmpty() ? 0 : Long.parseLong(fields.get(3));
        return Optional.of(new Marker(
                fields.get(0).intern(),
                fields.get(1).intern(),
                Math.max(0, Long.parseLong(fields.get(2)) - 1),
                length,
                date(fields.get(5))));
    }

    private static Optional<LocalDateTime> date(String digits) {
        try {
            return digits.isEmpty() ? Optional.empty() : Optional.of(LocalDateTime.parse(digits, VisionParts.STAMP));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
