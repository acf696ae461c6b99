package org.focalis.ui.internal.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Result;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.reports.drawing.Palette;
import org.focalis.reports.drawing.Plot;
import org.focalis.study.StudyReport;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Observable;
import org.focalis.ui.internal.state.OpenResult;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Theme;
import org.focalis.ui.internal.state.Viewer;
import org.focalis.ui.internal.state.Worker;
import org.focalis.ui.internal.widgets.Exporter;
import org.focalis.ui.internal.widgets.FigureCanvas;
import org.focalis.ui.internal.widgets.Widgets;

/** A result's findings, figures and tables. It knows no analysis: all comes from the result itself. */
final class ResultView {
    final Composite control;

    /** The part that is shown, reviewed or not as the user chose. */
    final Observable<Optional<Result>> shown = new Observable<>(Optional.empty());

    private final Desk desk;
    private final Observable<Optional<OpenResult>> slot;
    private final Combo parts;
    private final Button reviewed;
    private final StyledText findings;
    private final FigureCanvas lead;
    private final Combo figureChoice;
    private final FigureCanvas figure;
    private final Combo tableChoice;
    private final RowTable table;
    private final Worker worker;
    private Optional<OpenResult> open = Optional.empty();
    private List<Figure> figures = List.of();
    private int partIndex;
    private int figureIndex;
    private String tableName = Standard.CHANNELS.name();
    private String channel = "";

    ResultView(Composite parent, Desk desk, Observable<Optional<OpenResult>> slot) {
        this.desk = desk;
        this.slot = slot;
        control = Widgets.fill(Widgets.column(new Composite(parent, SWT.NONE)));
        worker = Worker.of(control);
        Composite top = Widgets.row(control, 2);
        parts = Widgets.choice(top, "Analysis", index -> {
            partIndex = index;
            figureIndex = 0;
            slot.set(slot.get());
            // The traces show the events of what is being read.
            slot.get()
                    .filter(_ -> slot.equals(desk.results.current))
                    .flatMap(result -> result.events.stream()
                            .filter(events -> shown.get()
                                    .filter(part -> part.provenance().analysis().equals(events.analysis()))
                                    .isPresent())
                            .findFirst())
                    .ifPresent(events -> desk.reviewer.use(Optional.of(events)));
        });
        reviewed = Widgets.check(top, "Reviewed", true, _ -> slot.set(slot.get()));
        reviewed.setToolTipText("Clear this to see the analysis's own output, without the review");
        CTabFolder tabs = Widgets.fill(new CTabFolder(control, SWT.BOTTOM | SWT.FLAT));
        SashForm summary = new SashForm(page(tabs, "Summary"), SWT.VERTICAL);
        Widgets.fill(summary);
        findings = Widgets.page(summary);
        lead = new FigureCanvas(summary, desk, false, this::goTo);
        summary.setWeights(35, 65);
        Composite figurePage = page(tabs, "Figures");
        figureChoice = Widgets.choice(Widgets.row(figurePage, 1), "Figure", index -> {
            figureIndex = index;
            showFigure();
        });
        figure = new FigureCanvas(figurePage, desk, true, this::goTo);
        Composite tablePage = page(tabs, "Tables");
        Composite tableBar = Widgets.row(tablePage, 2);
        tableChoice = Widgets.choice(tableBar, "Table", index -> {
            shown.get().ifPresent(part -> tableName = schemas(part).get(index).name());
            showTable();
        });
        Menu formats = Widgets.menu(
                tableBar,
                menu -> shown.get()
                        .ifPresent(part -> schema(part)
                                .ifPresent(schema -> new Exporter(desk)
                                        .offer(
                                                menu,
                                                part.provenance().analysis() + "-" + schema.name()
                                                        + (part.provenance().simulated() ? "-simulated" : ""),
                                                schema,
                                                rows -> part.tables().forEach(schema.name(), rows)))));
        Widgets.link(tableBar, "Export…", () -> formats.setVisible(true));
        table = new RowTable(
                tablePage,
                row -> open.ifPresent(result -> shown.get().ifPresent(part -> desk.reviewer.goTo(result, part, row))));
        tabs.setSelection(0);
        Runnable loadFigures = Widgets.whenVisible(control, this::loadFigures);
        Runnable loadTable = Widgets.whenVisible(tablePage, this::showTable);
        slot.follow(control, result -> {
            if (follow(result)) {
                loadFigures.run();
                loadTable.run();
            }
        });
        Runnable loadChannel = Widgets.whenVisible(figurePage, this::loadChannel);
        desk.viewer.pick.follow(control, _ -> loadChannel.run());
        desk.theme.follow(control, theme -> {
            findings.setBackground(theme.colour(Palette.PAPER));
            findings.setForeground(theme.colour(Palette.INK));
            shown.get().ifPresent(this::showFindings);
        });
    }

