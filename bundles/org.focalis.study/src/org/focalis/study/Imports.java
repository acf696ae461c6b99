package org.focalis.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.engine.Catalog;
import org.focalis.engine.EventTable;
import org.focalis.engine.Hypnograms;
import org.focalis.engine.Inputs;
import org.focalis.montages.Contacts;
import org.focalis.montages.ImplantationTable;

/**
 * Reads a user's tables into a study. Each method reads its file, and gives the edit that it makes.
 *
 * @param joined the recording's header, as its reader gives it
 */
public record Imports(Catalog catalog, Study study, Source source, Header joined) {
    /** It replaces what is scored within its own time, so that the nights of a long recording add up. */
    public UnaryOperator<Notes> hypnogram(Inputs.Scoring scoring, Consumer<String> say) {
        Hypnograms reader = new Hypnograms(catalog);
        Hypnogram night = reader.aligned(joined, scoring, say, say).orElseThrow();
        Span before = new Span(0, night.bouts().getFirst().span().onset());
        Span after = new Span(
                night.bouts().getLast().span().end(),
                Math.max(joined.duration(), night.bouts().getLast().span().end()));
        String file = String.valueOf(scoring.file().orElseThrow().getFileName());
        return notes -> notes.with(source.id(), markup -> {
            List<Hypnogram.Bout> kept = markup.hypnogram().isEmpty()
                    ? List.of()
                    : reader
                            .aligned(joined, study.tables().scoring(markup), _ -> {}, _ -> {})
                            .orElseThrow()
                            .bouts()
                            .stream()
                            .flatMap(bout -> Stream.of(before, after)
                                    .flatMap(outside ->
                                            bout
                                                    .span()
                                                    .overlap(outside)
                                                    .filter(span -> span.duration() > 1e-3)
                                                    .stream())
                                    .map(span -> new Hypnogram.Bout(span, bout.stage())))
                            .toList();
            List<Hypnogram.Bout> bouts = Stream.concat(kept.stream(), night.bouts().stream())
                    .sorted(Comparator.comparingDouble(bout -> bout.span().onset()))
                    .toList();
            return markup.withHypnogram(
                    study.tables().keep(new Hypnogram(night.start(), night.timeOfDay(), night.epochSeconds(), bouts)),
                    (kept.isEmpty() ? "" : markup.hypnogramFrom() + ", ") + file);
        });
    }

    public UnaryOperator<Notes> implantation(Path file, Consumer<String> say) {
        passOn(Contacts.identify(joined, Optional.of(file)), say);
        Map<String, Map<String, String>> table = ImplantationTable.read(file);
        Set<String> known = StudyTables.contacts(Contacts.identify(joined, Optional.empty()));
        return notes -> notes.withTable(table, known);
    }

    /** A table that is imported twice adds nothing. */
    public UnaryOperator<Notes> marks(Path file, Consumer<String> say) {
        Header read = EventTable.addTo(joined.withAnnotations(List.of()), file);
        passOn(read, say);
        List<Mark> marks = read.annotations().stream()
                .map(Mark::of)
                .map(mark -> Mark.made(
                        mark.kind(),
                        mark.span(),
                        mark.label()
                                        .replaceFirst("(?i)artifact", "artefact")
                                        .equalsIgnoreCase(mark.kind().id())
                                ? ""
                                : mark.label(),
                        String.valueOf(file.getFileName())))
                .toList();
        return notes -> notes.with(source.id(), markup -> {
            Set<Annotation> there =
                    markup.marks().stream().map(Mark::annotation).collect(Collectors.toSet());
            return markup.plus(marks.stream()
                    .filter(mark -> !there.contains(mark.annotation()))
                    .toList());
        });
    }

    private void passOn(Header read, Consumer<String> say) {
        read.warnings().stream()
                .filter(warning -> !joined.warnings().contains(warning))
                .forEach(say);
    }

    /** All the tables of a run. */
    public UnaryOperator<Notes> all(Inputs inputs) {
        List<UnaryOperator<Notes>> edits = new ArrayList<>();
        inputs.implantation().ifPresent(file -> edits.add(implantation(file, _ -> {})));
        inputs.events().forEach(file -> edits.add(marks(file, _ -> {})));
        inputs.scoring().file().ifPresent(_ -> edits.add(hypnogram(inputs.scoring(), _ -> {})));
        if (inputs.ignoreAnnotations()) {
            edits.add(notes -> notes.with(
                    source.id(),
                    markup -> new Markup(
                            markup.marks(), joined.annotations(), markup.hypnogram(), markup.hypnogramFrom())));
        }
        return edits.stream()
                .reduce(UnaryOperator.identity(), (first, second) -> notes -> second.apply(first.apply(notes)));
    }
}
