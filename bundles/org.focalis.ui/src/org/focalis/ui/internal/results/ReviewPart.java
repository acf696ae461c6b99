package org.focalis.ui.internal.results;

import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.io.Captions;
import org.focalis.core.result.Column;
import org.focalis.core.result.Result;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.engine.Decision;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.EventIndex;
import org.focalis.ui.internal.state.OpenResult;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Reviewer;
import org.focalis.ui.internal.state.Worker;
import org.focalis.ui.internal.widgets.FigureCanvas;
import org.focalis.ui.internal.widgets.Widgets;

/** One event at a time, with its figure and the decision on it. */
public final class ReviewPart {
    private Runnable focus = () -> {};

    @PostConstruct
    public void create(Composite parent, Desk desk) {
        focus = new Bench(Widgets.column(parent), desk).figure.canvas::setFocus;
    }

    @Focus
    public void focus() {
        focus.run();
    }

    private static String words(String type) {
        return type.equals("hfo") ? "HFO" : type.replace('_', ' ');
    }

    private static final class Bench {
        final FigureCanvas figure;

        private final Desk desk;
        private final Reviewer reviewer;
        private final Combo parts;
        private final Combo channels;
        private final Combo types;
        private final Button undecided;
        private final Label state;
        private final Label effect;
        private final List<Button> deciding;
        private final List<Button> stepping;
        private final Worker drawer;
        private final Worker counter;

        Bench(Composite parent, Desk desk) {
            this.desk = desk;
            this.reviewer = desk.reviewer;
            Composite top = Widgets.row(parent, 3);
            parts = Widgets.choice(
                    top,
                    "Detector",
                    index -> then(() -> {
                        reviewer.use(desk.results.current.get().map(result -> result.events.get(index)));
                        reviewer.step(1);
                    }));
            channels = Widgets.choice(top, "Channel", _ -> restrict());
            types = Widgets.choice(top, "Type", _ -> restrict());
            figure = new FigureCanvas(
                    parent, desk, false, place -> place.time().ifPresent(time -> desk.viewer.centreOn(time.onset())));
            Composite facts = Widgets.row(parent, 2);
            state = Widgets.prose(facts, "");
            undecided = Widgets.check(facts, "Skip decided", false, _ -> restrict());
            effect = Widgets.prose(facts, "");
            ((GridData) effect.getLayoutData()).horizontalSpan = 2;
            Composite keys = Widgets.row(parent, 5);
            Menu others = Widgets.menu(keys, this::offerTypes);
            Button back = key(keys, "‹ P", "The event before (P)", () -> reviewer.step(-1));
            deciding = List.of(
                    key(
                            keys,
                            "Accept (A)",
                            "Keep it, and go on",
                            () -> reviewer.decide(Optional.of(Decision.Verdict.ACCEPTED), "")),
                    key(
                            keys,
                            "Reject (R)",
                            "Take it out of the rates, and go on",
                            () -> reviewer.decide(Optional.of(Decision.Verdict.REJECTED), "")),
                    key(
                            keys,
                            "Other…",
                            "Reclassify it (1 to 9), or take the decision back (U)",
                            () -> others.setVisible(true)));
            stepping = List.of(back, key(keys, "N ›", "The next event (N)", () -> reviewer.step(1)));
            drawer = Worker.of(parent);
            counter = Worker.of(parent);
            Runnable draw = Widgets.whenVisible(figure.canvas, this::draw);
            Runnable describe = Widgets.whenVisible(figure.canvas, this::describe);
            reviewer.chosen.follow(parent, _ -> {
                drawer.drop();
                draw.run();
            });
            Stream.of(reviewer.events, reviewer.chosen, reviewer.choice, desk.results.current)
                    .forEach(cause -> cause.follow(parent, _ -> describe.run()));
        }

        private Button key(Composite parent, String text, String meaning, Runnable action) {
            Button button = Widgets.button(parent, text, () -> then(action));
            button.setToolTipText(meaning);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
            return button;
        }

        /** The keys work on the figure, so it gets the focus back. */
        private void then(Runnable action) {
            action.run();
            figure.canvas.setFocus();
        }

        private void offerTypes(Menu menu) {
            List<String> offered = reviewer.types();
            IntStream.range(0, offered.size())
                    .forEach(i -> Widgets.item(
                            menu,
                            "It is: " + words(offered.get(i)) + " (" + (i + 1) + ")",
                            () -> reviewer.reclassify(offered.get(i))));
            new MenuItem(menu, SWT.SEPARATOR);
            Widgets.item(menu, "Take the decision back (U)", () -> reviewer.decide(Optional.empty(), ""));
        }

        private void restrict() {
            BiFunction<Combo, List<Map.Entry<String, Long>>, String> picked =
                    (combo, all) -> combo.getSelectionIndex() < 1
                            ? ""
                            : all.get(combo.getSelectionIndex() - 1).getKey();
            reviewer.events
                    .get()
                    .ifPresent(part -> then(() -> reviewer.restrict(new Reviewer.Choice(
                            picked.apply(channels, part.byChannel()),
                            picked.apply(types, part.byType()),
                            undecided.getSelection()))));
        }