    private static Composite page(CTabFolder tabs, String title) {
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        Composite page = Widgets.column(new Composite(tabs, SWT.NONE));
        item.setText(title);
        item.setControl(page);
        return page;
    }

    /** Tells whether there is something new to show. */
    private boolean follow(Optional<OpenResult> result) {
        if (!result.equals(open)) {
            open = result;
            table.clear();
            partIndex = 0;
            figureIndex = 0;
        }
        List<Result> all = result.map(now -> OpenResult.withParts(reviewed.getSelection() ? now.reviewed() : now.found))
                .orElse(List.of());
        Optional<Result> next = all.stream().skip(partIndex).findFirst();
        Widgets.offer(
                parts,
                all.stream()
                        .map(part -> part.declaration().title() + " ("
                                + part.provenance().analysis() + ")")
                        .toList(),
                partIndex);
        reviewed.setEnabled(all.stream()
                .anyMatch(part -> !result.orElseThrow()
                        .state()
                        .of(part.provenance().analysis())
                        .isEmpty()));
        findings.setText("");
        next.ifPresent(this::showFindings);
        if (next.equals(shown.get())) {
            return false;
        }
        // No old figure or row may stand under new findings.
        figures = List.of();
        worker.drop();
        Stream.of(lead, figure).forEach(canvas -> canvas.show(Optional.empty(), ""));
        if (!next.map(Result::provenance)
                .map(Provenance::analysis)
                .equals(shown.get().map(Result::provenance).map(Provenance::analysis))) {
            table.clear();
        }
        shown.set(next);
        return true;
    }

    private void showFindings(Result part) {
        findings.setText("");
        Theme theme = desk.theme.get();
        BiConsumer<String, StyleRange> add = (sentence, style) -> {
            style.start = findings.getCharCount();
            findings.append(Problems.plain(sentence) + "\n");
            style.length = findings.getCharCount() - style.start;
            findings.setStyleRange(style);
        };
        Supplier<StyleRange> warning =
                () -> new StyleRange(0, 0, theme.colour(Palette.INK), theme.colour(Palette.HIGHLIGHT));
        open.filter(OpenResult::isStale).ifPresent(_ -> add.accept(StudyReport.STALE, warning.get()));
        for (int i = 0; i < part.findings().size(); i++) {
            add.accept(part.findings().get(i), new StyleRange(0, 0, null, null, i == 0 ? SWT.BOLD : SWT.NORMAL));
            if (i == 0) {
                open.flatMap(result -> reviewWords(result, part))
                        .ifPresent(words -> add.accept(words, new StyleRange(0, 0, theme.colour(Palette.BRAND), null)));
            }
        }
        open.stream()
                .flatMap(result -> result.events.stream())
                .flatMap(events -> events.shortfall().stream())
                .forEach(sentence -> add.accept(sentence, warning.get()));
        part.provenance().warnings().stream()
                .filter(sentence -> !sentence.equals(StudyReport.STALE))
                .forEach(sentence -> add.accept("Warning: " + sentence, warning.get()));
        findings.replaceTextRange(Math.max(0, findings.getCharCount() - 1), Math.min(1, findings.getCharCount()), "");
        findings.setLineSpacing(2);
        // The widget moves old pixels as lines are added, and may not paint over them.
        findings.redraw();
    }

