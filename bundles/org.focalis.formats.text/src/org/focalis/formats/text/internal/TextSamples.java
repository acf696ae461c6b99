package org.focalis.formats.text.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.focalis.core.InputException;
import org.focalis.core.io.Cells;
import org.focalis.core.io.Census;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Timeline;

/** Parses every row of a text recording, once. */
final class TextSamples {
    private final Path file;
    private final TextLayout layout;
    private final double rate;
    private final List<String> warnings = new ArrayList<>();
    private final Timeline.Builder timeline;
    /** Whether the time column counts seconds finely enough to show a gap. */
    private boolean precise;

    private double stretchOnset;
    private long rows;
    private long gaps;
    private long missing;
    private long emptyRows;
    private long pendingEmptyRows;
    private long shortLine;
    private double firstTime = Double.NaN;
    private double lastTime = Double.NaN;

    TextSamples(Path file, TextLayout layout, double rate) {
        this.file = file;
        this.layout = layout;
        this.rate = rate;
        this.timeline = new Timeline.Builder(rate);
    }

    Timeline timeline() {
        return timeline.build();
    }

    List<String> warnings() {
        return warnings;
    }

    void parse(DoubleConsumer out) {
        long most = (long) (Limits.SECONDS * rate) + layout.firstLine() - 1;
        Limits.duration(file, (Census.lines(file, most, first -> first != '#') - layout.firstLine() + 1) / rate);
        TextFile.forEachLine(file, (number, line) -> {
            if (number >= layout.firstLine() && TextValues.isFiller(line)) {
                pendingEmptyRows++;
            } else if (number >= layout.firstLine()) {
                parseRow(number, Cells.split(line, layout.separator()), out);
            }
            return true;
        });
        if (rows == 0) {
            throw new InputException(file, "it holds no whole row of samples", "Export the recording again");
        }
        if (shortLine > 0) {
            warnings.add("The file is cut off in its last line, which is left out.");
        }
        if (missing > 0) {
            warnings.add(
                    "The file marks " + Words.count(missing, "value") + " as missing. Analyses leave those times out.");
        }
        if (emptyRows > 0) {
            warnings.add("Skipped " + Words.count(emptyRows, "empty row")
                    + " between the samples. Write NaN where a sample is missing.");
        }
        timeline.add(stretchOnset, rows - timeline.samples());
        checkTimes();
    }

    private void parseRow(long number, List<String> cells, DoubleConsumer out) {
        int width = layout.headings().size();
        if (shortLine > 0 || cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            throw new InputException(
                    file,
                    "line " + (shortLine > 0 ? shortLine : number) + " does not hold " + Words.count(width, "value")
                            + " as the others do",
                    "Correct or remove that line");
        } else if (cells.size() < width) {
            shortLine = number;
            return;
        }
        for (int column : layout.channelColumns()) {
            double value = TextValues.sample(cells.get(column))
                    .orElseThrow(() -> new InputException(
                            file,
                            "line " + number + " holds " + Words.quoted(cells.get(column)) + ", which is no number",
                            "Correct or remove that line"));
            missing += Double.isNaN(value) ? 1 : 0;
            out.accept(value);
        }
        if (layout.timeColumn().isPresent()) {
            double time =
                    TextValues.time(cells.get(layout.timeColumn().getAsInt())).orElse(Double.NaN);
            precise = rows == 1 ? Math.abs((time - lastTime) * rate - 1) < 0.01 : precise;
            if (precise && (time - lastTime) * rate > 1.5) {
                Limits.gaps(file, ++gaps);
                Limits.duration(file, time - firstTime);
                timeline.add(stretchOnset, rows - timeline.samples());
                stretchOnset = time - firstTime;
            }
            lastTime = time;
            firstTime = rows == 0 ? lastTime : firstTime;
        }
        emptyRows += pendingEmptyRows;
        pendingEmptyRows = 0;
        rows++;
    }

    /** A wrong rate, or a gap, would shift every time and frequency without a sign. */
    private void checkTimes() {
        double elapsed = lastTime - firstTime;
        double expected = timeline.end() - 1 / rate;
        boolean fits = DoubleStream.of(1, 1e-3, 1e-6, 1 / rate)
                .anyMatch(unit -> Math.abs(elapsed * unit - expected) <= 0.002 * expected + 0.001);
        if (elapsed > 0 && !fits) {
            throw new InputException(
                    file,
                    "its time column does not fit a rate of " + Numbers.exact(rate) + " Hz: read as seconds it gives "
                            + Numbers.significant((rows - 1) / elapsed, 6) + " Hz",
                    "Correct --rate, or save each unbroken part as a file of its own");
        }
    }
}
