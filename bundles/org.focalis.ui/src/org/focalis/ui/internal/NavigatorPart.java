package org.focalis.ui.internal;

import jakarta.annotation.PostConstruct;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.focalis.core.io.Words;
import org.focalis.montages.ImplantationTable;
import org.focalis.study.Contents;
import org.focalis.study.Markup;
import org.focalis.study.Source;
import org.focalis.study.Study;
import org.focalis.study.StudyReport;
import org.focalis.study.StudyTables;
import org.focalis.ui.internal.marks.TableImport;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Pane;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Results;
import org.focalis.ui.internal.state.Shown;
import org.focalis.ui.internal.widgets.Form;
import org.focalis.ui.internal.widgets.Widgets;

/** The study: its recordings, each with its hypnogram, marks and results, and the implantation. */
public final class NavigatorPart {
    /** What a line of the tree does when it is clicked, and what else it offers. */
    private record Line(String hint, Runnable chosen, Consumer<Menu> offer) {}

    @PostConstruct
    public void create(Composite parent, Desk desk) {
        Label notice = Widgets.prose(Widgets.row(Widgets.column(parent), 1), "");
        Tree tree = Widgets.fill(new Tree(parent, SWT.SINGLE | SWT.FULL_SELECTION));
        Function<Event, Optional<Line>> under = event ->
                Optional.ofNullable(tree.getItem(new Point(event.x, event.y))).map(item -> (Line) item.getData());
        Supplier<Optional<Line>> selected =
                () -> Arrays.stream(tree.getSelection()).findFirst().map(item -> (Line) item.getData());
        tree.addListener(
                SWT.MouseUp,
                event -> under.apply(event)
                        .filter(_ -> event.button == 1 && event.count < 2)
                        .ifPresent(line -> parent.getDisplay().asyncExec(line.chosen)));
        tree.addListener(
                SWT.KeyDown,
                event -> selected.get().filter(_ -> event.character == SWT.CR).ifPresent(line -> line.chosen.run()));
        tree.addListener(
                SWT.MouseMove,
                event -> tree.setToolTipText(under.apply(event)
                        .map(line -> Problems.literal(line.hint))
                        .orElse(null)));
        tree.setMenu(Widgets.menu(
                tree,
                menu -> selected.get()
                        .filter(_ -> desk.patient.isWritable())
                        .ifPresent(line -> line.offer.accept(menu))));
        Runnable refresh = Widgets.whenVisible(tree, () -> {
            Optional<String> readOnly = desk.patient.study.get().flatMap(Study::readOnly);
            Widgets.say(
                    notice,
                    readOnly.map(reason -> "Read-only, because " + reason + ".").orElse(""));
            notice.setForeground(Form.alarm(notice));
            Widgets.show(notice.getParent(), readOnly.isPresent());
            fill(tree, desk);
        });
        Stream.of(
                        desk.patient.contents,
                        desk.patient.shown,
                        desk.patient.marks,
                        desk.results.entries,
                        desk.results.current)
                .forEach(cause -> cause.follow(tree, _ -> refresh.run()));
    }

    private static TreeItem line(TreeItem item, String text, boolean current, Line line) {
        item.setText(Words.printable(text));
        item.setData(line);
        item.setFont(current ? Widgets.bold() : null);
        return item;
    }

