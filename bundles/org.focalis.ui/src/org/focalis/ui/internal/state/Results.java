package org.focalis.ui.internal.state;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.engine.Catalog;
import org.focalis.engine.SavedResult;
import org.focalis.study.Contents;
import org.focalis.study.ReviewLog;
import org.focalis.study.Source;
import org.focalis.study.Study;
import org.focalis.study.StudyResults;

/** The study's results, and those of them that are open. */
public final class Results {
    public record Entry(Contents.Listed listed, String made) {}

    public final Observable<List<Entry>> entries = new Observable<>(List.of());

    /** The one on the traces, in the review and in the report. Each of the three is set again when its review has changed it. */
    public final Observable<Optional<OpenResult>> current = new Observable<>(Optional.empty());

    public final Observable<Optional<OpenResult>> left = new Observable<>(Optional.empty());
    public final Observable<Optional<OpenResult>> right = new Observable<>(Optional.empty());

    private final Catalog catalog;
    private final Activity activity;
    private final Patient patient;
    private final Worker lister = new Worker();

    /** Each with the worker that makes it follow its review. */
    private final Map<OpenResult, Worker> open = new HashMap<>();

    Results(Catalog catalog, Activity activity, Patient patient) {
        this.catalog = catalog;
        this.activity = activity;
        this.patient = patient;
        patient.study.listen(_ -> {
            entries.set(List.of());
            slots().forEach(slot -> put(slot, Optional.empty()));
        });
        patient.contents.listen(this::follow);
    }

    public static String title(Contents.Listed listed) {
        return listed.name().replaceFirst("-(\\d+)$", " #$1");
    }

    private List<Observable<Optional<OpenResult>>> slots() {
        return List.of(current, left, right);
    }

    private void follow(Contents contents) {
        lister.drop();
        patient.study
                .get()
                .map(StudyResults::new)
                .ifPresent(stored -> lister.submit(
                        () -> stored.finished().stream()
                                .map(listed -> entry(stored, listed))
                                .toList(),
                        entries::update,
                        Problems.dialog("Cannot list the results")));
        slots().stream()
                .filter(slot -> slot.get()
                        .filter(result -> !contents.results().contains(result.listed))
                        .isPresent())
                .forEach(slot -> put(slot, Optional.empty()));
        for (OpenResult result : List.copyOf(open.keySet())) {
            if (result.stale != contents.isStale(result.listed)) {
                result.stale = !result.stale;
                recompute(result, result.state);
            }
        }
    }

    private static Entry entry(StudyResults stored, Contents.Listed listed) {
        try {
            Instant made =
                    Instant.parse(SavedResult.provenance(stored.folder(listed)).created());
            return new Entry(
                    listed,
                    DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.ROOT)
                            .format(made.atZone(ZoneId.systemDefault())));
        } catch (InputException | DateTimeException e) {
            return new Entry(listed, "cannot be read");
        }
    }

    private Optional<OpenResult> opened(Contents.Listed listed) {
        return open.keySet().stream()
                .filter(result -> result.listed.equals(listed))
                .findFirst();
    }

    public void open(Contents.Listed listed, Observable<Optional<OpenResult>> slot, Runnable then) {
        Study study = patient.study.get().orElseThrow();
        if (opened(listed).isPresent()) {
            put(slot, opened(listed));
            then.run();
            return;
        }
        activity.opening.submit(
                "Opening the result",
                _ -> {
                    Source source = study.contents()
                            .source(listed.recording())
                            .orElseThrow(() -> new InputException(
                                    study.folder(),
                                    "it lists a result of a recording that it does not have",
                                    "Restore study.json from a backup"));
                    return new OpenResult(
                            catalog,
                            study,
                            listed,
                            patient.find(study, source)
                                    .orElseThrow(() -> new InputException(
                                            "the recording " + source.title() + " is not where it was",
                                            "Choose it in the Study pane, and locate it")));
                },
                result -> {
                    // It may have been asked for twice.
                    if (opened(listed).isPresent() || !patient.isOpen(study)) {
                        result.saved.close();
                    } else {
                        open.put(result, new Worker());
                    }
                    if (patient.isOpen(study)) {
                        put(slot, opened(listed));
                        follow(patient.contents.get());
                        then.run();
                    }
                },
                Problems.dialog("Cannot open the result"));
    }

    public void put(Observable<Optional<OpenResult>> slot, Optional<OpenResult> result) {
        slot.update(result);
        for (OpenResult unused : List.copyOf(open.keySet())) {
            if (slots().stream().noneMatch(other -> other.get().equals(Optional.of(unused)))) {
                Objects.requireNonNull(open.remove(unused)).drop();
                // After any export that still reads it.
                activity.exporting.run(
                        "", _ -> unused.saved.close(), () -> {}, Problems.dialog("Cannot close the result"));
            }
        }
    }

    /** Lets the rates, the area and the consensus follow. */
    public void reviewChanged(Contents.Listed listed, ReviewLog.State state) {
        opened(listed).ifPresent(result -> recompute(result, state));
    }

    private void recompute(OpenResult result, ReviewLog.State state) {
        result.state = state;
        boolean stale = result.stale;
        Objects.requireNonNull(open.get(result))
                .submit(
                        () -> result.after(state, stale),
                        reviewed -> {
                            result.reviewed = reviewed;
                            slots().stream()
                                    .filter(slot -> slot.get().equals(Optional.of(result)))
                                    .forEach(slot -> slot.set(slot.get()));
                        },
                        Problems.dialog("The rates shown do not follow the review"));
    }
}
