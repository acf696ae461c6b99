package org.focalis.ui.internal.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.recording.Header;
import org.focalis.engine.Catalog;
import org.focalis.engine.Seizures;
import org.focalis.study.Contents;
import org.focalis.study.Mark;
import org.focalis.study.Markup;
import org.focalis.study.Notes;
import org.focalis.study.Source;
import org.focalis.study.Study;

/** The open study, and the recording of it that is shown. */
public final class Patient {
    public final Observable<Optional<Study>> study = new Observable<>(Optional.empty());
    public final Observable<Contents> contents = new Observable<>(Contents.empty(""));
    public final Observable<Optional<Shown>> shown = new Observable<>(Optional.empty());

    /** The shown recording's marks and annotations, by onset. */
    public final Observable<List<Mark>> marks = new Observable<>(List.of());

    /** As analyses take them. */
    public final Observable<List<Span>> seizures = new Observable<>(List.of());

    /** The recording that was last asked for, if its files were not found. */
    public final Observable<Optional<Source>> lost = new Observable<>(Optional.empty());

    private final Catalog catalog;
    private final Activity activity;

    /** They stay open with their study, so that nothing reads a closed file. Only the opening lane uses this. */
    private final Map<Source, Study.Found> files = new HashMap<>();

    /** Of the last request, which may still be under way. */
    private Optional<Source> wantedSource = Optional.empty();

    private Optional<String> wantedMontage = Optional.empty();

    /** Those of the last run, or of the result that the study opened with; none for the usual ones. */
    private List<String> seizureWords = List.of();

    Patient(Catalog catalog, Activity activity) {
        this.catalog = catalog;
        this.activity = activity;
    }

    public boolean isOpen(Study candidate) {
        return study.get().equals(Optional.of(candidate));
    }

    public List<String> seizureWords() {
        return seizureWords;
    }

    /** So that the overview shows the seizures that a run took. */
    public void takeForSeizures(List<String> words) {
        seizureWords = words;
        refreshMarks();
    }

    public boolean isWritable() {
        return study.get().filter(open -> open.readOnly().isEmpty()).isPresent();
    }

    /** The last study closes once its edits are saved. */
    public void switchTo(Optional<Study> next) {
        Optional<Study> last = study.get();
        if (!last.equals(next)) {
            wantedSource = Optional.empty();
            seizureWords = List.of();
            lost.set(Optional.empty());
            shown.set(Optional.empty());
            study.set(next);
            contents.set(next.map(Study::contents).orElse(Contents.empty("")));
            refreshMarks();
            activity.message.set("");
            activity.opening.run(
                    "",
                    _ -> {
                        files.values().forEach(found -> found.joined().close());
                        files.clear();
                    },
                    () -> {},
                    Problems.dialog("Cannot close the recording"));
            last.ifPresent(old ->
                    activity.saving.run("", _ -> old.close(), () -> {}, Problems.dialog("Cannot close the study")));
        }
    }

    /** On the opening lane. */
    Optional<Study.Found> find(Study in, Source source) {
        if (!files.containsKey(source)) {
            in.find(catalog, source).ifPresent(found -> files.put(source, found));
        }
        return Optional.ofNullable(files.get(source));
    }

    /** Shows the recording in the montage, unless that is shown already. */
    public void ensure(Source source, String montage, Runnable then) {
        if (shown.get()
                .filter(now ->
                        now.source().equals(source) && now.montaged().choice().equals(montage))
                .isPresent()) {
            then.run();
        } else {
            show(source, Optional.of(montage), false, then);
        }
    }

    /**
     * @param montage empty for the default
     * @param orDefault whether the default may stand in for a montage that does not fit
     */
    public void show(Source source, Optional<String> montage, boolean orDefault, Runnable then) {
        Study in = study.get().orElseThrow();
        wantedSource = Optional.of(source);
        wantedMontage = montage;
        activity.opening.submit(
                "Opening " + source.title(),
                _ -> find(in, source).map(found -> derive(in, found, montage, orDefault)),
                next -> {
                    if (isOpen(in)) {
                        lost.set(Optional.of(source).filter(_ -> next.isEmpty()));
                        shown.set(next);
                        refreshMarks();
                        next.ifPresent(_ -> then.run());
                    }
                },
                problem -> {
                    wantedSource = shown.get().map(Shown::source);
                    wantedMontage = shown.get().map(now -> now.montaged().choice());
                    lost.update(Optional.of(source).filter(_ -> shown.get().isEmpty()));
                    Problems.dialog("Cannot show the recording").accept(problem);
                });
    }

    private Shown derive(Study in, Study.Found found, Optional<String> montage, boolean orDefault) {
        try {
            return Shown.of(catalog, in, found, montage);
        } catch (InputException e) {
            if (!orDefault || montage.isEmpty()) {
                throw e;
            }
            return Shown.of(catalog, in, found, Optional.empty());
        }
    }

    /** Shows what the study holds now. */
    public void refresh() {
        Notes before = contents.get().notes();
        study.get().ifPresent(open -> contents.set(open.contents()));
        Notes after = contents.get().notes();
        refreshMarks();
        wantedSource.ifPresent(source -> {
            Markup was = before.of(source.id());
            Markup is = after.of(source.id());
            if (!before.implantation().equals(after.implantation())
                    || !was.hypnogram().equals(is.hypnogram())
                    || !was.dismissed().equals(is.dismissed())) {
                show(
                        source,
                        wantedMontage.or(
                                () -> shown.get().map(now -> now.montaged().choice())),
                        true,
                        () -> {});
            }
        });
    }

    private void refreshMarks() {
        Optional<Markup> markup =
                shown.get().map(now -> contents.get().notes().of(now.source().id()));
        Optional<Header> header = shown.get().map(now -> now.found().joined().header());
        seizures.update(
                header.map(now -> Seizures.find(markup.orElseThrow().applied(now), List.of(), seizureWords, _ -> {}))
                        .orElse(List.of()));
        marks.update(header.map(now -> markup.orElseThrow().all(now)).orElse(List.of()));
    }
}
