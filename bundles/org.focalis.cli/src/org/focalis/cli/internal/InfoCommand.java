package org.focalis.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Row;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.engine.Hypnograms;
import org.focalis.engine.Inputs;
import org.focalis.engine.Recordings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "info",
        header = "Show what a recording or a hypnogram holds.",
        description =
                "Its format, start, segments, channels and annotations. The patient's name and id are never read.")
final class InfoCommand extends Subcommand {
    private static final int MOST_LISTED = 40;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A recording, or several files of one stay.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--json", order = 1, description = "Write JSON, for scripts.")
    private boolean json;

    @Option(
            names = "--statistics",
            order = 2,
            description = "Add each channel's first samples, mean and standard deviation. This reads the whole file.")
    private boolean statistics;

    @Mixin
    private InputOptions input = new InputOptions();

    @Override
    public void run() {
        Inputs inputs = input.of(files);
        Hypnograms hypnograms = new Hypnograms(catalog());
        // A column of small numbers is a recording if it is given a rate.
        Optional<Hypnogram> scoring = files.size() == 1
                        && inputs.options().rate().isEmpty()
                ? hypnograms.readIfHypnogram(files.getFirst(), inputs.scoring().settings())
                : Optional.empty();
        if (scoring.isPresent()) {
            print(NightSummary.of(scoring.get()));
            return;
        }
        try (Recording recording = new Recordings(catalog()).open(inputs)) {
            Header header = recording.header();
            Optional<Hypnogram> alone = header.channels().isEmpty() ? hypnograms.embedded(header) : Optional.empty();
            alone.ifPresentOrElse(
                    found -> print(NightSummary.of(found)),
                    () -> print(Inventory.of(
                            recording,
                            hypnograms.aligned(header, inputs.scoring(), console()::notice, console()::warning),
                            statistics,
                            console())));
        }
    }

    private void print(NightSummary night) {
        if (json) {
            console().printJson(night);
            return;
        }
        console().print("Format    Hypnogram");
        console()
                .print("Start     "
                        + Objects.requireNonNullElse(
                                        night.start(), Objects.requireNonNullElse(night.timeOfDay(), "not known"))
                                .replace('T', ' '));
        stages(night);
    }

    private void stages(NightSummary night) {
        console().print("");
        console().print(Words.count(night.epochs(), "epoch") + " of " + Numbers.exact(night.epochSeconds()) + " s");
        new TextTable()
                .column("Stage", false, night.stages().keySet().stream())
                .column("Epochs", true, night.stages().values().stream().map(String::valueOf))
                .column(
                        "Minutes",
                        true,
                        night.stages().values().stream()
                                .map(count -> Numbers.fixed(count * night.epochSeconds() / 60, 1)))
                .lines()
                .forEach(line -> console().print("  " + line));
    }

    private void print(Inventory inventory) {
        inventory.warnings().forEach(console()::warning);
        if (json) {
            console().printJson(inventory);
            return;
        }
        console().print("Format    " + inventory.format() + (inventory.simulated() ? ", simulated" : ""));
        console()
                .print("Start     "
                        + Objects.requireNonNullElse(inventory.start(), "not known")
                                .replace('T', ' '));
        console()
                .print("Duration  " + Numbers.rounded(inventory.duration(), 3) + " s"
                        + (inventory.duration() >= 120 ? " (" + Numbers.duration(inventory.duration()) + ")" : ""));
        if (inventory.segments().size() > 1) {
            section(
                    inventory.segments(),
                    "segment",
                    MOST_LISTED,
                    segments -> times(segments, Inventory.Segment::onset, Inventory.Segment::duration));
        }
        section(inventory.channels(), "channel", Integer.MAX_VALUE, this::channels);
        Optional.ofNullable(inventory.hypnogram()).ifPresent(this::stages);
        section(
                inventory.annotations(),
                "annotation",
                MOST_LISTED,
                marks -> times(marks, Annotation::onset, Annotation::duration)
                        .column("Text", false, marks.stream().map(Annotation::text)));
    }

    private <T> void section(List<T> items, String noun, int most, Function<List<T>, TextTable> table) {
        console().print("");
        console()
                .print(Words.count(items.size(), noun)
                        + (items.size() > most ? "; the first " + most + " (--json lists all)" : ""));
        if (!items.isEmpty()) {
            table.apply(items.subList(0, Math.min(most, items.size())))
                    .lines()
                    .forEach(line -> console().print("  " + line));
        }
    }

    private static <T> TextTable times(List<T> items, ToDoubleFunction<T> onset, ToDoubleFunction<T> duration) {
        return new TextTable()
                .column("Onset (s)", true, items.stream().map(item -> Numbers.fixed(onset.applyAsDouble(item), 3)))
                .column(
                        "Duration (s)",
                        true,
                        items.stream().map(item -> Numbers.fixed(duration.applyAsDouble(item), 3)));
    }

    private TextTable channels(List<Inventory.Entry> entries) {
        TextTable table = new TextTable()
                .column("Name", false, entries.stream().map(Inventory.Entry::name))
                .column(
                        "Kind",
                        false,
                        entries.stream()
                                .map(entry -> entry.kind() + (entry.fault() == null ? "" : " (" + entry.fault() + ")")))
                .column("Electrode", false, entries.stream().map(entry -> Objects.toString(entry.electrode(), "")))
                .column("Unit", false, entries.stream().map(Inventory.Entry::unit))
                .column("Rate (Hz)", true, entries.stream().map(entry -> Numbers.rounded(entry.rate(), 3)))
                .column("Samples", true, entries.stream().map(entry -> String.valueOf(entry.samples())));
        if (statistics) {
            table.column("Mean", true, entries.stream().map(entry -> brief(entry.mean())))
                    .column("SD", true, entries.stream().map(entry -> brief(entry.sd())))
                    .column(
                            "First samples",
                            false,
                            entries.stream()
                                    .map(entry -> Objects.requireNonNull(entry.first()).stream()
                                            .map(InfoCommand::brief)
                                            .collect(Collectors.joining(" "))));
        }
        return table;
    }

    private static String brief(@Nullable Double value) {
        return value == null ? Row.MISSING : Numbers.significant(value, 6);
    }
}
