package org.focalis.ui.internal.results;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.focalis.core.InputException;
import org.focalis.core.io.Words;
import org.focalis.engine.Exports;
import org.focalis.study.Study;
import org.focalis.study.StudyReport;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.OpenResult;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Results;
import org.focalis.ui.internal.widgets.Choosers;
import org.focalis.ui.internal.widgets.Exporter;
import org.focalis.ui.internal.widgets.Form;
import org.focalis.ui.internal.widgets.Widgets;

/** Signs the current result as its review leaves it, and writes the report. */
public final class ReportDialog extends Form {
    private static final int LONGEST_COMMENT = 10_000;

    private final Desk desk;
    private final OpenResult result;
    private final Study study;
    private Supplier<Wish> typed = () -> {
        throw new IllegalStateException("The dialog is not open");
    };
    private Optional<Wish> order = Optional.empty();

    private record Wish(boolean sign, String name, String comment, Path file, boolean open) {}

    private ReportDialog(Desk desk) {
        super("Sign and export the report", 600);
        this.desk = desk;
        this.result = desk.results.current.get().orElseThrow();
        this.study = desk.patient.study.get().orElseThrow();
    }

    public static void ask(Desk desk) {
        ReportDialog dialog = new ReportDialog(desk);
        if (dialog.open() == OK) {
            dialog.order.ifPresent(dialog::write);
        }
    }

    @Override
    protected void fill(Composite fields) {
        long events =
                result.events.stream().mapToLong(part -> part.rows.total()).sum();
        long decided = result.state().decisions().values().stream()
                .mapToLong(Map::size)
                .sum();
        note(fields, result.reviewed().findings().stream().findFirst().orElse(Results.title(result.listed)))
                .setFont(Widgets.bold());
        note(
                fields,
                (events == 0 ? "" : decided + " of " + Words.count(events, "event") + " reviewed; the report says so. ")
                        + (result.isStale() ? StudyReport.STALE + " " : "")
                        + result.state()
                                .signature()
                                .map(signature -> "It is signed by " + signature.name() + ". ")
                                .orElse("")
                        + "A later decision lifts the signature.");
        Text name = field(fields, "Your name", desk.preferences.general().reviewer(), "");
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(Widgets.label(fields, "Comment"));
        Text comment = new Text(fields, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 110).applyTo(comment);
        Widgets.name(comment, "Comment");
        comment.setTextLimit(LONGEST_COMMENT);
        comment.setText(result.state().comment());
        Path folder = desk.patient.isWritable()
                ? study.folder().resolve("reports")
                : Path.of(System.getProperty("user.home"));
        String stem = StudyReport.stem(result.listed);
        Text file =
                pathField(fields, "File", folder.resolve(stem + ".pdf").toString(), () -> Choosers.target(stem, "pdf"));
        note(
                fields,
                "The name's ending chooses the format: "
                        + desk.catalog.reports().stream()
                                .map(format -> "." + format.instance().extension())
                                .collect(Collectors.joining(" or "))
                        + ".");
        Widgets.label(fields, "");
        Composite options = Widgets.row(fields, 2);
        Button sign = Widgets.check(
                options,
                "Sign it with this name and comment",
                desk.patient.isWritable() && result.state().signature().isEmpty(),
                on -> Stream.of(name, comment).forEach(text -> text.setEnabled(on)));
        sign.setEnabled(desk.patient.isWritable());
        Stream.of(name, comment).forEach(text -> text.setEnabled(sign.getSelection()));
        Button open = Widgets.check(options, "Open it", true, _ -> {});
        comment.setFocus();
        typed = () -> new Wish(
                sign.getSelection(),
                name.getText().strip(),
                comment.getText().strip(),
                path(file),
                open.getSelection());
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText("Export");
    }

    @Override
    protected void accept() {
        Wish wanted = typed.get();
        Exports.reportFormat(desk.catalog, wanted.file);
        if (wanted.sign && wanted.name.isEmpty()) {
            throw new InputException("a signature needs a name", "Give yours, or export the report unsigned");
        } else if (!new Exporter(desk).isFree(wanted.file) || !Choosers.mayWrite(wanted.file)) {
            throw new InputException("the file was not replaced", "Give another name");
        }
        order = Optional.of(wanted);
    }

    /** After any decision that is still being saved, and from the review as it is stored. */
    private void write(Wish wanted) {
        desk.activity.saving.submit(
                "",
                _ -> wanted.sign ? result.log.sign(wanted.name, wanted.comment) : result.log.state(),
                state -> {
                    desk.results.reviewChanged(result.listed, state);
                    desk.activity.exporting.run(
                            "Writing the report",
                            _ -> Exports.report(
                                    desk.catalog,
                                    result.after(state, study.contents().isStale(result.listed)),
                                    wanted.file),
                            () -> {
                                boolean unopened = wanted.open && !Program.launch(wanted.file.toString());
                                desk.activity.message.set(
                                        "Wrote " + wanted.file + (unopened ? ". No program is set to open it." : ""));
                            },
                            Problems.dialog("Cannot write the report"));
                },
                Problems.dialog("Cannot sign the report"));
    }
}
