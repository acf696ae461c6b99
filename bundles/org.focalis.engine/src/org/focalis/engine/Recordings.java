package org.focalis.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.focalis.core.InputException;
import org.focalis.core.format.Confidence;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.format.RecordingWriter;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Companions;
import org.focalis.core.io.FileProblems;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.montages.Contacts;

/** Opens and writes recordings through the installed formats. */
public final class Recordings {
    private static final int HEAD_BYTES = 4096;

    private final Catalog catalog;

    public Recordings(Catalog catalog) {
        this.catalog = catalog;
    }

    /** The files as one recording, whose channels have their kinds and contacts and the names of the file. */
    public Recording open(Inputs inputs) {
        List<Recording> runs = new ArrayList<>();
        try {
            inputs.files().forEach(file -> runs.add(open(file, inputs.options())));
            Recording joined = runs.size() == 1 ? runs.getFirst() : new JoinedRecording(inputs.files(), runs);
            return Subset.relabelled(joined, Contacts.identify(joined.header(), inputs.implantation()));
        } catch (RuntimeException e) {
            runs.forEach(Recording::close);
            throw e;
        }
    }

    private Recording open(Path file, ReadOptions options) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new InputException(file, "it is a pipe or a device", "Save the recording as a file");
        }
        byte[] head = Files.isDirectory(file) ? new byte[0] : BinaryFile.head(file, HEAD_BYTES);
        if (head.length == 0 && !Files.isDirectory(file)) {
            throw new InputException(file, "it is empty", "Copy or export the recording again");
        }
        Recording recording = formatOf(file, head).open(file, options);
        Header header =
                recording.header().files().isEmpty() ? recording.header().withFiles(List.of(file)) : recording.header();
        if (options.rate().isPresent()
                && header.channels().stream()
                        .noneMatch(channel ->
                                Math.abs(channel.rate() / options.rate().getAsDouble() - 1) < 1e-6)) {
            header = header.warning(List.of("The file states its own sampling rate, so --rate is not used."));
        }
        return Subset.relabelled(recording, header);
    }

    private RecordingFormat formatOf(Path file, byte[] head) {
        List<RecordingFormat> formats =
                catalog.formats().stream().map(Contribution::instance).toList();
        Map<Confidence, RecordingFormat> claims = new EnumMap<>(Confidence.class);
        formats.forEach(format -> claims.putIfAbsent(format.recognise(file, head.clone()), format));
        return Optional.ofNullable(claims.getOrDefault(Confidence.CERTAIN, claims.get(Confidence.POSSIBLE)))
                .orElseThrow(() -> new InputException(
                        file,
                        Files.isDirectory(file)
                                ? "it is a folder, not a recording"
                                : "it is not a recording in a format that Focalis reads",
                        "Give a file in one of these formats: "
                                + formats.stream().map(RecordingFormat::title).collect(Collectors.joining("; "))));
    }

    /** Writes in the format of the file's ending. The file appears whole or not at all. */
    public void write(Recording recording, Path file, Monitor monitor) {
        List<RecordingWriter> writers = catalog.formats().stream()
                .flatMap(format -> format.instance().writer().stream())
                .toList();
        RecordingWriter writer = writers.stream()
                .filter(candidate -> candidate.extensions().contains(Companions.extension(file)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file,
                        "Focalis cannot write a recording with this ending",
                        "End the name in "
                                + writers.stream()
                                        .flatMap(known -> known.extensions().stream())
                                        .collect(Collectors.joining(" or .", ".", ""))));
        if (Files.isDirectory(file)) {
            throw new InputException(file, "it is a folder", "Give the name of a file");
        }
        try {
            Path folder = Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            // A folder, because a format may be several files that name each other.
            Path draft = Files.createTempDirectory(folder, ".unfinished-");
            try {
                writer.write(
                        recording,
                        draft.resolve(file.getFileName()),
                        new Progress(monitor, "Writing " + file.getFileName()));
                for (Path written : Folders.list(draft)) {
                    Files.move(written, folder.resolve(written.getFileName()), StandardCopyOption.REPLACE_EXISTING);
                }
            } finally {
                Folders.delete(draft);
            }
        } catch (IOException e) {
            throw FileProblems.writing(file, e);
        }
    }
}
