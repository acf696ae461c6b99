package org.focalis.formats.brainvision.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.format.RecordingWriter;
import org.focalis.core.io.Blocks;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Companions;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Stretch;
import org.focalis.core.recording.Timeline;

/** Writes single-precision frames, with a New Segment marker for each stretch. */
final class VisionWriter implements RecordingWriter {
    @Override
    public List<String> extensions() {
        return List.of("vhdr");
    }

    @Override
    public void write(Recording recording, Path file, Job job) throws IOException {
        Header header = recording.header();
        Timeline timeline = Blocks.only(header, "BrainVision");
        String base = Companions.baseName(file);
        String common = "\n[Common Infos]\nCodepage=UTF-8\nDataFile=" + base + ".eeg\n";
        List<Channel> channels = header.channels();
        Files.writeString(
                file,
                "Brain Vision Data Exchange Header File Version 1.0\n"
                        + (header.simulated() ? "; " + Blocks.SIMULATOR + "\n" : "") + common
                        + "MarkerFile=" + base
                        + ".vmrk\nDataFormat=BINARY\nDataOrientation=MULTIPLEXED\nNumberOfChannels=" + channels.size()
                        + "\nSamplingInterval=" + Numbers.exact(1e6 / timeline.rate())
                        + "\n\n[Binary Infos]\nBinaryFormat=IEEE_FLOAT_32\n\n[Channel Infos]\n"
                        + IntStream.range(0, channels.size())
                                .mapToObj(c -> "Ch" + (c + 1) + "="
                                        + field(channels.get(c).name()) + ",,1,"
                                        + field(channels.get(c).unit()) + "\n")
                                .collect(Collectors.joining()));
        List<String> markers = markers(header, timeline, job);
        Files.writeString(
                file.resolveSibling(base + ".vmrk"),
                "Brain Vision Data Exchange Marker File, Version 1.0\n" + common + "\n[Marker Infos]\n"
                        + IntStream.range(0, markers.size())
                                .mapToObj(i -> "Mk" + (i + 1) + "=" + markers.get(i) + "\n")
                                .collect(Collectors.joining()));
        try (OutputStream out = Files.newOutputStream(file.resolveSibling(base + ".eeg"))) {
            Blocks.forEach(recording, IntStream.range(0, channels.size()).toArray(), job::progress, (_, block) -> {
                ByteBuffer frames =
                        ByteBuffer.allocate(4 * block.length * block[0].length).order(ByteOrder.LITTLE_ENDIAN);
                for (int c = 0; c < block.length; c++) {
                    for (int i = 0; i < block[c].length; i++) {
                        frames.putFloat(4 * (i * block.length + c), (float) block[c][i]);
                    }
                }
                out.write(frames.array());
            });
        }
    }

    private static List<String> markers(Header header, Timeline timeline, Job job) {
        // Only dates can say how long a pause is.
        Optional<LocalDateTime> start = header.start()
                .or(() -> Optional.of(Blocks.NO_DATE.atStartOfDay())
                        .filter(_ -> timeline.stretches().size() > 1));
        List<String> markers = new ArrayList<>();
        for (Stretch stretch : timeline.stretches()) {
            markers.add("New Segment,," + (stretch.first() + 1) + ",1,0"
                    + start.map(origin -> "," + Markers.STAMP.format(ClockText.after(origin, stretch.onset())))
                            .orElse(""));
        }
        int moved = 0;
        for (Annotation mark : header.annotations().stream()
                .filter(other -> !other.text().equals("New Segment"))
                .toList()) {
            double from = Math.min(timeline.end(), mark.onset() - 0.5 / timeline.rate());
            long sample = timeline.within(new Span(from, timeline.end())).stream()
                    .findFirst()
                    .map(Stretch::first)
                    .orElse(timeline.samples() - 1);
            moved += Math.abs(timeline.timeOf((double) sample) - mark.onset()) > 1 / timeline.rate() ? 1 : 0;
            String[] parts = mark.text().matches("(Stimulus|Response|Comment)/.+")
                    ? mark.text().split("/", 2)
                    : new String[] {"", mark.text()};
            markers.add(parts[0] + "," + field(parts[1]) + "," + (sample + 1) + ","
                    + Math.round(mark.duration() * timeline.rate()) + ",0");
        }
        if (moved > 0) {
            job.warn("BrainVision cannot place a marker in a gap, so " + Words.count(moved, "annotation")
                    + " moved to the next sample.");
        }
        return markers;
    }

    private static String field(String text) {
        return Words.printable(text).replace(",", "\\1");
    }
}
