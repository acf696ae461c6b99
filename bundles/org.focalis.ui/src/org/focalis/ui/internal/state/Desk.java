package org.focalis.ui.internal.state;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.widgets.Event;
import org.focalis.core.result.Result;
import org.focalis.engine.Catalog;

/** All that the window shows. It belongs to the display thread; files are read and analyses run on others. */
@Creatable
@Singleton
public final class Desk {
    /** The bundles and extensions that could not be loaded. */
    public final List<String> skipped = new CopyOnWriteArrayList<>();

    public final Catalog catalog = Catalog.installed(skipped::add);
    public final Activity activity = new Activity();
    public final PreferenceFile preferences = new PreferenceFile(activity);
    public final Observable<Theme> theme =
            new Observable<>(new Theme(preferences.general().dark()));

    /** The pane that was last asked to the front. */
    public final Observable<Pane> front = new Observable<>(Pane.TRACES);

    public final Patient patient = new Patient(catalog, activity);
    public final History history = new History(patient, activity);
    public final Viewer viewer = new Viewer(patient, preferences);
    public final Results results = new Results(catalog, activity, patient);
    public final Reviewer reviewer = new Reviewer(activity, patient, viewer, results, history, preferences, front);
    /** The cohort that was last opened; each gets a window of its own. */
    public final Observable<Optional<Result>> cohort = new Observable<>(Optional.empty());

    public final List<Command> commands = new ArrayList<>();

    /** Gives a key of the traces or the review to its command. */
    public void press(Event event) {
        commands.stream()
                .filter(command -> command.matches(event) && command.enabled().getAsBoolean())
                .findFirst()
                .ifPresent(command -> {
                    event.doit = false;
                    command.action().run();
                });
    }

    /** Notes where the user is, for the next time that this study is opened. */
    public void remember() {
        patient.study
                .get()
                .ifPresent(study -> patient.shown.get().ifPresent(shown -> {
                    Preferences.Recent recent = new Preferences.Recent(
                            study.folder().toString(),
                            patient.contents.get().name(),
                            shown.source().id(),
                            shown.montaged().choice(),
                            viewer.place.get().onset(),
                            results.current
                                    .get()
                                    .map(result -> result.listed.name())
                                    .orElse(""));
                    preferences.change(old -> old.with(recent));
                }));
    }
}
