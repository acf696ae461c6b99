package org.focalis.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;
import org.focalis.core.format.Confidence;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.HypnogramFormat;

/** Reads hypnograms through the installed formats, and aligns them with a recording. */
public final class Hypnograms {

    private static final String OFFSET_REMEDY =
            "seconds from the recording's start to the hypnogram's with --hypnogram-offset";

    private final Catalog catalog;

    public Hypnograms(Catalog catalog) {
        this.catalog = catalog;
    }

    /** The hypnogram that a file is, if it is one; a recording with signals is none, whatever it carries. */
    public Optional<Hypnogram> readIfHypnogram(Path file, Map<String, String> settings) {
        byte[] head = Files.isRegularFile(file) ? BinaryFile.head(file, Recordings.HEAD_BYTES) : new byte[0];
        Optional<HypnogramFormat> format = catalog.hypnograms().stream()
                .filter(_ -> head.length > 0)
                .map(candidate -> Map.entry(
                        candidate.instance(),
                        catalog.ask(candidate, reader -> reader.recognise(file, head.clone()), Confidence.NO)))
                .filter(claim -> claim.getValue() != Confidence.NO)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
        if (format.isEmpty() || new Recordings(catalog).isCertain(file, head)) {
            return Optional.empty();
        }
        List<Parameter<?>> parameters = format.get().parameters();
        Map<String, String> known = new HashMap<>(settings);
        known.keySet().retainAll(parameters.stream().map(Parameter::name).toList());
        try {
            return Optional.of(format.get().read(file, Settings.of(parameters, known)));
        } catch (InputException e) {
            throw e.about(file);
        }
    }

    /** The stages among a recording's annotations. */
    public Optional<Hypnogram> embedded(Header header) {
        return catalog.hypnograms().stream()
                .flatMap(format ->
                        catalog.ask(format, reader -> reader.embedded(header), Optional.<Hypnogram>empty()).stream())
                .findFirst();
    }

    private Hypnogram read(Path file, Map<String, String> settings) {
        Supplier<InputException> refusal = () -> new InputException(
                file,
                "it holds no sleep stages in a format that Focalis reads",
                "Give one of those that 'focalis list' names");
        return readIfHypnogram(file, settings).orElseGet(() -> {
            if (!new Recordings(catalog).isCertain(file, BinaryFile.head(file, Recordings.HEAD_BYTES))) {
                throw refusal.get();
            }
            try (Recording recording = new Recordings(catalog).open(new Inputs(List.of(file)))) {
                return embedded(recording.header()).orElseThrow(refusal);
            } catch (InputException e) {
                throw e.about(file);
            }
        });
    }

    /** With the recording's second 0, and cut to its length. */
    public Optional<Hypnogram> aligned(
            Header header, Inputs.Scoring scoring, Consumer<String> notice, Consumer<String> warn) {
        if (scoring.file().isEmpty()) {
            try {
                Optional<Hypnogram> carried = embedded(header)
                        .map(found -> shifted(found, 0, header))
                        .filter(found -> !found.bouts().isEmpty());
                carried.ifPresent(_ -> notice.accept("Hypnogram: from the recording's annotations."));
                return carried;
            } catch (InputException e) {
                warn.accept("The sleep stages among the annotations are not used: " + e.getMessage());
                return Optional.empty();
            }
        }
        Path file = scoring.file().get();
        Hypnogram read = read(file, scoring.settings());
        double offset = scoring.offset().orElseGet(() -> offset(read, header, file));
        Hypnogram aligned = shifted(read, offset, header);
        Span scored = extent(read, offset);
        String ranges = "the hypnogram runs " + describe(scored, header) + " and the recording "
                + describe(new Span(0, header.duration()), header);
        if (aligned.bouts().stream()
                .noneMatch(bout -> header.segments().stream()
                        .anyMatch(segment -> segment.overlap(bout.span()).isPresent()))) {
            throw new InputException(
                    file,
                    "it does not overlap the recording's signal: " + ranges,
                    "Check that they belong together, or give the " + OFFSET_REMEDY);
        } else if (scored.onset() > read.epochSeconds()
                || scored.end() < header.duration() - read.epochSeconds()
                || scored.onset() < -read.epochSeconds()
                || scored.end() > header.duration() + read.epochSeconds()) {
            warn.accept("The hypnogram and the recording overlap only in part: " + ranges + ".");
        }
        notice.accept("Hypnogram: starts " + Numbers.rounded(offset, 3) + " s after the recording, "
                + (scoring.offset().isPresent()
                        ? "as given."
                        : read.timeOfDay().isPresent() ? "by the clock." : "since it has no clock time."));
        return Optional.of(aligned);
    }

    private static double offset(Hypnogram hypnogram, Header header, Path file) {
        if (hypnogram.timeOfDay().isEmpty()) {
            return 0;
        }
        LocalDateTime start = header.start()
                .orElseThrow(() -> new InputException(
                        file, "it has clock times, but the recording has no start time", "Give the " + OFFSET_REMEDY));
        if (hypnogram.start().isPresent()) {
            return ClockText.secondsBetween(start, hypnogram.start().get());
        }
        double sameDay =
                ClockText.secondsBetween(start, start.with(hypnogram.timeOfDay().get()));
        List<Double> nights = DoubleStream.iterate(
                        sameDay - Times.DAY, offset -> offset < header.duration(), offset -> offset + Times.DAY)
                .filter(offset -> header.segments().stream()
                        .anyMatch(segment ->
                                segment.overlap(extent(hypnogram, offset)).isPresent()))
                .boxed()
                .toList();
        if (nights.size() > 1) {
            throw new InputException(
                    file,
                    "it has no date, and its times fit " + nights.size() + " days of the recording",
                    "Give the " + OFFSET_REMEDY + ": "
                            + nights.stream()
                                    .map(offset -> Numbers.rounded(offset, 3))
                                    .collect(Collectors.joining(" or ")));
        }
        return nights.isEmpty() ? sameDay : nights.getFirst();
    }

    private static Span extent(Hypnogram hypnogram, double offset) {
        return new Span(
                hypnogram.bouts().getFirst().span().onset() + offset,
                hypnogram.bouts().getLast().span().end() + offset);
    }

    private static String describe(Span span, Header header) {
        DoubleFunction<String> time = seconds -> header.start()
                .map(start -> DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT)
                        .format(start.plusSeconds((long) seconds)))
                .orElse(Numbers.rounded(seconds, 0) + " s");
        return "from " + time.apply(span.onset()) + " to " + time.apply(span.end());
    }

    private static Hypnogram shifted(Hypnogram hypnogram, double offset, Header header) {
        List<Hypnogram.Bout> bouts = hypnogram.bouts().stream()
                .flatMap(bout -> new Span(
                                bout.span().onset() + offset, bout.span().end() + offset)
                                .overlap(new Span(0, header.duration()))
                                .map(span -> new Hypnogram.Bout(span, bout.stage()))
                                .stream())
                .toList();
        return new Hypnogram(
                header.start(), header.start().map(LocalDateTime::toLocalTime), hypnogram.epochSeconds(), bouts);
    }
}
