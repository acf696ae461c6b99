package org.focalis.formats.nihonkohden.internal;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.focalis.core.InputException;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Companions;
import org.focalis.core.io.TextFile;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Timeline;

/** The files beside an .EEG file. One that is missing or damaged costs what it holds, with a warning. */
final class Sidecars {
    private static final int ENTRY_BYTES = 45;
    /** The table of a log's blocks goes on with their sub-blocks from this slot. */
    private static final int FIRST_SUB_BLOCK = 22;

    private final Path data;
    private final List<String> warnings;
    private final List<Path> files = new ArrayList<>();

    Sidecars(Path data, List<String> warnings) {
        this.data = data;
        this.warnings = warnings;
        files.add(data);
    }

    List<Path> files() {
        return files;
    }

    /** From {@code hhmmss}. */
    static Optional<LocalTime> clock(String digits) {
        return ClockText.parse(digits.replaceFirst("^(\\d\\d)(\\d\\d)(\\d\\d)$", "$1:$2:$3"))
                .map(ClockText::time);
    }

    private <T> Optional<T> read(String ending, String loss, Function<Path, T> reader) {
        Optional<Path> file = Companions.withEnding(data, ending);
        try {
            Optional<T> content = file.map(reader);
            file.ifPresentOrElse(
                    files::add, () -> warnings.add("The ." + ending + " file is missing, so " + loss + "."));
            return content;
        } catch (InputException e) {
            warnings.add("The ." + ending + " file is cut off or damaged, so " + loss + ".");
            return Optional.empty();
        }
    }

    String text(String ending, String loss) {
        return read(ending, loss, file -> TextFile.read(file)).orElse("");
    }

    /** The .PNT file gives the day. The first block's clock gives the time, since a clip keeps its original's .PNT. */
    Optional<LocalDateTime> start(Optional<LocalTime> clock) {
        return read("PNT", "the start is not known", path -> {
                    try (BinaryFile file = BinaryFile.open(path)) {
                        return TextFile.field(file.part(64, 14, "start"), 0, 14);
                    }
                })
                .flatMap(digits -> ClockText.parse(
                        digits.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)$", "$1-$2-$3T$4:$5:$6")))
                .flatMap(ClockText::moment)
                .map(stated -> clock.map(stated::with)
                        .map(start -> start.isBefore(stated.minusMinutes(1)) ? start.plusDays(1) : start)
                        .orElse(stated));
    }

    List<Annotation> marks(Timeline timeline) {
        return read("LOG", "there are no marks", path -> {
                    try (BinaryFile file = BinaryFile.open(path)) {
                        return marks(file, timeline);
                    }
                })
                .orElse(List.of());
    }

    private static List<Annotation> marks(BinaryFile log, Timeline timeline) {
        int blocks = log.part(0x91, 1, "header").get() & 0xFF;
        List<Annotation> marks = new ArrayList<>();
        for (int i = 0; i < blocks; i++) {
            ByteBuffer entries = entries(log, i);
            ByteBuffer details = blocks < FIRST_SUB_BLOCK ? entries(log, i + FIRST_SUB_BLOCK) : ByteBuffer.allocate(0);
            boolean detailed = details.limit() == entries.limit();
            for (int at = 0; at < entries.limit(); at += ENTRY_BYTES) {
                String elapsed = TextFile.field(entries, at + 20, 6);
                String microseconds = detailed ? TextFile.field(details, at + 24, 6) : "";
                // The text runs on in the sub-block, perhaps in the middle of a letter.
                ByteBuffer text = ByteBuffer.allocate(40)
                        .put(0, entries, at, 20)
                        .put(20, details, detailed ? at : 0, detailed ? 20 : 0);
                if (elapsed.matches("\\d{6}")) {
                    int digits = Integer.parseInt(elapsed);
                    int seconds = digits / 10_000 * 3600 + digits / 100 % 100 * 60 + digits % 100;
                    double stored =
                            seconds + (microseconds.matches("\\d{6}") ? Integer.parseInt(microseconds) / 1e6 : 0);
                    marks.add(
                            new Annotation(timeline.timeOf(stored * timeline.rate()), 0, TextFile.field(text, 0, 40)));
                }
            }
        }
        return marks;
    }

    private static ByteBuffer entries(BinaryFile log, int slot) {
        long at = DataBlocks.address(log.part(0x92 + 20L * slot, 4, "table"), 0);
        return at == 0
                ? ByteBuffer.allocate(0)
                : log.part(
                        at + 20,
                        (long) ENTRY_BYTES * (log.part(at + 18, 1, "block").get() & 0xFF),
                        "block");
    }
}
