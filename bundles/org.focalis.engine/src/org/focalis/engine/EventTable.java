package org.focalis.engine;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Sheet;
import org.focalis.core.io.SheetReader;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;

/** A table of marks that a person typed: seizures, artefacts or anything else. */
public final class EventTable {
    /** The heading of onsets that are seconds beyond doubt. */
    public static final String SECONDS = "onset_seconds";

    private static final List<String> SEIZURE_ONSET = List.of("seizure_onset", "seizure_start", "seizure");
    private static final List<String> ONSET = Stream.concat(
                    Stream.of("onset", SECONDS, "start", "start_time", "time", "begin"), SEIZURE_ONSET.stream())
            .toList();
    private static final List<String> END =
            List.of("end", "end_time", "stop", "offset", "seizure_end", "seizure_offset");
    private static final List<String> TEXT =
            List.of("trial_type", "type", "event", "text", "label", "description", "annotation", "name", "comment");

    private EventTable() {}

    public static Header addTo(Header header, Path file) {
        SheetReader table = SheetReader.open(file, ONSET);
        Sheet sheet = table.head();
        boolean seizures = SEIZURE_ONSET.stream().anyMatch(sheet.headings()::contains);
        if (!seizures && TEXT.stream().noneMatch(sheet.headings()::contains)) {
            throw new InputException(
                    file,
                    "no column says what its events are",
                    "Add one headed 'type', with words such as seizure or artefact");
        }
        List<Annotation> marks = new ArrayList<>(header.annotations());
        table.forEachEvent(marks.size(), line -> marks.add(mark(sheet, line, header, seizures)));
        List<Annotation> added = marks.subList(header.annotations().size(), marks.size());
        if (!added.isEmpty() && !sheet.headings().contains(SECONDS)) {
            refuseIfMisread(added, header, file);
        }
        // One outside the recording is kept: a seizure an hour before it still decides which intervals are clean.
        double end = header.duration();
        List<Annotation> outside = added.stream()
                .filter(mark -> mark.onset() + mark.duration() < 0 || mark.onset() > end)
                .toList();
        return header.withAnnotations(marks)
                .withFiles(
                        Stream.concat(header.files().stream(), Stream.of(file)).toList())
                .warning(
                        outside.isEmpty()
                                ? List.of()
                                : List.of(
                                        "Outside the recording: " + Words.count(outside.size(), "event")
                                                + " of the table, at "
                                                + Words.list(outside, mark -> Numbers.rounded(mark.onset(), 3) + " s")
                                                + ". Such events are kept, since a seizure still decides which intervals are clean."));
    }

    private static Annotation mark(Sheet sheet, Sheet.Line line, Header header, boolean seizure) {
        double onset = time(sheet, line, ONSET, header)
                .orElseThrow(() -> sheet.refusal(line, "the onset is empty", "Give it, or remove the row"));
        double duration = sheet.value(
                        line,
                        List.of("duration"),
                        text -> Numbers.parse(text)
                                .map(value -> value * sheet.secondsPerUnit(List.of("duration")))
                                .or(() -> ClockText.parse(text)
                                        .map(clock -> clock.time().toNanoOfDay() / 1e9)),
                        "seconds")
                .or(() -> time(sheet, line, END, header).map(end -> end - onset))
                .orElse(0.0);
        if (duration < 0) {
            throw sheet.refusal(line, "the event ends before it starts", "Correct its end or its duration");
        } else if (!Limits.isEvent(onset, duration)) {
            throw sheet.refusal(
                    line, "the event lies centuries from the recording", "Give seconds from the recording's start");
        }
        // Millions of rows share a few texts.
        return new Annotation(
                onset,
                duration,
                seizure ? "seizure" : sheet.text(line, TEXT).orElse("event").intern());
    }

    /** A spreadsheet's date that has lost its format is a count of days, which would pass for seconds. */
    private static void refuseIfMisread(List<Annotation> marks, Header header, Path file) {
        DoubleSummaryStatistics onsets =
                marks.stream().mapToDouble(Annotation::onset).summaryStatistics();
        double firstDay = header.start()
                .map(start -> (double) ChronoUnit.DAYS.between(LocalDate.of(1899, 12, 30), start.toLocalDate()))
                .orElse(Double.NaN);
        if (onsets.getMin() >= firstDay
                && onsets.getMax() <= firstDay + 1 + header.duration() / Times.DAY
                && onsets.getMin() % 1 != 0) {
            throw new InputException(
                    file,
                    "its onsets look like a spreadsheet's dates that have lost their format",
                    "Format that column as date and time, or give seconds");
        } else if (onsets.getMax() < -Times.DAY || onsets.getMin() > header.duration() + Times.DAY) {
            throw new InputException(
                    file,
                    "all its events lie more than a day from the recording",
                    "Give seconds from the recording's start, or its clock times");
        }
    }

    private static Optional<Double> time(Sheet sheet, Sheet.Line line, List<String> headings, Header header) {
        String date = sheet.text(line, List.of("date"))
                .map(text -> text.replaceFirst("T00:00:00$", "") + " ")
                .orElse("");
        return sheet.text(line, headings).map(text -> {
            try {
                return Numbers.parse(text)
                        .map(value -> value * sheet.secondsPerUnit(headings))
                        .orElseGet(() -> new Times(header).fromClock("line " + line.number() + ":", date + text));
            } catch (InputException e) {
                throw e.about(sheet.file());
            }
        });
    }
}
