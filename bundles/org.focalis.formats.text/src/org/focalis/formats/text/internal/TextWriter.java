package org.focalis.formats.text.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.format.RecordingWriter;
import org.focalis.core.io.Blocks;
import org.focalis.core.io.Companions;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;

/** Writes a row for each sample, after its time in seconds, which shows any gaps. Annotations go into a table beside it. */
final class TextWriter implements RecordingWriter {
    @Override
    public List<String> extensions() {
        return List.of("csv", "tsv");
    }

    @Override
    public void write(Recording recording, Path file, Job job) throws IOException {
        Header header = recording.header();
        Timeline timeline = Blocks.only(header, "A text file");
        char separator = Companions.extension(file).equals("csv") ? ',' : '\t';
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(Blocks.line(
                    separator,
                    Stream.concat(Stream.of("time"), header.channels().stream().map(TextWriter::heading))));
            Blocks.forEach(
                    recording,
                    IntStream.range(0, header.channels().size()).toArray(),
                    job::progress,
                    (first, block) -> {
                        StringBuilder line = new StringBuilder();
                        for (int i = 0; i < block[0].length; i++) {
                            line.setLength(0);
                            line.append(Numbers.rounded(timeline.timeOf((double) (first + i)), 7));
                            for (double[] channel : block) {
                                line.append(separator).append((float) channel[i]);
                            }
                            out.append(line).append('\n');
                        }
                    });
        }
        if (!header.annotations().isEmpty()) {
            Blocks.writeEvents(
                    header.annotations().stream()
                            .map(mark -> new Annotation(mark.onset(), mark.duration(), inert(mark.text())))
                            .toList(),
                    file.resolveSibling(Companions.baseName(file) + "_events.tsv"));
        }
        job.warn("A text file does not hold its start or its units. Read it with --rate "
                + Numbers.rounded(timeline.rate(), 7) + " --unit uV."
                + (header.simulated() ? " Nor does it say that it is simulated." : ""));
    }

    /** A spreadsheet would run a text such as =1+1 as a formula. */
    private static String inert(String text) {
        return (Words.printable(text).matches("(?s) *[=+@-].*") ? "'" : "") + text;
    }

    private static String heading(Channel channel) {
        return inert(channel.name()) + (channel.isVoltage() ? "" : " (" + channel.unit() + ")");
    }
}