    private static void fill(Tree tree, Desk desk) {
        Contents contents = desk.patient.contents.get();
        StudyActions actions = new StudyActions(desk);
        tree.removeAll();
        for (Source source : contents.recordings()) {
            boolean shown = desk.patient.shown.get().map(Shown::source).equals(Optional.of(source));
            boolean lost = desk.patient.lost.get().equals(Optional.of(source));
            Markup markup = contents.notes().of(source.id());
            TreeItem recording = line(
                    new TreeItem(tree, SWT.NONE),
                    (lost ? "Not found: " : "") + source.title(),
                    shown,
                    new Line(
                            source.files().getFirst(),
                            lost ? actions::locate : () -> actions.show(source, () -> desk.front.set(Pane.TRACES)),
                            _ -> {}));
            hypnogram(new TreeItem(recording, SWT.NONE), source, shown, desk);
            line(
                    new TreeItem(recording, SWT.NONE),
                    "Marks ("
                            + (shown
                                    ? desk.patient.marks.get().size()
                                    : markup.marks().size()) + ")",
                    false,
                    new Line(
                            "Seizures, movements, artefacts and other events",
                            () -> actions.show(source, () -> desk.front.set(Pane.MARKS)),
                            _ -> {}));
            desk.results.entries.get().stream()
                    .filter(entry -> entry.listed().recording().equals(source.id()))
                    .forEach(entry -> {
                        boolean stale = contents.isStale(entry.listed());
                        line(
                                new TreeItem(recording, SWT.NONE),
                                Results.title(entry.listed()) + (stale ? " (old)" : ""),
                                desk.results
                                        .current
                                        .get()
                                        .filter(result -> result.listed.equals(entry.listed()))
                                        .isPresent(),
                                new Line(
                                        entry.made() + (stale ? "\n" + StudyReport.STALE : ""),
                                        () -> actions.show(entry.listed()),
                                        menu -> Widgets.item(menu, "Remove…", () -> actions.remove(entry.listed()))));
                    });
            recording.setExpanded(true);
        }
        List<String> bad = contents.notes().implantation().entrySet().stream()
                .filter(entry -> ImplantationTable.BAD.equals(entry.getValue().get(ImplantationTable.STATUS)))
                .map(Map.Entry::getKey)
                .toList();
        TreeItem implantation = line(
                new TreeItem(tree, SWT.NONE),
                "Implantation",
                false,
                new Line(
                        "The contacts: side, tissue, anatomy, and which are bad",
                        () -> desk.front.set(Pane.IMPLANTATION),
                        _ -> {}));
        Optional<Set<String>> present = desk.patient.shown.get().map(shown -> StudyTables.contacts(shown.labelled()));
        bad.forEach(contact -> line(
                new TreeItem(implantation, SWT.NONE),
                contact
                        + (present.map(known -> known.contains(contact)).orElse(true)
                                ? " is bad"
                                : ": not in this recording"),
                false,
                new Line(
                        "Right-click to mark it as good",
                        () -> desk.front.set(Pane.IMPLANTATION),
                        menu -> Widgets.item(
                                menu,
                                "Mark " + contact + " as good",
                                () -> desk.history.edit(
                                        contact + " is good",
                                        notes -> notes.withCells(
                                                List.of(contact), ImplantationTable.STATUS, "good"))))));
        implantation.setExpanded(true);
    }

    private static void hypnogram(TreeItem item, Source source, boolean shown, Desk desk) {
        Markup markup = desk.patient.contents.get().notes().of(source.id());
        boolean own = !markup.hypnogram().isEmpty();
        boolean carried =
                shown && desk.patient.shown.get().flatMap(Shown::hypnogram).isPresent();
        line(
                item,
                own || carried ? "Hypnogram" : "No hypnogram",
                false,
                new Line(
                        own
                                ? "From " + markup.hypnogramFrom()
                                : carried ? "From the recording's annotations" : "Click to add one",
                        () -> new StudyActions(desk).show(source, () -> {
                            if (desk.patient
                                            .shown
                                            .get()
                                            .flatMap(Shown::hypnogram)
                                            .isEmpty()
                                    && desk.patient.isWritable()) {
                                new TableImport(desk).hypnogram();
                            }
                        }),
                        menu -> Widgets.item(
                                        menu,
                                        "Remove",
                                        () -> desk.history.edit(
                                                "removed the hypnogram",
                                                notes -> notes.with(source.id(), old -> old.withHypnogram("", ""))))
                                .setEnabled(own)));
    }
}
