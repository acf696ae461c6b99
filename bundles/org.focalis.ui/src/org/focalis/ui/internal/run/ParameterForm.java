package org.focalis.ui.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Parameter;
import org.focalis.engine.Contribution;
import org.focalis.ui.internal.widgets.Choosers;
import org.focalis.ui.internal.widgets.Form;
import org.focalis.ui.internal.widgets.Widgets;

/** A field for each parameter of an analysis and of those that it runs, made from their declarations. */
public final class ParameterForm {
    private final Map<String, Field> fields = new LinkedHashMap<>();

    private record Field(Parameter<?> parameter, Supplier<String> text, Consumer<String> set) {}

    /**
     * @param content has four columns
     * @param involved the analysis itself comes first
     */
    ParameterForm(Composite content, List<Contribution<Analysis>> involved, Runnable changed) {
        for (Contribution<Analysis> analysis : involved) {
            Declaration declaration = analysis.instance().declaration();
            if (!declaration.parameters().isEmpty()) {
                heading(content, declaration.title() + " (" + analysis.id() + ")");
            }
            for (Parameter<?> parameter : declaration.parameters()) {
                String key = (analysis.equals(involved.getFirst()) ? "" : analysis.id() + ".") + parameter.name();
                fields.put(key, field(content, key, parameter, changed));
            }
        }
    }

    /** @param content has four columns */
    public static ParameterForm of(Composite content, List<Parameter<?>> parameters) {
        ParameterForm form = new ParameterForm(content, List.of(), () -> {});
        parameters.forEach(
                parameter -> form.fields.put(parameter.name(), field(content, parameter.name(), parameter, () -> {})));
        return form;
    }

    static void heading(Composite content, String text) {
        Label heading = Widgets.label(content, text);
        heading.setFont(Widgets.bold());
        GridDataFactory.fillDefaults()
                .span(4, 1)
                .indent(0, 6)
                .hint(200, SWT.DEFAULT)
                .applyTo(heading);
    }

    private static Field field(Composite content, String key, Parameter<?> parameter, Runnable changed) {
        Widgets.label(content, parameter.name().replace('_', ' '));
        List<String> options = switch (parameter.domain()) {
            case Domain.Choice choice -> choice.options();
            case Domain.Flag _ -> List.of("true", "false");
            default -> List.of();
        };
        Control editor;
        Field field;
        if (options.isEmpty()) {
            Text text = new Text(content, SWT.BORDER);
            editor = text;
            field = new Field(parameter, text::getText, text::setText);
        } else {
            Combo combo = new Combo(content, SWT.READ_ONLY);
            combo.setItems(Stream.concat(
                            Stream.of("").filter(_ -> parameter.defaultValue().isEmpty()), options.stream())
                    .toArray(String[]::new));
            editor = combo;
            field = new Field(parameter, combo::getText, combo::setText);
        }
        field.set.accept(parameter.defaultText());
        editor.setToolTipText(key + ": " + parameter.domain().description());
        editor.addListener(SWT.Modify, event -> {
            String typed = field.text.get().strip();
            editor.setForeground(
                    typed.isEmpty() || parameter.domain().parse(typed).isPresent() ? null : Form.alarm(content));
            changed.run();
        });
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(110, SWT.DEFAULT)
                .applyTo(editor);
        if (parameter.domain() instanceof Domain.InputFile) {
            Widgets.link(
                    content,
                    "Browse…",
                    () -> Choosers.file(parameter.name()).ifPresent(file -> field.set.accept(file.toString())));
        } else {
            Widgets.label(content, parameter.unit());
        }
        Widgets.prose(content, parameter.help());
        return field;
    }

    /** Those that differ from their defaults, as {@code --set} takes them. */
    public Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        fields.forEach((key, field) -> {
            String text = field.text.get().strip();
            if (!text.isEmpty() && !text.equals(field.parameter.defaultText())) {
                values.put(key, text);
            }
        });
        return values;
    }

    /** The others get their defaults. */
    void set(Map<String, String> values) {
        fields.forEach((key, field) -> field.set.accept(values.getOrDefault(key, field.parameter.defaultText())));
    }
}
