package org.focalis.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Timeline;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.SleepStage;

/** Narrows a range of time to sleep stages, and to the study protocol's intervals (Fedele et al. 2017). */
final class TimeChoice {
    private static final Pattern INTERVALS = Pattern.compile("(?i)([1-9]\\d{0,3}) ?[x×*] ?([1-9]\\d{0,4}) ?s?");
    private static final double FROM_SEIZURE_SECONDS = 3 * 3600;

    private TimeChoice() {}

    /** Neighbouring bouts of the chosen stages join, so that an epoch may run from N2 into N3. */
    static List<Span> inStages(Span range, Optional<Hypnogram> hypnogram, List<String> typed) {
        if (typed.isEmpty()) {
            return List.of(range);
        }
        Set<SleepStage> stages =
                typed.stream().flatMap(TimeChoice::stages).collect(Collectors.toCollection(TreeSet::new));
        List<Span> spans = bouts(
                range,
                hypnogram.orElseThrow(() -> new InputException(
                        "--stages needs sleep stages, and the recording has none", "Give them with --hypnogram")),
                stages);
        if (spans.isEmpty()) {
            throw new InputException(
                    "the hypnogram has no "
                            + stages.stream().map(SleepStage::id).collect(Collectors.joining(" or "))
                            + " in the selected time",
                    "Choose other --stages, or another time");
        }
        return spans;
    }

    static List<Span> bouts(Span range, Hypnogram hypnogram, Set<SleepStage> stages) {
        List<Span> spans = new ArrayList<>();
        for (Hypnogram.Bout bout : hypnogram.bouts()) {
            bout.span()
                    .overlap(range)
                    .filter(_ -> stages.contains(bout.stage()))
                    .ifPresent(span -> {
                        boolean joins = !spans.isEmpty()
                                && span.onset() - spans.getLast().end() < 1e-6;
                        spans.add(joins ? new Span(spans.removeLast().onset(), span.end()) : span);
                    });
        }
        return spans;
    }

    private static Stream<SleepStage> stages(String text) {
        return switch (text.strip().toUpperCase(Locale.ROOT)) {
            case "W", "WAKE" -> Stream.of(SleepStage.W);
            case "N1", "N2", "N3" -> Stream.of(SleepStage.valueOf(text.strip().toUpperCase(Locale.ROOT)));
            case "R", "REM" -> Stream.of(SleepStage.R);
            case "NREM" -> Stream.of(SleepStage.N1, SleepStage.N2, SleepStage.N3);
            default ->
                throw new InputException(
                        "--stages " + Words.quoted(text) + " is no sleep stage", "Give W, N1, N2, N3, R or NREM");
        };
    }

    /** Clean means unbroken on every channel and free of marked artefacts. The intervals are spread evenly over those that are. */
    static List<Span> intervals(
            String typed, List<Span> allowed, Header header, List<Span> seizures, Consumer<String> warn) {
        Matcher found = INTERVALS.matcher(typed.strip());
        if (!found.matches()) {
            throw new InputException(
                    "--intervals " + Words.quoted(typed) + " is not understood",
                    "Give a number and a length in seconds, such as 6x300");
        }
        int wanted = Integer.parseInt(found.group(1));
        int seconds = Integer.parseInt(found.group(2));
        List<Span> clean = allowed;
        for (Timeline timeline : header.channels().stream()
                .filter(channel -> channel.fault().isEmpty())
                .map(Channel::timeline)
                .distinct()
                .toList()) {
            clean = clean.stream()
                    .flatMap(span -> timeline.within(span).stream().map(timeline::span))
                    .toList();
        }
        clean = Span.without(
                Span.without(clean, Artefacts.marked(header)),
                seizures.stream()
                        .map(seizure -> seizure.widened(FROM_SEIZURE_SECONDS))
                        .toList());
        List<Span> possible = clean.stream()
                .flatMap(span -> IntStream.range(0, (int) (span.duration() / seconds + 1e-5))
                        .mapToObj(
                                i -> new Span(span.onset() + (double) i * seconds, span.onset() + (i + 1.0) * seconds)))
                .toList();
        if (possible.isEmpty()) {
            throw new InputException(
                    "the selection has no clean interval of " + seconds + " s that is 3 hours from any seizure",
                    "Ask for shorter --intervals or more --stages, or select the time with --from and --to");
        } else if (possible.size() < wanted) {
            warn.accept("Only " + possible.size() + " of the " + wanted + " intervals asked for could be found.");
        }
        int count = Math.min(wanted, possible.size());
        return IntStream.range(0, count)
                .mapToObj(i -> possible.get((int) ((i + 0.5) * possible.size() / count)))
                .toList();
    }

    static List<Span> withoutArtefacts(List<Span> spans, Header header, Consumer<String> warn) {
        List<Span> clean = Span.without(spans, Artefacts.marked(header));
        double lost = spans.stream().mapToDouble(Span::duration).sum()
                - clean.stream().mapToDouble(Span::duration).sum();
        if (clean.isEmpty()) {
            throw new InputException(
                    "all of the selected time is marked as artefact", "Choose another time, or keep the artefacts");
        } else if (lost > 1e-6) {
            warn.accept("Marked artefacts are left out: " + Numbers.duration(lost) + " of the selected time.");
        }
        return clean;
    }
}
