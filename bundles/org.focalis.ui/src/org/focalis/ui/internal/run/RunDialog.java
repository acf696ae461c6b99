package org.focalis.ui.internal.run;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Preset;
import org.focalis.engine.CommandText;
import org.focalis.engine.Contribution;
import org.focalis.engine.Engine;
import org.focalis.engine.Request;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Worker;
import org.focalis.ui.internal.widgets.Form;
import org.focalis.ui.internal.widgets.Widgets;

/** Chooses an analysis and its settings. The engine checks them as they are typed, as it would at the run's start. */
final class RunDialog extends org.eclipse.jface.dialogs.Dialog {
    private static final int TYPING_PAUSE_MILLISECONDS = 250;

    /** What each analysis last ran with since the start, and which ran last. */
    private static final SequencedMap<String, Map<String, String>> LAST = new LinkedHashMap<>();

    private final Desk desk;
    private final Runs.Ground ground;
    private final List<Contribution<Analysis>> analyses;
    private Optional<Body> body = Optional.empty();
    private Optional<Runs.Wish> checked = Optional.empty();

    RunDialog(Desk desk, Runs.Ground ground) {
        super(Problems.window());
        this.desk = desk;
        this.ground = ground;
        this.analyses = desk.catalog.analyses();
    }

    Optional<Runs.Wish> ask() {
        Optional<Runs.Wish> wish = open() == OK ? checked : Optional.empty();
        wish.ifPresent(made -> LAST.putLast(made.analysis(), made.settings()));
        wish.ifPresent(made -> desk.patient.takeForSeizures(made.selection().seizureWords()));
        return wish;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return new Point(900, Math.min(860, getShell().getMonitor().getClientArea().height - 70));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Run an analysis");
        Composite area = Widgets.fill(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(area);
        body = Optional.of(new Body(area));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText("Run");
        body.ifPresent(Body::choose);
    }

    private final class Body {
        private final Combo analysis;
        private final Combo presets;
        private final ScrolledComposite scroller;
        private final SelectionForm selection;
        private final Label verdict;
        private final Text command;
        private final Worker worker;
        private final Runnable check = this::check;
        private Optional<ParameterForm> parameters = Optional.empty();

        Body(Composite area) {
            Composite top = Widgets.row(area, 5);
            Widgets.label(top, "Analysis");
            analysis = Widgets.choice(top, "Analysis", _ -> choose());
            ((GridData) analysis.getLayoutData()).widthHint = 260;
            List<String> ids = analyses.stream().map(Contribution::id).toList();
            Widgets.offer(
                    analysis,
                    analyses.stream()
                            .map(one -> one.instance().declaration().title() + " (" + one.id() + ")")
                            .toList(),
                    Math.max(
                            0,
                            ids.indexOf(
                                    LAST.isEmpty()
                                            ? Runs.LOCALISE
                                            : LAST.lastEntry().getKey())));
            Widgets.label(top, "Preset");
            presets = Widgets.choice(
                    top,
                    "Preset",
                    index -> parameters.ifPresent(
                            form -> form.set(presets().get(index).values())));
            Widgets.button(top, "Save as…", this::savePreset)
                    .setToolTipText("Keep these parameters as a preset of your own");
            scroller = Widgets.fill(new ScrolledComposite(area, SWT.V_SCROLL | SWT.BORDER));
            scroller.setScrollbarsMode(SWT.NONE);
            scroller.setExpandHorizontal(true);
            scroller.setExpandVertical(true);
            scroller.setShowFocusedControl(true);
            scroller.addListener(SWT.Resize, event -> fit());
            selection = new SelectionForm(area, desk, this::changed);
            verdict = Widgets.prose(Widgets.row(area, 1), "");
            ((GridData) verdict.getLayoutData()).heightHint = 2 * verdict.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 2;
            Composite line = Widgets.row(area, 2);
            command = Widgets.wide(new Text(line, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.MULTI | SWT.V_SCROLL));
            command.setToolTipText("The same run as a command");
            command.setFont(JFaceResources.getResources()
                    .create(FontDescriptor.createFrom(JFaceResources.getTextFont())
                            .increaseHeight(-1)));
            ((GridData) command.getLayoutData()).heightHint = 3 * command.getLineHeight();
            Widgets.button(line, "Copy command", () -> {
                command.selectAll();
                command.copy();
            });
            worker = Worker.of(area);
        }

        private Contribution<Analysis> chosen() {
            return analyses.get(analysis.getSelectionIndex());
        }

        /** The defaults, the analysis's own, then the user's. */
        private List<Preset> presets() {
            return Stream.of(
                            List.of(new Preset("Defaults", Map.of())),
                            chosen().instance().declaration().presets(),
                            desk.preferences.now.get().presets().getOrDefault(chosen().id(), List.of()))
                    .flatMap(List::stream)
                    .toList();
        }

        private void savePreset() {
            InputDialog dialog = new InputDialog(
                    getShell(),
                    "Save a preset",
                    "Its name. To remove a preset of yours, save the defaults under its name.",
                    "",
                    text -> text.isBlank() ? "" : null);
            if (dialog.open() == InputDialog.OK) {
                String id = chosen().id();
                Preset preset = new Preset(
                        dialog.getValue().strip(), parameters.orElseThrow().values());
                desk.preferences.change(old -> old.with(id, preset));
                changed();
            }
        }

        void choose() {
            Declaration declaration = chosen().instance().declaration();
            parameters = Optional.empty();
            selection.suit(declaration);
            Arrays.stream(scroller.getChildren()).forEach(Control::dispose);
            Composite content = new Composite(scroller, SWT.NONE);
            GridLayoutFactory.fillDefaults()
                    .numColumns(4)
                    // GTK draws the scroll bar over the right edge.
                    .extendedMargins(8, 20, 6, 6)
                    .spacing(8, 3)
                    .applyTo(content);
            Label method = Widgets.prose(
                    content,
                    declaration.method()
                            + (declaration.citations().isEmpty()
                                    ? ""
                                    : " (" + String.join("; ", declaration.citations()) + ")"));
            ((GridData) method.getLayoutData()).horizontalSpan = 4;
            List<Contribution<Analysis>> involved;
            try {
                involved = new Engine(desk.catalog).involved(chosen().id());
            } catch (InputException e) {
                // The check says which analysis is missing.
                involved = List.of(chosen());
            }
            ParameterForm form = new ParameterForm(content, involved, this::changed);
            form.set(LAST.getOrDefault(chosen().id(), Map.of()));
            parameters = Optional.of(form);
            scroller.setContent(content);
            fit();
            changed();
        }

        private void fit() {
            if (scroller.getContent() != null && !scroller.getContent().isDisposed()) {
                scroller.setMinHeight(scroller.getContent()
                        .computeSize(Math.max(300, scroller.getClientArea().width), SWT.DEFAULT)
                        .y);
            }
        }

        private void changed() {
            parameters.ifPresent(form -> {
                worker.drop();
                checked = Optional.empty();
                getButton(OK).setEnabled(false);
                Widgets.offer(
                        presets,
                        presets().stream().map(Preset::name).toList(),
                        presets().stream().map(Preset::values).toList().lastIndexOf(form.values()));
                analysis.getDisplay().timerExec(TYPING_PAUSE_MILLISECONDS, check);
            });
        }

        private void check() {
            if (analysis.isDisposed()) {
                return;
            }
            try {
                Runs.Wish wish = new Runs.Wish(
                        chosen().id(),
                        selection.selection(),
                        parameters.orElseThrow().values(),
                        selection.seed());
                worker.submit(
                        () -> {
                            Request request = ground.request(wish, ground.place(wish));
                            // A command must not write into the study, which would not know of its result.
                            Request outside = new Request(
                                    request.analysis(),
                                    request.inputs(),
                                    request.selection(),
                                    request.settings(),
                                    request.seed(),
                                    request.threads(),
                                    new Request.Output(
                                            Path.of(ground.place(wish).name()), false, true));
                            // The study's hypnogram was aligned when it was added.
                            String notices = new Engine(desk.catalog)
                                    .rehearse(request).stream()
                                            .map(notice -> notice.startsWith("Hypnogram: starts")
                                                    ? "With the hypnogram."
                                                    : notice)
                                            .collect(Collectors.joining(" "));
                            return Map.entry(notices, CommandText.of(outside));
                        },
                        answer -> {
                            checked = Optional.of(wish);
                            say(Problems.plain(answer.getKey()), answer.getValue());
                        },
                        problem -> say(Problems.explain(problem), ""));
            } catch (InputException e) {
                say(Problems.explain(e), "");
            }
        }

        private void say(String words, String line) {
            verdict.setText(Problems.literal(words));
            verdict.setToolTipText(verdict.getText());
            verdict.setForeground(checked.isPresent() ? null : Form.alarm(verdict));
            command.setText(line);
            getButton(OK).setEnabled(checked.isPresent());
        }
    }
}
