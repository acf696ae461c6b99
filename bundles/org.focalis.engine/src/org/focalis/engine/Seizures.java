package org.focalis.engine;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;

/** Finds the seizures in the annotations and in what the user typed. */
public final class Seizures {
    public static final List<String> USUAL_WORDS = List.of("seizure", "sz", "ictal", "crise", "Anfall", "EEG onset");

    /** The whole text of the marks that Focalis makes, which count whatever the words are. */
    private static final String OWN_MARK = "seizure";

    private static final Pattern SEIZURE = anyOf(USUAL_WORDS);
    private static final Pattern END = Pattern.compile("(?i)(?<!\\p{L})(end|ends|ende|fin|stop|offset)(?!\\p{L})");
    private static final double ONE_SEIZURE_SECONDS = 60;
    private static final double ASSUMED_SECONDS = 120;
    /** An end mark later than this after an onset belongs to a seizure whose onset is not marked. */
    private static final double LONGEST_SECONDS = 3600;

    private Seizures() {}

    /** @param end NaN if it is not known */
    private record Mark(double onset, double end) {}

    /** Whether an annotation marks a seizure's onset. */
    public static boolean isOnset(String text) {
        return SEIZURE.matcher(text).find() && !END.matcher(text).find();
    }

    /** Whole words in any letter case, unless a word before them denies them. */
    private static Pattern anyOf(List<String> words) {
        return Pattern.compile(words.stream()
                .map(word -> Arrays.stream(composed(word).split("\\s+", 0))
                        .map(Pattern::quote)
                        .collect(Collectors.joining("[\\h_-]+")))
                .collect(Collectors.joining(
                        "|", "(?iu)(?<!\\p{L})(?<!inter[ -])(?<!pre[ -])(?<!post[ -])(?<!no )(", ")(?!\\p{L})")));
    }

    /** An accent may be stored as a character of its own. */
    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** The annotations that end a seizure (true) and those that start one. The usual words end one too. */
    private static Map<Boolean, List<Annotation>> byEnding(Header header, List<String> words) {
        Pattern chosen = words.isEmpty() ? SEIZURE : anyOf(words);
        Predicate<Annotation> ends = mark -> END.matcher(mark.text()).find();
        return header.annotations().stream()
                .filter(mark -> chosen.matcher(composed(mark.text())).find()
                        || mark.text().equals(OWN_MARK)
                        || (ends.test(mark) && SEIZURE.matcher(mark.text()).find()))
                .collect(Collectors.partitioningBy(ends));
    }

    /** What the chosen words mark and the usual ones do not, in words that any later run takes and that anonymising keeps. */
    static Stream<Annotation> inUsualWords(Header header, List<String> words) {
        return byEnding(header, words).entrySet().stream()
                .flatMap(ending -> ending.getValue().stream()
                        .filter(mark -> !SEIZURE.matcher(mark.text()).find())
                        .map(mark -> new Annotation(
                                mark.onset(), mark.duration(), OWN_MARK + (ending.getKey() ? " end" : ""))));
    }

    /** By the usual words. */
    public static List<Span> find(Header header, List<String> typed, Consumer<String> notice) {
        return find(header, typed, List.of(), notice);
    }

    /** @param words none for the usual ones */
    public static List<Span> find(Header header, List<String> typed, List<String> words, Consumer<String> notice) {
        Map<Boolean, List<Annotation>> byEnding = byEnding(header, words);
        List<String> unused = words.stream()
                .filter(word -> header.annotations().stream()
                        .map(mark -> composed(mark.text()))
                        .noneMatch(anyOf(List.of(word)).asPredicate()))
                .map(Words::quoted)
                .toList();
        if (!unused.isEmpty()) {
            notice.accept("Seizure words that are in no annotation: " + Words.list(unused) + ".");
        }
        List<Mark> onsets = Stream.concat(
                        byEnding.getOrDefault(false, List.of()).stream()
                                .map(mark -> new Mark(
                                        mark.onset(),
                                        mark.duration() >= 1 ? mark.onset() + mark.duration() : Double.NaN)),
                        typed.stream().map(text -> parse(new Times(header), text)))
                .sorted(Comparator.comparingDouble(Mark::onset))
                .toList();
        List<Mark> merged = new ArrayList<>();
        for (Mark mark : onsets) {
            if (!merged.isEmpty()
                    && (mark.onset - merged.getLast().onset < ONE_SEIZURE_SECONDS
                            || mark.onset < merged.getLast().end)) {
                Mark first = merged.removeLast();
                merged.add(
                        new Mark(first.onset, Double.isNaN(first.end) || mark.end > first.end ? mark.end : first.end));
            } else {
                merged.add(mark);
            }
        }
        List<Span> seizures = new ArrayList<>();
        for (int i = 0; i < merged.size(); i++) {
            Mark mark = merged.get(i);
            double next = i + 1 < merged.size() ? merged.get(i + 1).onset : Double.POSITIVE_INFINITY;
            OptionalDouble end = DoubleStream.concat(
                            DoubleStream.of(mark.end).filter(Double::isFinite),
                            byEnding.getOrDefault(true, List.of()).stream()
                                    .mapToDouble(Annotation::onset)
                                    .filter(time ->
                                            time > mark.onset && time <= Math.min(next, mark.onset + LONGEST_SECONDS)))
                    .findFirst();
            seizures.add(new Span(mark.onset, end.orElse(Math.min(next, mark.onset + ASSUMED_SECONDS))));
            notice.accept("Seizure from " + Numbers.rounded(mark.onset, 3) + " s"
                    + (end.isPresent()
                            ? " to " + Numbers.rounded(end.getAsDouble(), 3) + " s."
                            : "; no end is marked, so "
                                    + Numbers.rounded(seizures.getLast().duration(), 0) + " s are assumed."));
        }
        return seizures;
    }

    /** The seizures that the user typed, as annotations. */
    static Stream<Annotation> typed(Header header, List<String> typed) {
        return typed.stream()
                .map(text -> parse(new Times(header), text))
                .map(mark -> new Annotation(mark.onset, Double.isNaN(mark.end) ? 0 : mark.end - mark.onset, OWN_MARK));
    }

    private static Mark parse(Times times, String text) {
        String[] ends = text.split("\\.\\.", 2);
        Mark mark = new Mark(
                times.within("--seizure", ends[0]),
                ends.length == 2 ? times.seconds("--seizure", ends[1]) : Double.NaN);
        if (mark.end <= mark.onset) {
            throw new InputException("the seizure " + text + " ends before it starts", "Give it as ONSET..END");
        }
        return mark;
    }
}
