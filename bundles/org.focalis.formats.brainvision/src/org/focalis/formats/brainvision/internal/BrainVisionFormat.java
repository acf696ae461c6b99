package org.focalis.formats.brainvision.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.focalis.core.format.Confidence;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.format.RecordingWriter;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Companions;
import org.focalis.core.io.MatrixRecording;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Units;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;

/** BrainVision's header, marker and data files. Any of the three opens the recording. */
public final class BrainVisionFormat implements RecordingFormat {
    private static final Pattern SIGNATURE = Pattern.compile("(?is)\\s*Brain ?Vision[^\\r\\n]*Header File.*");
    private static final Set<String> COMPANIONS = Set.of("eeg", "dat", "seg", "vmrk", "amrk");

    @Override
    public String title() {
        return "BrainVision";
    }

    @Override
    public List<String> extensions() {
        return List.of("vhdr", "ahdr");
    }

    @Override
    public Confidence recognise(Path file, byte[] head) {
        if (isHeader(head)) {
            return Confidence.CERTAIN;
        }
        // Only possible: Nihon Kohden's files end in .eeg too, and carry a signature.
        return extensions().contains(Companions.extension(file))
                        || headerBeside(file).isPresent()
                ? Confidence.POSSIBLE
                : Confidence.NO;
    }

    @Override
    public Recording open(Path file, ReadOptions options) {
        Path headerFile =
                isHeader(BinaryFile.head(file, 256)) ? file : headerBeside(file).orElse(file);
        VisionHeader header = new VisionHeader(headerFile);
        double rate = header.rate();
        Units units = new Units(options);
        List<VisionHeader.Entry> entries = header.channels(units);
        List<String> warnings = new ArrayList<>(units.warnings());
        Path dataFile = header.dataFile(warnings);
        Optional<Path> markerFile = header.markerFile(warnings);
        SampleFile samples = SampleFile.open(header, dataFile, warnings);
        return samples.file().handTo(data -> {
            Markers markers = Markers.read(markerFile, rate, samples.count());
            List<Channel> channels = entries.stream()
                    .map(entry -> new Channel(entry.name(), entry.unit(), markers.timeline()))
                    .toList();
            Header described = Header.of("BrainVision", channels)
                    .withStart(markers.start())
                    .withSimulated(header.simulated())
                    .withAnnotations(markers.annotations())
                    .withFiles(Stream.concat(Stream.of(headerFile, dataFile), markerFile.stream())
                            .toList())
                    .warning(warnings)
                    .warning(markers.warnings());
            return new MatrixRecording(
                    described,
                    data,
                    samples.layout(),
                    entries.stream().map(VisionHeader.Entry::scale).toList());
        });
    }

    @Override
    public Optional<RecordingWriter> writer() {
        return Optional.of(new VisionWriter());
    }

    private static boolean isHeader(byte[] head) {
        return SIGNATURE.matcher(TextFile.decode(head)).matches();
    }

    private Optional<Path> headerBeside(Path file) {
        return COMPANIONS.contains(Companions.extension(file))
                ? Companions.find(
                        file,
                        extensions().stream()
                                .map(ending -> Companions.baseName(file) + "." + ending)
                                .toList())
                : Optional.empty();
    }
}
