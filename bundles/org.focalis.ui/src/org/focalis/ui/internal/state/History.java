package org.focalis.ui.internal.state;

import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.focalis.study.Markup;
import org.focalis.study.Notes;
import org.focalis.study.Study;

/** Makes edits, and takes them back. An edit shows only once it is saved. */
public final class History {
    private final Patient patient;
    private final Activity activity;

    /** Only the saving lane changes the two, so an undo always meets the edit before it, however fast it follows. */
    private final Deque<Step> done = new ConcurrentLinkedDeque<>();

    private final Deque<Step> undone = new ConcurrentLinkedDeque<>();

    /** Work for the saving lane. Each direction gives what the display thread is to do once it is saved. */
    record Step(Study study, String title, Supplier<Runnable> forward, Supplier<Runnable> back) {}

    History(Patient patient, Activity activity) {
        this.patient = patient;
        this.activity = activity;
    }

    /** @param title completes "Saved: ..." */
    public void edit(String title, UnaryOperator<Notes> change) {
        perform(study -> {
            Notes before = study.contents().notes();
            Notes after = change.apply(before);
            return new Step(study, title, () -> restore(study, after), () -> restore(study, before));
        });
    }

    /** Of the recording that is shown. */
    public void editMarkup(String title, UnaryOperator<Markup> change) {
        patient.shown
                .get()
                .ifPresent(
                        shown -> edit(title, notes -> notes.with(shown.source().id(), change)));
    }

    private Runnable restore(Study study, Notes notes) {
        study.change(contents -> contents.withNotes(notes));
        return patient::refresh;
    }

    void perform(Function<Study, Step> make) {
        save(study -> {
            Step step = make.apply(study);
            Runnable show = step.forward.get();
            done.removeIf(old -> !old.study.equals(study));
            done.push(step);
            undone.clear();
            return said(show, "Saved: " + step.title + ".");
        });
    }

    public boolean canUndo() {
        return activity.saving.busy() || top(done, patient.study.get()).isPresent();
    }

    public boolean canRedo() {
        return activity.saving.busy() || top(undone, patient.study.get()).isPresent();
    }

    private static Optional<Step> top(Deque<Step> steps, Optional<Study> study) {
        return Optional.ofNullable(steps.peek()).filter(step -> study.equals(Optional.of(step.study)));
    }

    public void undo() {
        move(done, undone, Step::back, "Undone: ");
    }

    public void redo() {
        move(undone, done, Step::forward, "Done again: ");
    }

    private void move(Deque<Step> from, Deque<Step> to, Function<Step, Supplier<Runnable>> direction, String words) {
        save(study -> top(from, Optional.of(study))
                .map(step -> {
                    Runnable show = direction.apply(step).get();
                    to.push(from.pop());
                    return said(show, words + step.title + ".");
                })
                .orElse(() -> {}));
    }

    private Runnable said(Runnable show, String message) {
        return () -> {
            show.run();
            activity.message.set(message);
        };
    }

    private void save(Function<Study, Runnable> work) {
        patient.study
                .get()
                .ifPresent(study -> activity.saving.submit(
                        "",
                        _ -> work.apply(study),
                        show -> {
                            if (patient.isOpen(study)) {
                                show.run();
                            }
                        },
                        Problems.dialog("The change was not made")));
    }
}
