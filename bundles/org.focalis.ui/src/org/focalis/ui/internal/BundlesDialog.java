package org.focalis.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.focalis.engine.SiteBundles;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Worker;
import org.focalis.ui.internal.widgets.Choosers;
import org.focalis.ui.internal.widgets.Widgets;

/** Lists, installs and removes a site's bundles. */
final class BundlesDialog extends Notice {
    private static final String RESTART = " Start Focalis again to use the change.";

    BundlesDialog() {
        super("Site bundles", 720);
    }

    @Override
    protected void fill(Composite fields) {
        note(
                fields,
                "A bundle runs with your rights, so install only those that you trust. Jars in " + SiteBundles.folder()
                        + " are loaded too.");
        Table table = new Table(fields, SWT.BORDER | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(200, 160)
                .applyTo(table);
        table.setHeaderVisible(true);
        for (Map.Entry<String, Integer> heading : List.of(
                Map.entry("Bundle", 200), Map.entry("Version", 90), Map.entry("State", 120), Map.entry("Adds", 270))) {
            TableColumn column = new TableColumn(table, SWT.NONE);
            column.setText(heading.getKey());
            column.setWidth(heading.getValue());
        }
        Composite buttons = Widgets.row(fields, 2);
        Label outcome = note(fields, "");
        ((GridData) outcome.getLayoutData()).heightHint = 4 * outcome.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        List<SiteBundles.Entry> shown = new ArrayList<>();
        Worker worker = Worker.of(table);
        Consumer<Supplier<String>> change = work -> worker.submit(
                () -> Map.entry(work.get(), SiteBundles.list()),
                done -> {
                    Widgets.say(outcome, done.getKey());
                    shown.clear();
                    shown.addAll(done.getValue());
                    table.removeAll();
                    shown.forEach(entry -> new TableItem(table, SWT.NONE).setText(new String[] {
                        entry.name(),
                        entry.version(),
                        entry.problems().isEmpty() ? "installed" : "has a problem",
                        String.join(", ", entry.extensions())
                    }));
                },
                problem -> Widgets.say(outcome, Problems.explain(problem)));
        Supplier<Optional<SiteBundles.Entry>> chosen = () -> Optional.of(table.getSelectionIndex())
                .filter(index -> index >= 0)
                .map(shown::get);
        table.addListener(
                SWT.Selection,
                event -> chosen.get()
                        .ifPresent(entry -> Widgets.say(
                                outcome,
                                entry.problems().isEmpty() ? entry.file() : String.join(" ", entry.problems()))));
        Widgets.button(
                buttons,
                "Install…",
                () -> Choosers.file("Install a bundle")
                        .ifPresent(file -> change.accept(
                                () -> "Installed " + SiteBundles.install(file).name() + "." + RESTART)));
        Widgets.button(
                buttons,
                "Remove",
                () -> chosen.get()
                        .filter(entry -> MessageDialog.openConfirm(
                                getShell(),
                                "Remove the bundle?",
                                Problems.literal("This deletes " + entry.file()
                                        + ". Its results keep their tables, but have no figures without it.")))
                        .ifPresent(entry -> change.accept(() ->
                                "Removed " + SiteBundles.remove(entry.name()).getFirst() + "." + RESTART)));
        change.accept(() -> "");
    }
}