        private static void offer(
                Combo combo,
                String all,
                List<Map.Entry<String, Long>> counts,
                String chosen,
                UnaryOperator<String> words) {
            Widgets.offer(
                    combo,
                    Stream.concat(
                                    Stream.of(all),
                                    counts.stream()
                                            .map(entry -> words.apply(entry.getKey()) + " (" + entry.getValue() + ")"))
                            .toList(),
                    1 + counts.stream().map(Map.Entry::getKey).toList().indexOf(chosen));
        }

        private void draw() {
            Optional<EventIndex> part = reviewer.events.get();
            Optional<Integer> index = reviewer.chosen.get();
            if (part.isEmpty() || index.isEmpty()) {
                figure.show(
                        Optional.empty(),
                        part.filter(found -> found.size() > 0).isEmpty()
                                ? "Run a detector, or choose a result that has events, to review them here."
                                : "Press N for the first event, or click one on the traces.");
                return;
            }
            drawer.submit(
                    () -> part.get().result.eventFigure(part.get().rows.get(index.get())),
                    made -> {
                        figure.show(
                                made,
                                "This analysis has no figure for the event. Judge it on the traces.",
                                () -> reviewer.seen.set(index.filter(_ -> part.equals(reviewer.events.get()))));
                        figure.closeUp();
                    },
                    problem -> figure.show(Optional.empty(), Problems.explain(problem)));
        }

        private void describe() {
            Optional<OpenResult> result = desk.results.current.get();
            Optional<EventIndex> part = reviewer.events.get();
            Reviewer.Choice choice = reviewer.choice.get();
            List<EventIndex> all = result.map(open -> open.events).orElse(List.of());
            Widgets.offer(
                    parts,
                    all.stream().map(EventIndex::analysis).toList(),
                    part.map(all::indexOf).orElse(-1));
            offer(
                    channels,
                    "All channels",
                    part.map(EventIndex::byChannel).orElse(List.of()),
                    choice.channel(),
                    UnaryOperator.identity());
            offer(types, "All types", part.map(EventIndex::byType).orElse(List.of()), choice.type(), ReviewPart::words);
            undecided.setSelection(choice.undecided());
            deciding.forEach(button -> button.setEnabled(reviewer.canDecide()));
            stepping.forEach(button ->
                    button.setEnabled(part.filter(found -> found.size() > 0).isPresent()));
            Optional<Integer> index = reviewer.chosen.get().filter(_ -> part.isPresent() && result.isPresent());
            counter.drop();
            Widgets.say(
                    state,
                    index.map(i -> state(result.orElseThrow(), part.orElseThrow(), i))
                            .orElse(""));
            state.setFont(Widgets.bold());
            state.setToolTipText(index.flatMap(reviewer::decision)
                    .map(made -> Problems.literal("By " + made.reviewer() + ", " + made.time()))
                    .orElse(null));
            index.ifPresentOrElse(
                    i -> {
                        Result reviewed = result.orElseThrow().reviewed();
                        counter.submit(
                                () -> effect(reviewed, part.orElseThrow(), i),
                                text -> Widgets.say(effect, text),
                                problem -> Widgets.say(effect, Problems.explain(problem)));
                    },
                    () -> Widgets.say(effect, ""));
        }

        private String state(OpenResult result, EventIndex part, int index) {
            long before = IntStream.rangeClosed(0, index)
                    .filter(i -> reviewer.isInChoice(part, i))
                    .count();
            long all = IntStream.range(0, part.size())
                    .filter(i -> reviewer.isInChoice(part, i))
                    .count();
            String decision = reviewer.decision(index)
                    .map(made -> made.verdict().id() + (made.newType().isEmpty() ? "" : " as " + words(made.newType())))
                    .orElse(result.canReview(part) ? "undecided" : "it cannot be reviewed");
            return (reviewer.isInChoice(part, index) ? "Event " + before + " of " + all : "Event") + ": " + decision;
        }

        /** What the review has made of the event's channel so far. */
        private static String effect(Result reviewed, EventIndex part, int index) {
            Result now = OpenResult.withParts(reviewed).stream()
                    .filter(one -> one.provenance().analysis().equals(part.analysis()))
                    .findFirst()
                    .orElseThrow();
            String channel = part.channel(index);
            Column<Double> value = now.declaration().evidence().stream()
                    .map(Evidence::value)
                    .findFirst()
                    .orElse(Standard.RATE);
            Function<Result, Optional<Row>> row = result ->
                    result.tables().schema(Standard.CHANNELS.name()).filter(schema -> schema.has(value)).stream()
                            .flatMap(schema -> result.tables().rows(schema.name()).stream())
                            .filter(found -> found.get(Standard.NAME).equals(channel))
                            .findFirst();
            return now.review().reviewed() + " of " + now.review().events() + " reviewed."
                    + row.apply(part.result)
                            .flatMap(found -> row.apply(now)
                                    .map(left -> " " + channel + ": " + Captions.heading(value) + " "
                                            + Stream.of(found, left)
                                                    .map(one -> Captions.cell(one, value))
                                                    .distinct()
                                                    .collect(Collectors.joining(" → "))
                                            + (left.schema().has(Standard.IN_AREA)
                                                            && left.find(Standard.IN_AREA)
                                                                    .orElse(false)
                                                    ? ", in the area."
                                                    : ".")))
                            .orElse("");
        }
    }
}
