package org.focalis.formats.neuralynx.internal;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Companions;
import org.focalis.core.io.Limits;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;

/** @param sources for each channel, its files in order of time */
record NeuralynxRecording(Header header, List<List<NcsFile>> sources) implements Recording {
    private static final int EVENT_BYTES = 184;
    /** Stamps above this are µs since 1970, not since the system started. */
    private static final long CALENDAR_STAMPS = 1_000_000_000_000_000L;

    private static final int ZONE_MINUTES = 15;

    static Recording open(Path given, List<Path> signals, List<Path> events) {
        Limits.events(
                given,
                events.stream()
                        .mapToLong(file -> Math.max(0, file.toFile().length() - TextHeader.BYTES) / EVENT_BYTES)
                        .sum());
        if (signals.size() > Limits.CHANNELS) {
            Limits.channels(
                    given,
                    signals.stream().map(NeuralynxRecording::label).distinct().count());
        }
        List<NcsFile> files = new ArrayList<>();
        try {
            List<String> warnings = new ArrayList<>();
            signals.forEach(path -> files.add(BinaryFile.open(path).handTo(file -> new NcsFile(file, warnings))));
            List<NcsFile> empty =
                    files.stream().filter(file -> file.samples == 0).toList();
            if (empty.size() == files.size()) {
                throw new InputException(
                        given, "it holds no Neuralynx samples", "Give the folder or the .ncs files of a recording");
            } else if (!empty.isEmpty()) {
                warnings.add("Left out because they hold no samples: "
                        + Words.list(empty.stream()
                                .map(file -> file.file.path().getFileName().toString())
                                .toList()) + ".");
            }
            empty.forEach(file -> file.file.close());
            files.removeAll(empty);
            return join(files, events, warnings);
        } catch (RuntimeException e) {
            files.forEach(file -> file.file.close());
            throw e;
        }
    }

    private static String label(Path path) {
        try (BinaryFile file = BinaryFile.open(path)) {
            return new TextHeader(file).label();
        }
    }

    private static Recording join(List<NcsFile> files, List<Path> events, List<String> warnings) {
        NcsFile earliest = files.stream()
                .min(Comparator.comparingLong(file -> file.bursts.getFirst().stamp()))
                .orElseThrow();
        long origin = earliest.bursts.getFirst().stamp();
        // A long recording goes on in LAH1_0001.ncs. A file of the same label and the same time is another channel.
        List<List<NcsFile>> sources = new ArrayList<>();
        for (NcsFile file : files) {
            sources.stream()
                    .filter(source -> source.getLast().label().equals(file.label())
                            && source.getLast().statedRate == file.statedRate
                            && source.getLast().bursts.getLast().lastStamp()
                                    < file.bursts.getFirst().stamp())
                    .findFirst()
                    .ifPresentOrElse(source -> source.add(file), () -> sources.add(new ArrayList<>(List.of(file))));
        }
        Set<String> taken = new HashSet<>();
        List<Channel> channels = sources.stream()
                .map(source -> new Channel(
                        taken.add(source.getFirst().label())
                                ? source.getFirst().label()
                                : Companions.baseName(source.getFirst().file.path()),
                        Channel.MICROVOLT,
                        timeline(source, origin, warnings)))
                .toList();
        Header header = Header.of("Neuralynx", channels)
                .withStart(start(earliest, origin))
                .withAnnotations(events.stream()
                        .flatMap(file -> events(file, origin, warnings).stream())
                        .toList())
                .withFiles(Stream.concat(files.stream().map(file -> file.file.path()), events.stream())
                        .toList())
                .warning(warnings);
        return new NeuralynxRecording(header, sources);
    }

