package org.focalis.engine;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Run;
import org.focalis.core.recording.Stretch;
import org.focalis.core.recording.Timeline;

/** Several files of one stay as one recording. Each file's signal stays a stretch of its own. */
final class JoinedRecording implements Recording {
    /** Between files whose clocks do not place them. */
    private static final double GAP_SECONDS = 10;
    /** Many headers give the start in whole seconds, so files in a row may seem to overlap by this much. */
    private static final double CLOCK_SECONDS = 1;

    private final List<Part> parts;
    private final Header header;

    /** @param channels for each joined channel, its index in this part */
    private record Part(Path file, Recording recording, List<Integer> channels) {
        Channel channel(int joined) {
            return recording.header().channels().get(channels.get(joined));
        }

        LocalDateTime start() {
            return recording.header().start().orElse(LocalDateTime.MIN);
        }

        double secondsAfter(Part other) {
            return ClockText.secondsBetween(other.start(), start());
        }
    }

    JoinedRecording(List<Path> files, List<Recording> runs) {
        Header model = runs.getFirst().header();
        Set<Path> seen = new HashSet<>();
        List<Part> given = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            if (!seen.add(
                    runs.get(i).header().files().getFirst().toAbsolutePath().normalize())) {
                throw new InputException(files.get(i), "this recording is given twice", "Name each recording once");
            }
            given.add(new Part(
                    files.get(i), runs.get(i), matchChannels(model, runs.get(i).header(), files.get(i))));
        }
        List<Part> byClock =
                given.stream().sorted(Comparator.comparing(Part::start)).toList();
        boolean clocked = runs.stream().allMatch(run -> run.header().start().isPresent())
                && IntStream.range(1, byClock.size()).allMatch(i -> followsByClock(byClock.get(i - 1), byClock.get(i)));
        this.parts = clocked ? byClock : given;
        this.header = join(model, clocked);
        Limits.check(files.getLast(), header);
    }

    private static boolean followsByClock(Part earlier, Part later) {
        return later.secondsAfter(earlier)
                > Math.max(0, earlier.recording.header().duration() - CLOCK_SECONDS);
    }

    private static List<Integer> matchChannels(Header model, Header other, Path file) {
        Map<String, Deque<Integer>> free = new LinkedHashMap<>();
        IntStream.range(0, other.channels().size())
                .forEach(i -> free.computeIfAbsent(other.channels().get(i).name(), _ -> new ArrayDeque<>())
                        .add(i));
        List<Integer> matched = new ArrayList<>();
        String remedy = "Join only files of the same channels, or analyse them one by one";
        for (Channel wanted : model.channels()) {
            int index = Optional.ofNullable(free.get(wanted.name()))
                    .map(Deque::poll)
                    .orElseThrow(() -> new InputException(
                            file, "it lacks the first file's channel " + Words.quoted(wanted.name()), remedy));
            if (Math.abs(other.channels().get(index).rate() / wanted.rate() - 1) > 1e-9
                    || !other.channels().get(index).unit().equals(wanted.unit())) {
                throw new InputException(
                        file,
                        "its channel " + Words.quoted(wanted.name())
                                + " has another rate or unit than in the first file",
                        remedy);
            }

            matched.add(index);
        }
        free.values().removeIf(Deque::isEmpty);
        if (!free.isEmpty()) {
            throw new InputException(
                    file,
                    "the first file lacks its channel "
                            + Words.quoted(free.keySet().iterator().next()),
                    remedy);
        }
        return matched;
    }

    private Header join(Header model, boolean clocked) {
        List<Run> runs = new ArrayList<>();
        List<Annotation> annotations = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Part part : parts) {
            Header own = part.recording.header();
            double end = runs.isEmpty() ? 0 : runs.getLast().span().end();
            double onset = clocked
                    ? Math.max(end, part.secondsAfter(parts.getFirst()))
                    : end + (runs.isEmpty() ? 0 : GAP_SECONDS);
            if (onset + own.duration() > Limits.SECONDS + 1e-6) {
                throw new InputException(
                        part.file,
                        "it ends more than " + Limits.DAYS + " days after "
                                + parts.getFirst().file.getFileName() + " starts, the limit",
                        "Join only the files of one stay");
            }
            runs.add(new Run(String.valueOf(part.file.getFileName()), new Span(onset, onset + own.duration())));
            own.annotations()
                    .forEach(mark ->
                            annotations.add(new Annotation(onset + mark.onset(), mark.duration(), mark.text())));
            own.warnings().forEach(warning -> warnings.add(part.file.getFileName() + ": " + warning));
        }
        if (!clocked) {
            warnings.add("The files' clocks are missing or overlap, so the files follow each other in the order given, "
                    + Numbers.duration(GAP_SECONDS) + " apart. Clock times hold for the first only.");
        }
        List<Channel> channels = IntStream.range(0, model.channels().size())
                .mapToObj(c -> joinChannel(c, runs))
                .toList();
        return Header.of(
                        parts.stream()
                                .map(part -> part.recording.header().format())
                                .distinct()
                                .collect(Collectors.joining(", ")),
                        channels)
                .withStart(parts.getFirst().recording.header().start())
                .withAnnotations(annotations)
                .withFiles(parts.stream()
                        .flatMap(part -> part.recording.header().files().stream())
                        .toList())
                .withRuns(runs)
                .withContactTables(parts.stream()
                        .flatMap(part -> part.recording.header().contactTables().stream())
                        .distinct()
                        .toList())
                .withSimulated(
                        parts.stream().anyMatch(part -> part.recording.header().simulated()))
                .warning(warnings);
    }

    private Channel joinChannel(int index, List<Run> runs) {
        List<Stretch> stretches = new ArrayList<>();
        long before = 0;
        for (int p = 0; p < parts.size(); p++) {
            Timeline timeline = parts.get(p).channel(index).timeline();
            for (Stretch stretch : timeline.stretches()) {
                stretches.add(new Stretch(
                        runs.get(p).span().onset() + stretch.onset(), before + stretch.first(), stretch.count()));
            }
            before += timeline.samples();
        }
        Channel first = parts.getFirst().channel(index);
        Channel joined = first.withTimeline(new Timeline(first.rate(), stretches));
        return parts.stream()
                .flatMap(part -> part.channel(index).fault().stream())
                .findFirst()
                .map(joined::withFault)
                .orElse(joined);
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public double[][] read(int[] channels, long first, int count) {
        header.checkRead(channels, first, count);
        double[][] values = new double[channels.length][count];
        long before = 0;
        for (Part part : channels.length == 0 ? List.<Part>of() : parts) {
            long held = part.channel(channels[0]).timeline().samples();
            long from = Math.max(first, before);
            long to = Math.min(first + count, before + held);
            if (to > from) {
                double[][] piece = part.recording.read(
                        Arrays.stream(channels).map(part.channels::get).toArray(), from - before, (int) (to - from));
                for (int c = 0; c < values.length; c++) {
                    System.arraycopy(piece[c], 0, values[c], (int) (from - first), piece[c].length);
                }
            }
            before += held;
        }
        return values;
    }

    @Override
    public void close() {
        parts.forEach(part -> part.recording.close());
    }
}
