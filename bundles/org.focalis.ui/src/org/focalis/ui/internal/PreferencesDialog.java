package org.focalis.ui.internal;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Parameter;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Preferences;
import org.focalis.ui.internal.state.Theme;
import org.focalis.ui.internal.widgets.Choosers;
import org.focalis.ui.internal.widgets.Form;
import org.focalis.ui.internal.widgets.Widgets;

/** The user's name, the theme, where new studies go, and how many cores analyses take. */
final class PreferencesDialog extends Form {
    private final Desk desk;
    private Supplier<Preferences.General> typed;

    PreferencesDialog(Desk desk) {
        super("Preferences", 560);
        this.desk = desk;
        this.typed = desk.preferences::general;
    }

    @Override
    protected void fill(Composite fields) {
        Preferences.General now = desk.preferences.general();
        Text name = field(fields, "Your name", now.reviewer(), "");
        note(fields, "It is stored with each mark and decision that you make, and reports name it.");
        Widgets.label(fields, "Theme");
        Combo theme = Widgets.choice(fields, "Theme", _ -> {});
        Widgets.offer(theme, List.of("Light", "Dark"), now.dark() ? 1 : 0);
        Text studies = pathField(
                fields, "Folder of new studies", now.studies(), () -> Choosers.folder("Where are new studies to go?"));
        Text threads = field(fields, "Threads", now.threads() == 0 ? "" : String.valueOf(now.threads()), "every core");
        typed = () -> {
            if (name.getText().isBlank()) {
                throw new InputException("decisions need a name", "Give yours");
            }
            return new Preferences.General(
                    name.getText().strip(),
                    theme.getSelectionIndex() == 1,
                    path(studies).toString(),
                    threads.getText().isBlank()
                            ? 0
                            : Parameter.whole("threads", 1, 1024, "").parse(threads.getText()));
        };
    }

    @Override
    protected void accept() {
        Preferences.General general = typed.get();
        desk.preferences.change(old -> old.with(general));
        desk.theme.update(new Theme(general.dark()));
    }
}
