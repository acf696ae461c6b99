package org.focalis.ui.internal.results;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.focalis.core.figure.Figure;
import org.focalis.core.result.Result;
import org.focalis.core.result.Schema;
import org.focalis.reports.drawing.Palette;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.widgets.Exporter;
import org.focalis.ui.internal.widgets.FigureCanvas;
import org.focalis.ui.internal.widgets.Widgets;

/** The findings, figures and tables of many patients, which belong to no study and have no traces. */
public final class CohortWindow {
    private CohortWindow() {}

    public static void open(Shell owner, Desk desk, Result cohort) {
        Shell shell = new Shell(owner, SWT.SHELL_TRIM);
        shell.setText("Cohort" + (cohort.provenance().simulated() ? " (simulated)" : "") + " - Focalis");
        SashForm rows = Widgets.fill(new SashForm(Widgets.column(shell), SWT.VERTICAL));
        SashForm top = new SashForm(rows, SWT.HORIZONTAL);
        findings(top, desk, cohort);
        figures(Widgets.column(new Composite(top, SWT.NONE)), desk, cohort.figures());
        tables(Widgets.column(new Composite(rows, SWT.NONE)), desk, cohort);
        top.setWeights(40, 60);
        rows.setWeights(58, 42);
        shell.setSize(owner.getSize().x * 9 / 10, owner.getSize().y * 9 / 10);
        shell.open();
    }

    private static void findings(Composite parent, Desk desk, Result cohort) {
        StyledText text = Widgets.page(parent);
        Widgets.name(text, "Findings");
        text.setText(Stream.concat(
                        cohort.provenance().warnings().stream().map(warning -> "Warning: " + warning),
                        cohort.findings().stream())
                .map(Problems::plain)
                .collect(Collectors.joining("\n\n")));
        desk.theme.follow(text, theme -> {
            text.setBackground(theme.colour(Palette.PAPER));
            text.setForeground(theme.colour(Palette.INK));
        });
    }

    private static void figures(Composite page, Desk desk, List<Figure> figures) {
        Composite bar = Widgets.row(page, 1);
        FigureCanvas canvas = new FigureCanvas(page, desk, true, _ -> {});
        IntConsumer show = index ->
                canvas.show(figures.stream().skip(index).findFirst(), "No patient has a marked zone to compare with.");
        Widgets.offer(
                Widgets.choice(bar, "Figure", show),
                figures.stream().map(Figure::title).toList(),
                0);
        Widgets.show(bar, figures.size() > 1);
        show.accept(0);
    }

    private static void tables(Composite page, Desk desk, Result cohort) {
        List<Schema> schemas = cohort.tables().schemas();
        Composite bar = Widgets.row(page, 2);
        RowTable table = new RowTable(page, _ -> {});
        Combo choice = Widgets.choice(bar, "Table", index -> table.show(cohort.tables(), schemas.get(index)));
        Widgets.offer(choice, schemas.stream().map(Schema::name).toList(), 0);
        Menu formats = Widgets.menu(bar, menu -> {
            Schema schema = schemas.get(choice.getSelectionIndex());
            new Exporter(desk)
                    .offer(
                            menu,
                            "cohort-" + schema.name() + (cohort.provenance().simulated() ? "-simulated" : ""),
                            schema,
                            rows -> cohort.tables().forEach(schema.name(), rows));
        });
        Widgets.link(bar, "Export…", () -> formats.setVisible(true));
        table.show(cohort.tables(), schemas.getFirst());
    }
}