    private Optional<String> reviewWords(OpenResult result, Result part) {
        List<String> analyses = OpenResult.withParts(part).stream()
                .map(one -> one.provenance().analysis())
                .toList();
        boolean hasOwn =
                result.events.stream().anyMatch(index -> index.analysis().equals(analyses.getFirst()));
        long events = result.events.stream()
                .filter(index -> analyses.contains(index.analysis()))
                // A result that has events of its own took them from its parts, where they would count again.
                .filter(index -> !hasOwn
                        || index.analysis().equals(analyses.getFirst())
                        || !result.state().of(index.analysis()).isEmpty())
                .mapToLong(index -> index.rows.total())
                .sum();
        long decided = analyses.stream()
                .mapToLong(analysis -> result.state().of(analysis).size())
                .sum();
        String signed = result.state()
                .signature()
                .map(signature -> " Signed by " + signature.name() + ".")
                .orElse("");
        String review = events == 0
                ? ""
                : reviewed.getSelection()
                        ? decided + " of " + Words.count(events, "event") + " reviewed."
                        : "As detected, without the review.";
        return Optional.of((review + signed).strip()).filter(words -> !words.isEmpty());
    }

    private void loadFigures() {
        String wanted = channel;
        shown.get()
                .ifPresent(part -> worker.submit(
                        () -> {
                            int index = part.recording().header().channels().stream()
                                    .map(Channel::name)
                                    .toList()
                                    .indexOf(wanted);
                            return Stream.concat(
                                            part.figures().stream(),
                                            index < 0 ? Stream.empty() : part.channelFigure(index).stream())
                                    .toList();
                        },
                        made -> {
                            List<Figure> before = figures;
                            figures = made;
                            figureIndex = figureIndex < made.size() ? figureIndex : 0;
                            Widgets.offer(
                                    figureChoice,
                                    made.stream().map(Figure::title).toList(),
                                    figureIndex);
                            if (before.isEmpty()
                                    || !before.stream()
                                            .findFirst()
                                            .equals(made.stream().findFirst())) {
                                lead.show(made.stream().findFirst(), "This result has no figures.");
                            }
                            if (before.isEmpty()
                                    || !before.stream()
                                            .skip(figureIndex)
                                            .findFirst()
                                            .equals(made.stream()
                                                    .skip(figureIndex)
                                                    .findFirst())) {
                                showFigure();
                            }
                        },
                        problem -> Stream.of(lead, figure)
                                .forEach(canvas -> canvas.show(Optional.empty(), Problems.explain(problem)))));
    }

    /** An analysis may have a figure for each channel; that of the selected one comes last. */
    private void loadChannel() {
        String picked = desk.viewer.pick.get().map(Viewer.Pick::channel).orElse("");
        if (!picked.equals(channel)) {
            channel = picked;
            loadFigures();
        }
    }

    private void showFigure() {
        figure.show(figures.stream().skip(figureIndex).findFirst(), "This result has no figures.");
    }

    private static List<Schema> schemas(Result part) {
        return part.tables().schemas().stream()
                .sorted(Comparator.comparing(Schema::name))
                .toList();
    }

    private Optional<Schema> schema(Result part) {
        return part.tables().schema(tableName).or(() -> schemas(part).stream().findFirst());
    }

    private void showTable() {
        List<Schema> all = shown.get().map(ResultView::schemas).orElse(List.of());
        Optional<Schema> chosen = shown.get().flatMap(this::schema);
        Widgets.offer(
                tableChoice,
                all.stream().map(Schema::name).toList(),
                chosen.map(all::indexOf).orElse(-1));
        chosen.ifPresentOrElse(schema -> table.show(shown.get().orElseThrow().tables(), schema), table::clear);
    }

    private void goTo(Plot.Readout place) {
        slot.get()
                .ifPresent(result ->
                        shown.get().ifPresent(part -> desk.reviewer.goTo(result, part, place.names(), place.time())));
    }
}
