package org.focalis.formats.bids.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.format.Confidence;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.format.RecordingWriter;
import org.focalis.core.format.VoltageUnit;
import org.focalis.core.io.Companions;
import org.focalis.core.io.Units;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;

/** BIDS-iEEG and BIDS-EEG: a recording with its sidecars, or a folder of one subject's recordings. */
public final class BidsFormat implements RecordingFormat {
    private static final Pattern RECORDING =
            Pattern.compile("sub-[A-Za-z0-9]+(_[a-z]+-[A-Za-z0-9+]+)*_i?eeg\\.(vhdr|edf|bdf|set)");
    private static final Pattern FOLDER = Pattern.compile("(sub|ses)-[A-Za-z0-9]+|i?eeg");

    @Override
    public String title() {
        return "BIDS-iEEG, a file or a folder";
    }

    @Override
    public List<String> extensions() {
        return List.of();
    }

    static String name(Path path) {
        return String.valueOf(path.toAbsolutePath().normalize().getFileName());
    }

    @Override
    public Confidence recognise(Path file, byte[] head) {
        boolean ours = Files.isDirectory(file)
                ? Files.exists(file.resolve("dataset_description.json"))
                        || !recordings(file, 3).isEmpty()
                : RECORDING.matcher(name(file)).matches() && new Sidecars(file).any();
        return ours ? Confidence.WRAPPING : Confidence.NO;
    }

    /** Derivatives and source data are not entered. */
    private static List<Path> recordings(Path folder, int depth) {
        return Companions.list(folder).stream()
                .flatMap(entry -> Files.isDirectory(entry)
                        ? (depth > 0 && FOLDER.matcher(name(entry)).matches()
                                ? recordings(entry, depth - 1).stream()
                                : Stream.empty())
                        : Stream.of(entry)
                                .filter(file -> RECORDING.matcher(name(file)).matches()))
                .toList();
    }

    @Override
    public List<Path> members(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        List<Path> all = recordings(path, 3);
        List<Path> intracranial =
                all.stream().filter(file -> name(file).contains("_ieeg.")).toList();
        List<String> subjects =
                all.stream().map(file -> name(file).split("_", 2)[0]).distinct().toList();
        if (all.isEmpty()) {
            throw new InputException(
                    path,
                    "this BIDS dataset holds no recording in EDF, BDF, BrainVision or EEGLAB format",
                    "Fetch its data files, or give a recording");
        } else if (subjects.size() > 1) {
            throw new InputException(
                    path, "this BIDS dataset holds " + Words.list(subjects), "Give one subject's folder");
        }
        return intracranial.isEmpty() ? all : intracranial;
    }

    @Override
    public Recording open(Path file, ReadOptions options) {
        throw new IllegalStateException("A BIDS recording is read by the format of its data file");
    }

    @Override
    public Recording open(Path file, ReadOptions options, BiFunction<Path, ReadOptions, Recording> others) {
        Sidecars sidecars = new Sidecars(file);
        List<Annotation> events = sidecars.events();
        Optional<LocalDateTime> acquired = sidecars.acquired();
        Optional<VoltageUnit> unit = sidecars.unit().filter(_ -> options.unit().isEmpty());
        Recording inner = others.apply(file, options);
        // The file's header wins over its sidecar, which counts only where the header is silent.
        if (unit.isPresent() && inner.header().warnings().stream().anyMatch(Units::isAssumption)) {
            inner.close();
            inner = others.apply(file, options.withUnit(unit.get()));
        }
        Header header = inner.header();
        Set<String> known =
                header.annotations().stream().map(BidsFormat::identity).collect(Collectors.toSet());
        return new Described(
                inner,
                header.withFormat("BIDS (" + header.format() + ")")
                        .withStart(header.start().or(() -> acquired))
                        .withAnnotations(Stream.concat(
                                        header.annotations().stream(),
                                        events.stream().filter(event -> !known.contains(identity(event))))
                                .toList())
                        .withContactTables(sidecars.contactTables())
                        .withFiles(Stream.concat(header.files().stream(), sidecars.read().stream())
                                .toList()));
    }

    private static String identity(Annotation mark) {
        return Math.round(mark.onset() * 100) + " " + mark.text();
    }

    private record Described(Recording inner, Header header) implements Recording {
        @Override
        public double[][] read(int[] channels, long first, int count) {
            return inner.read(channels, first, count);
        }

        @Override
        public void close() {
            inner.close();
        }
    }

    @Override
    public Optional<RecordingWriter> writer() {
        return Optional.of(new BidsWriter());
    }
}
