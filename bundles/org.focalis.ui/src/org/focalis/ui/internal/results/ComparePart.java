package org.focalis.ui.internal.results;

import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.focalis.core.io.Words;
import org.focalis.core.result.Result;
import org.focalis.core.result.Standard;
import org.focalis.study.Source;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Observable;
import org.focalis.ui.internal.state.OpenResult;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Results;
import org.focalis.ui.internal.state.Worker;
import org.focalis.ui.internal.widgets.Widgets;

/** Two results side by side, and where their areas agree. */
public final class ComparePart {
    @PostConstruct
    public void create(Composite parent, Desk desk) {
        Label agreement = Widgets.prose(Widgets.row(Widgets.column(parent), 1), "");
        SashForm sides = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        sides.setSashWidth(8);
        ResultView left = side(sides, desk, desk.results.left, "Left result");
        ResultView right = side(sides, desk, desk.results.right, "Right result");
        Worker worker = Worker.of(parent);
        Runnable compare = Widgets.whenVisible(sides, () -> {
            Optional<Result> one = left.shown.get();
            Optional<Result> other = right.shown.get();
            worker.submit(
                    () -> one.flatMap(first -> other.map(second -> agreement(first, second)))
                            .orElse("Choose two results of this study."),
                    words -> Widgets.say(agreement, words),
                    problem -> Widgets.say(agreement, Problems.explain(problem)));
        });
        Stream.of(left.shown, right.shown).forEach(cause -> cause.follow(parent, _ -> compare.run()));
        Runnable preset = Widgets.whenVisible(sides, () -> {
            List<Results.Entry> entries = desk.results.entries.get();
            if (!entries.isEmpty()
                    && desk.results.left.get().isEmpty()
                    && desk.results.right.get().isEmpty()) {
                desk.results.open(entries.get(Math.max(0, entries.size() - 2)).listed(), desk.results.left, () -> {});
                desk.results.open(entries.getLast().listed(), desk.results.right, () -> {});
            }
        });
        desk.results.entries.follow(parent, _ -> preset.run());
    }

    private static ResultView side(Composite parent, Desk desk, Observable<Optional<OpenResult>> slot, String name) {
        Composite side = Widgets.column(new Composite(parent, SWT.NONE));
        Combo choice = Widgets.choice(
                Widgets.row(side, 1),
                name,
                index -> desk.results.open(desk.results.entries.get().get(index).listed(), slot, () -> {}));
        ResultView view = new ResultView(side, desk, slot);
        Stream.of(slot, desk.results.entries)
                .forEach(cause -> cause.follow(side, _ -> {
                    List<Results.Entry> entries = desk.results.entries.get();
                    Widgets.offer(
                            choice,
                            entries.stream()
                                    .map(entry -> Results.title(entry.listed()) + " of "
                                            + desk.patient
                                                    .contents
                                                    .get()
                                                    .source(entry.listed().recording())
                                                    .map(Source::title)
                                                    .orElse("?")
                                            + ", " + entry.made())
                                    .toList(),
                            slot.get()
                                    .map(result -> entries.stream()
                                            .map(Results.Entry::listed)
                                            .toList()
                                            .indexOf(result.listed))
                                    .orElse(-1));
                    Widgets.show(view.control, slot.get().isPresent());
                }));
        return view;
    }

    private static Optional<List<String>> area(Result result) {
        return result.tables()
                .schema(Standard.CHANNELS.name())
                .filter(schema -> schema.has(Standard.IN_AREA))
                .map(schema -> Standard.byRank(result.tables().rows(schema.name())).stream()
                        .filter(row -> row.find(Standard.IN_AREA).orElse(false))
                        .map(row -> row.get(Standard.NAME))
                        .toList());
    }

    static String agreement(Result left, Result right) {
        Optional<List<String>> one = area(left);
        Optional<List<String>> other = area(right);
        if (one.isEmpty() || other.isEmpty()) {
            return "These two do not both name an area.";
        } else if (!left.provenance().montage().equals(right.provenance().montage())) {
            return "The montages differ, so the channels are not the same ones.";
        }
        BiFunction<String, Stream<String>, String> sentence = (opening, names) -> opening + ": "
                + Optional.of(Words.list(names.toList()))
                        .filter(list -> !list.isEmpty())
                        .orElse("none") + ". ";
        return sentence.apply("In both areas", one.get().stream().filter(other.get()::contains))
                + sentence.apply(
                        "Left only",
                        one.get().stream().filter(name -> !other.get().contains(name)))
                + sentence.apply(
                        "Right only",
                        other.get().stream().filter(name -> !one.get().contains(name)));
    }
}
