package org.focalis.ui.internal.state;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.focalis.core.InputException;
import org.focalis.engine.Json;
import org.focalis.study.DurableFile;

/** Keeps the preferences. Each change is made to the file as it is then, since another window may have written it. */
public final class PreferenceFile {
    private static final Path FILE = Path.of(System.getProperty("user.home"), ".focalis", "preferences.json");

    public final Observable<Preferences> now;

    /** Why changes are not kept, if they are not. */
    public final Observable<List<String>> warnings = new Observable<>(List.of());

    private final Activity activity;

    PreferenceFile(Activity activity) {
        this.activity = activity;
        this.now = new Observable<>(orDefaults());
        change(UnaryOperator.identity());
    }

    private static Preferences read() {
        return Files.exists(FILE)
                ? Json.read(FILE, Preferences.class, Preferences.FORMAT_VERSION)
                : Preferences.defaults();
    }

    public static Preferences orDefaults() {
        try {
            return read();
        } catch (InputException e) {
            return Preferences.defaults();
        }
    }

    public void change(UnaryOperator<Preferences> change) {
        now.update(change.apply(now.get()));
        activity.saving.run(
                "",
                _ -> {
                    Preferences stored = read();
                    Preferences next = change.apply(stored);
                    if (!next.equals(stored)) {
                        DurableFile.replace(FILE, Json.text(next).getBytes(StandardCharsets.UTF_8));
                    }
                },
                () -> warnings.update(List.of()),
                problem -> warnings.update(
                        List.of("Preferences are not kept. " + Problems.explain(problem) + " Or delete that file.")));
    }

    public Preferences.General general() {
        return now.get().general();
    }
}
