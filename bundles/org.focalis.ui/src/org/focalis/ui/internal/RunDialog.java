package org.focalis.ui.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;
import org.focalis.core.io.Companions;
import org.focalis.engine.Contribution;
import org.focalis.engine.Engine;
import org.focalis.engine.Request;
import org.focalis.engine.Selection;

/** Chooses an analysis and its settings. The form is made from the analysis's declaration. */
final class RunDialog extends TitleAreaDialog {

    private final Session.Opened opened;
    private final List<Contribution<Analysis>> analyses;
    private final Map<String, Supplier<String>> settings = new LinkedHashMap<>();
    private final Map<Field, Text> fields = new EnumMap<>(Field.class);
    private Contribution<Analysis> chosen;
    private Optional<Request> request = Optional.empty();

    private enum Field {
        CHANNELS("Channels", "all; or A1-A2,B*"),
        FROM("From", "the start; or seconds, or 23:15:00"),
        TO("To", "the end"),
        STAGES("Sleep stages", "all; or N2,N3"),
        INTERVALS("Intervals", "all the time; or 6x300"),
        FOLDER("Result folder", "");

        final String label;
        final String hint;

        Field(String label, String hint) {
            this.label = label;
            this.hint = hint;
        }
    }

    RunDialog(Shell shell, Session session) {
        super(shell);

        this.opened = session.opened.get().orElseThrow();
        this.analyses = session.catalog.analyses();
        this.chosen = analyses.stream()
                .filter(analysis -> analysis.id().equals("localise"))
                .findFirst()
                .orElse(analyses.getFirst());
        setHelpAvailable(false);
        setTitleImage(Branding.images("aboutImage")[0]);
    }

    Optional<Request> ask() {
        open();
        return request;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return new Point(760, 690);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Run an analysis");
        Composite area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        GridLayoutFactory.swtDefaults().numColumns(4).margins(10, 8).applyTo(area);
        new Label(area, SWT.NONE).setText("Analysis");
        Combo choice = new Combo(area, SWT.READ_ONLY);
        choice.setItems(analyses.stream()
                .map(analysis -> analysis.instance().declaration().title() + " (" + analysis.id() + ")")
                .toArray(String[]::new));
        choice.select(analyses.indexOf(chosen));
        GridDataFactory.fillDefaults().span(3, 1).grab(true, false).applyTo(choice);
        ScrolledComposite form = new ScrolledComposite(area, SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(4, 1)
                .grab(true, true)
                .hint(SWT.DEFAULT, 100)
                .applyTo(form);
        form.setExpandHorizontal(true);
        form.setExpandVertical(true);
        form.addListener(SWT.Resize, event -> fit(form));
        for (Field field : Field.values()) {
            new Label(area, SWT.NONE).setText(field.label);
            Text text = new Text(area, SWT.BORDER);
            text.setMessage(field.hint);
            GridDataFactory.fillDefaults()
                    .span(field == Field.CHANNELS || field == Field.FOLDER ? 3 : 1, 1)
                    .grab(true, false)
                    .applyTo(text);
            fields.put(field, text);
        }
        choice.addListener(SWT.Selection, event -> {
            chosen = analyses.get(choice.getSelectionIndex());
            fill(form);
        });
        fill(form);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Run", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    private void fill(ScrolledComposite form) {
        Declaration declaration = chosen.instance().declaration();
        setTitle(declaration.title());
        setMessage(
                "Runs in the montage that the traces show: " + opened.montaged().choice() + ".");
        setErrorMessage(null);
        settings.clear();
        Arrays.stream(form.getChildren()).forEach(Control::dispose);
        Composite content = new Composite(form, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(4).applyTo(content);
        prose(content, declaration.method(), 4);
        declaration.parameters().forEach(parameter -> row(content, parameter));
        form.setContent(content);
        fit(form);
        String name = Companions.baseName(opened.inputs().files().getFirst()) + "-" + chosen.id();
        text(Field.FOLDER)
                .setText(Engine.unusedFolder(Path.of(System.getProperty("user.home"), "Focalis", name))
                        .toString());
    }

    private static void fit(ScrolledComposite form) {
        if (form.getContent() != null) {
            form.setMinHeight(form.getContent().computeSize(Math.max(300, form.getClientArea().width), SWT.DEFAULT).y);
        }
    }

    private void row(Composite content, Parameter<?> parameter) {
        new Label(content, SWT.NONE).setText(parameter.name());
        List<String> options = switch (parameter.domain()) {
            case Domain.Choice choice -> choice.options();
            case Domain.Flag _ -> List.of("true", "false");
            default -> List.of();
        };
        Control editor;
        if (options.isEmpty()) {
            Text text = new Text(content, SWT.BORDER);
            text.setText(parameter.defaultText());
            settings.put(parameter.name(), text::getText);
            editor = text;
        } else {
            Combo combo = new Combo(content, SWT.READ_ONLY);
            combo.setItems(options.toArray(String[]::new));
            combo.setText(parameter.defaultText());
            settings.put(parameter.name(), combo::getText);
            editor = combo;
        }
        editor.setToolTipText("Give " + parameter.domain().description() + ".");
        editor.addListener(SWT.Modify, event -> validate());
        GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(editor);
        new Label(content, SWT.NONE).setText(parameter.unit());
        prose(content, parameter.help(), 1);
    }

    private static void prose(Composite content, String text, int span) {
        Label label = new Label(content, SWT.WRAP);
        label.setText(text.replace("&", "&&"));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .span(span, 1)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(label);
    }

    private boolean validate() {
        try {
            Settings.of(chosen.instance().declaration().parameters(), typed());
            setErrorMessage(null);
            return true;
        } catch (InputException e) {
            setErrorMessage(Worker.explain(e));
            return false;
        }
    }

    private Map<String, String> typed() {
        return settings.entrySet().stream()
                .filter(entry -> !entry.getValue().get().isBlank())
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().get()));
    }

    private Text text(Field field) {
        return Objects.requireNonNull(fields.get(field));
    }

    private Optional<String> given(Field field) {
        return Optional.of(text(field).getText().strip()).filter(text -> !text.isEmpty());
    }

    @Override
    protected void okPressed() {
        if (given(Field.FOLDER).isEmpty()) {
            setErrorMessage("Name a folder for the result.");
        } else if (validate()) {
            List<String> channels = given(Field.CHANNELS)
                    .map(text -> List.of(text.split(",", 0)))
                    .orElse(List.of());
            Selection selection = new Selection(
                    Optional.of(opened.montaged().choice()),
                    channels,
                    given(Field.FROM),
                    given(Field.TO),
                    List.of(),
                    given(Field.STAGES).map(text -> List.of(text.split(",", 0))).orElse(List.of()),
                    given(Field.INTERVALS));
            Request.Output output =
                    new Request.Output(Path.of(given(Field.FOLDER).orElseThrow()), false, true);
            request = Optional.of(new Request(
                    chosen.id(),
                    opened.inputs(),
                    selection,
                    typed(),
                    0,
                    Runtime.getRuntime().availableProcessors(),
                    output));
            super.okPressed();
        }
    }
}