    /** The true rate can be 0.01 % off the header's, which is a third of a second an hour. The longest burst measures it. */
    private static Timeline timeline(List<NcsFile> source, long origin, List<String> warnings) {
        List<NcsFile.Burst> bursts =
                source.stream().flatMap(file -> file.bursts.stream()).toList();
        NcsFile.Burst longest = bursts.stream()
                .max(Comparator.comparingLong(NcsFile.Burst::samples))
                .orElseThrow();
        double stated = source.getFirst().statedRate;
        double seconds = (longest.lastStamp() - longest.stamp()) / 1e6;
        double rate = seconds >= 10 && Math.abs(longest.beforeLast() / stated - seconds) > 1e-3
                ? longest.beforeLast() / seconds
                : stated;
        Timeline.Builder timeline = new Timeline.Builder(rate);
        for (NcsFile.Burst burst : bursts) {
            double onset = (burst.stamp() - origin) / 1e6;
            if (onset < timeline.end() - 1) {
                warnings.add(
                        "The time stamps run backwards at a pause. That pause takes up no time, so later times and events may be wrong.");
            }
            timeline.add(onset, burst.samples());
        }
        return timeline.build();
    }

    /**
     * Recording may start long after the file is made. Calendar stamps give the true start but not their time zone: it
     * is the first that puts the samples between the file's making and its closing.
     */
    private static Optional<LocalDateTime> start(NcsFile file, long origin) {
        Optional<LocalDateTime> created = file.header.created();
        if (created.isEmpty() || origin < CALENDAR_STAMPS || origin > 5 * CALENDAR_STAMPS) {
            return created;
        }
        LocalDateTime first = LocalDateTime.of(1970, 1, 1, 0, 0).plus(origin, ChronoUnit.MICROS);
        double length = (file.bursts.getLast().lastStamp() - origin) / 1e6;
        double room = file.header
                .moment("TimeClosed")
                .map(closed -> ClockText.secondsBetween(created.get(), closed) - length + 2)
                .orElse(60.0 * ZONE_MINUTES);
        return IntStream.concat(IntStream.of(0), IntStream.rangeClosed(-56, 56))
                .mapToObj(zone -> first.plusMinutes((long) ZONE_MINUTES * zone))
                .filter(start -> ClockText.secondsBetween(created.get(), start) >= -2
                        && ClockText.secondsBetween(created.get(), start) <= room)
                .findFirst()
                .or(() -> created);
    }

    private static List<Annotation> events(Path path, long origin, List<String> warnings) {
        List<Annotation> events = new ArrayList<>();
        try (BinaryFile file = BinaryFile.open(path)) {
            for (long at = TextHeader.BYTES; at + EVENT_BYTES <= file.size(); at += EVENT_BYTES) {
                ByteBuffer record = file.read(at, EVENT_BYTES);
                String text = TextFile.field(record, 56, 128);
                events.add(new Annotation(
                        (record.getLong(6) - origin) / 1e6,
                        0,
                        (text.isEmpty() ? "TTL " + (int) record.getChar(16) : text).intern()));
            }
            if (file.size() < TextHeader.BYTES || (file.size() - TextHeader.BYTES) % EVENT_BYTES != 0) {
                warnings.add(path.getFileName() + " is cut off, so events may be missing.");
            }
        }
        return events;
    }

    @Override
    public double[][] read(int[] channels, long first, int count) {
        header.checkRead(channels, first, count);
        return Arrays.stream(channels)
                .mapToObj(channel -> read(sources.get(channel), first, count))
                .toArray(double[][]::new);
    }

    private static double[] read(List<NcsFile> source, long first, int count) {
        long before = 0;
        double[] values = new double[0];
        for (NcsFile file : source) {
            long from = Math.max(first, before);
            int length = (int) Math.max(0, Math.min(first + count, before + file.samples) - from);
            if (length == count) {
                return file.read(from - before, count);
            } else if (length > 0) {
                values = values.length == 0 ? new double[count] : values;
                System.arraycopy(file.read(from - before, length), 0, values, (int) (from - first), length);
            }
            before += file.samples;
        }
        return values;
    }

    @Override
    public void close() {
        sources.forEach(source -> source.forEach(file -> file.file.close()));
    }
}
