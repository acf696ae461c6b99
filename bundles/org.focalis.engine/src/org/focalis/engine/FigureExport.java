package org.focalis.engine;

import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Companions;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Recording;
import org.focalis.core.report.ReportFormat;
import org.focalis.core.result.Result;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;

/** Writes the figure of each event of some channels and times of a result. */
public record FigureExport(Path folder, Selection selection, Path target, boolean force) {
    /** A file's figures are in memory together. */
    private static final int FIGURES_IN_A_FILE = 200;

    private static final int MOST_FIGURES = 10_000;

    private record Chosen(Result result, Row event) {}

    /** Whether the target's ending is a report's. */
    public boolean applies(Catalog catalog) {
        return format(catalog).isPresent();
    }

    private Optional<ReportFormat> format(Catalog catalog) {
        return catalog.reports().stream()
                .map(Contribution::instance)
                .filter(format -> format.extension().equals(Companions.extension(target)))
                .findFirst();
    }

    /** Gives what it wrote. */
    public List<Path> run(Catalog catalog, Monitor monitor) {
        if (!selection.equals(new Selection(
                Optional.empty(),
                selection.channels(),
                selection.from(),
                selection.to(),
                List.of(),
                List.of(),
                Optional.empty(),
                Selection.Artefacts.AUTO))) {
            throw new InputException(
                    folder,
                    "a result's events are chosen by --channels, --from and --to alone",
                    "Leave out the other options");
        }
        SavedResult.verifyInputs(catalog, folder, monitor);
        try (SavedResult saved =
                SavedResult.open(catalog, folder, SavedResult.inputs(folder).files())) {
            List<Chosen> events = chosen(saved, monitor);
            ReportFormat format = format(catalog).orElseThrow();
            Progress progress = new Progress(monitor, "Drawing the events");
            return Drafts.write(target, force, List.of(), draft -> {
                for (int from = 0; from < events.size(); from += FIGURES_IN_A_FILE) {
                    progress.accept((double) from / events.size());
                    List<Chosen> some = events.subList(from, Math.min(events.size(), from + FIGURES_IN_A_FILE));
                    Path file = from == 0
                            ? draft
                            : draft.resolveSibling(Companions.baseName(draft) + "-" + (from / FIGURES_IN_A_FILE + 1)
                                    + "." + format.extension());
                    String which = "Events " + (from + 1) + " to " + (from + some.size()) + " of the " + events.size()
                            + " that were chosen, as the detector left them.";
                    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                        format.write(
                                new Gallery(
                                        saved.found(),
                                        List.of(which),
                                        some.stream()
                                                .flatMap(FigureExport::figure)
                                                .toList()),
                                out);
                    }
                }
            });
        } catch (InputException e) {
            throw e.about(folder);
        }
    }

    private static Stream<Figure> figure(Chosen chosen) {
        return chosen.result.eventFigure(chosen.event).stream()
                .map(figure -> new Figure(
                        figure.title() + ", by " + chosen.result.provenance().analysis(),
                        figure.caption(),
                        figure.chart()));
    }

    private List<Chosen> chosen(SavedResult saved, Monitor monitor) {
        Recording recording = saved.found().recording();
        List<Channel> all = recording.header().channels();
        Set<String> channels = ChannelChoice.matchingAny(
                        all,
                        saved.found().provenance().montage(),
                        selection.channels().isEmpty() ? List.of("*") : selection.channels())
                .stream()
                .map(c -> all.get(c).name())
                .collect(Collectors.toSet());
        Span time = new Times(recording.header()).range(selection.from(), selection.to(), monitor::warning);
        List<Chosen> events = new ArrayList<>();
        for (Result part : saved.reviewable()) {
            part.tables().forEach(Standard.EVENTS.name(), event -> {
                if (channels.contains(event.get(Standard.CHANNEL)) && time.contains(event.get(Standard.ONSET))) {
                    events.add(new Chosen(part, event));
                }
                if (events.size() > MOST_FIGURES) {
                    throw new InputException(
                            "more than " + MOST_FIGURES + " events are chosen",
                            "Choose fewer with --channels, --from and --to");
                }
            });
        }
        if (events.stream().flatMap(FigureExport::figure).findFirst().isEmpty()) {
            throw new InputException(
                    "it has no event with a figure on these channels and in this time",
                    "Choose others, or export a detector's result");
        }
        return events;
    }
}
