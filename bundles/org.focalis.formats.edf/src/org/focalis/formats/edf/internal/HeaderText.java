package org.focalis.formats.edf.internal;

import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.format.RecordingWriter;
import org.focalis.core.io.Blocks;
import org.focalis.core.io.SampleType;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;

/** The header of a file that is being written. Its patient field is always empty. */
record HeaderText(
        Header header,
        SampleType type,
        LocalDateTime start,
        RecordPlan plan,
        List<Calibration> calibrations,
        int annotationSamples) {
    private static final int MOST_SIGNALS = 9999;

    private record Field(int width, IntFunction<String> ofChannel, String ofAnnotations) {}

    byte[] bytes(RecordingWriter.Job job) {
        List<Channel> channels = header.channels();
        if (channels.size() >= MOST_SIGNALS) {
            throw new InputException(
                    "EDF holds at most " + (MOST_SIGNALS - 1) + " channels", "Choose fewer with --channels");
        }
        List<String> changed = channels.stream()
                .map(Channel::name)
                .filter(name -> !field(name, 16).strip().equals(name))
                .toList();
        List<String> labels = channels.stream().map(Channel::name).distinct().toList();
        if (labels.stream().map(name -> field(name, 16)).distinct().count() < labels.size()) {
            throw new InputException(
                    "EDF's labels are 16 ASCII characters, in which some of " + Words.list(changed)
                            + " could not be told apart",
                    "End the name in .vhdr, since BrainVision keeps them");
        } else if (!changed.isEmpty()) {
            job.warn("EDF's labels are 16 ASCII characters, so these are changed: " + Words.list(changed)
                    + ". BrainVision keeps them.");
        }
        String family = type == SampleType.INT16 ? "EDF" : "BDF";
        String date = start.toLocalDate().equals(Blocks.NO_DATE)
                ? "X"
                : EdfClock.LONG_DATE.format(start).toUpperCase(Locale.ROOT);
        int digitalMax = calibrations.getFirst().digitalMax();
        StringBuilder text = new StringBuilder(type == SampleType.INT16 ? field("0", 8) : "\u00ffBIOSEMI")
                .append(field("X X X X", 80))
                .append(field("Startdate " + date + " X X " + (header.simulated() ? Blocks.SIMULATOR : "Focalis"), 80))
                .append(DateTimeFormatter.ofPattern("dd.MM.yyHH.mm.ss", Locale.ROOT)
                        .format(start))
                .append(field(String.valueOf(EdfHeader.BLOCK * (channels.size() + 2)), 8))
                .append(field(family + (plan.records().length > 1 ? "+D" : "+C"), 44))
                .append(field(String.valueOf(plan.total()), 8))
                .append(field(plan.duration(), 8))
                .append(field(String.valueOf(channels.size() + 1), 4));
        for (Field field : List.of(
                new Field(16, c -> channels.get(c).name(), family + " Annotations"),
                new Field(80, _ -> "", ""),
                new Field(8, c -> calibrations.get(c).unit(), ""),
                new Field(8, c -> calibrations.get(c).min(), "-1"),
                new Field(8, c -> calibrations.get(c).max(), "1"),
                new Field(8, _ -> String.valueOf(-digitalMax - 1), String.valueOf(-digitalMax - 1)),
                new Field(8, _ -> String.valueOf(digitalMax), String.valueOf(digitalMax)),
                new Field(80, _ -> "", ""),
                new Field(
                        8,
                        c -> String.valueOf(plan.samples(channels.get(c).timeline())),
                        String.valueOf(annotationSamples)),
                new Field(32, _ -> "", ""))) {
            IntStream.range(0, channels.size()).forEach(c -> text.append(field(field.ofChannel.apply(c), field.width)));
            text.append(field(field.ofAnnotations, field.width));
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String field(String text, int width) {
        return (text.replaceAll("[’′]", "'").replaceAll("[^ -~]", "?") + " ".repeat(width)).substring(0, width);
    }
}
