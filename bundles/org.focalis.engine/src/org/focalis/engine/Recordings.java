package org.focalis.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.focalis.core.InputException;
import org.focalis.core.format.Confidence;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Limits;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.montages.Contacts;

/** Opens recordings through the installed formats. */
public final class Recordings {
    static final int HEAD_BYTES = 4096;

    private final Catalog catalog;

    public Recordings(Catalog catalog) {
        this.catalog = catalog;
    }

    /** The files as one recording, whose channels have their kinds and contacts and the names of the file. */
    public Recording open(Inputs inputs) {
        Recording joined = join(inputs.files(), inputs.options());
        try {
            return described(joined, inputs);
        } catch (RuntimeException e) {
            joined.close();
            throw e;
        }
    }

    /** The files as one recording, as their readers see them. */
    public Recording join(List<Path> given, ReadOptions options) {
        List<Recording> runs = new ArrayList<>();
        try {
            List<Path> files = given.stream()
                    .flatMap(file -> formatOf(file, true).members(file).stream())
                    .toList();
            long events = 0;
            for (Path file : files) {
                runs.add(open(file, options));
                events += runs.getLast().header().annotations().size();
                Limits.count(
                        file, events, Limits.EVENTS, "events together with the files before it", "Join fewer files");
            }
            return runs.size() == 1 ? runs.getFirst() : new JoinedRecording(files, runs);
        } catch (RuntimeException e) {
            runs.forEach(Recording::close);
            throw e;
        }
    }

    /** With what labels and tables say of it. Closing it closes {@code joined}. */
    public static Recording described(Recording joined, Inputs inputs) {
        Header header = Contacts.identify(joined.header(), inputs.implantation());
        if (inputs.ignoreAnnotations()) {
            header = header.withAnnotations(List.of());
        }
        for (Path table : inputs.events()) {
            header = EventTable.addTo(header, table);
        }
        return Subset.relabelled(joined, header);
    }

    private Recording open(Path file, ReadOptions options) {
        Recording recording = formatOf(file, true)
                .open(
                        file,
                        options,
                        (inner, innerOptions) -> formatOf(inner, false).open(inner, innerOptions));
        try {
            Limits.check(file, recording.header());
        } catch (InputException e) {
            recording.close();
            throw e;
        }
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

    /** Whether a format finds its signature in the file. */
    boolean isCertain(Path file, byte[] head) {
        return catalog.formats().stream().anyMatch(format -> claim(format, file, head) == Confidence.CERTAIN);
    }

    private Confidence claim(Contribution<RecordingFormat> format, Path file, byte[] head) {
        return catalog.ask(format, reader -> reader.recognise(file, head.clone()), Confidence.NO);
    }

    private RecordingFormat formatOf(Path file, boolean mayWrap) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new InputException(file, "it is a pipe or a device", "Save the recording as a file");
        }
        byte[] head = Files.isDirectory(file) ? new byte[0] : BinaryFile.head(file, HEAD_BYTES);
        if (head.length == 0 && !Files.isDirectory(file)) {
            throw new InputException(file, "it is empty", "Copy or export the recording again");
        }
        List<RecordingFormat> formats =
                catalog.formats().stream().map(Contribution::instance).toList();
        NavigableMap<Confidence, RecordingFormat> claims = new TreeMap<>();
        catalog.formats().forEach(format -> claims.putIfAbsent(claim(format, file, head), format.instance()));
        return Optional.ofNullable(claims.subMap(Confidence.POSSIBLE, true, Confidence.WRAPPING, mayWrap)
                        .lastEntry())
                .map(Map.Entry::getValue)
                .orElseThrow(() -> new InputException(
                        file,
                        Files.isDirectory(file)
                                ? "it is a folder that holds neither a BIDS dataset nor Neuralynx files"
                                : "it is not a recording in a format that Focalis reads",
                        "Give one of these: "
                                + formats.stream().map(RecordingFormat::title).collect(Collectors.joining("; "))));
    }
}
