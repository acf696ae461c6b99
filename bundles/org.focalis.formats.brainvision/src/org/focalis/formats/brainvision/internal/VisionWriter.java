package org.focalis.formats.brainvision.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.format.RecordingWriter;
import org.focalis.core.io.Blocks;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Companions;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Stretch;
import org.focalis.core.recording.Timeline;
import org.focalis.formats.brainvision.VisionParts;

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
        Files.writeString(file, VisionParts.header(base, header));
        Files.writeString(
                file.resolveSibling(base + ".vmrk"),
                VisionParts.markerHeading(base) + String.join("", markers(header, timeline, job)));
        try (OutputStream out = Files.newOutputStream(file.resolveSibling(base + ".eeg"))) {
            Blocks.forEach(
                    recording,
                    IntStream.range(0, header.channels().size()).toArray(),
                    job::progress,
                    (_, block) -> out.write(VisionParts.frames(block)));
        }
    }

    private static List<String> markers(Header header, Timeline timeline, Job job) {
        // Only dates can say how long a pause is.
        Optional<LocalDateTime> start = header.start()
                .or(() -> Optional.of(Blocks.NO_DATE.atStartOfDay())
                        .filter(_ -> timeline.stretches().size() > 1));
        List<String> markers = new ArrayList<>();
        for (Stretch stretch : timeline.stretches()) {
            markers.add(VisionParts.segment(
                    markers.size() + 1L,
                    stretch.first(),
                    start.map(origin -> ClockText.after(origin, stretch.onset()))));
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
            markers.add(VisionParts.marker(markers.size() + 1L, sample, mark, timeline.rate()));
        }
        if (moved > 0) {
            job.warn("BrainVision cannot place a marker in a gap, so " + Words.count(moved, "annotation")
                    + " moved to the next sample.");
        }
        return markers;
    }
}
