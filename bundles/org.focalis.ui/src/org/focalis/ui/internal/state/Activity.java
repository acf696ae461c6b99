package org.focalis.ui.internal.state;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.widgets.Display;
import org.focalis.engine.Monitor;
import org.focalis.engine.Progress;

/** The work that goes on behind the window, and what the status line says. */
public final class Activity {
    private static final long PERIOD_NANOSECONDS = 100_000_000;
    private static final int PATIENCE_SECONDS = 20;

    /** @param done from 0 to 1 */
    public record Task(String text, double done) {}

    /** The newest of the tasks under way. */
    public final Observable<Optional<Task>> task = new Observable<>(Optional.empty());

    /** What was last done. */
    public final Observable<String> message = new Observable<>("");

    /** What lies under the pointer. */
    public final Observable<String> readout = new Observable<>("");

    public final Lane opening = new Lane();

    /** Edits are saved in their order, and never wait for a file to open. */
    public final Lane saving = new Lane();

    public final Lane analysing = new Lane();
    public final Lane exporting = new Lane();

    private final Display display = Display.getCurrent();
    private final List<Running> running = new ArrayList<>();
    private boolean finished;

    /** Does its tasks one after another. */
    public final class Lane {
        private final ExecutorService thread = Worker.serial();

        public boolean busy() {
            return running.stream().anyMatch(work -> work.lane.equals(this));
        }

        /**
         * Both consumers run on the display thread.
         *
         * @param title empty for work that is over before it could be read
         */
        public <T> void submit(String title, Function<Monitor, T> work, Consumer<T> done, Consumer<Throwable> failed) {
            if (finished) {
                return;
            }
            Running entry = new Running(this, title);
            running.add(entry);
            show();
            thread.execute(() -> {
                Runnable outcome;
                try {
                    T result = work.apply(entry);
                    outcome = () -> done.accept(result);
                } catch (CancellationException e) {
                    outcome = () -> message.set("Cancelled.");
                } catch (RuntimeException | VirtualMachineError | LinkageError e) {
                    outcome = () -> failed.accept(e);
                }
                Runnable then = outcome;
                Worker.onDisplay(display, () -> {
                    running.remove(entry);
                    if (!finished) {
                        show();
                        then.run();
                    }
                });
            });
        }

        /** For work without a result. */
        public void run(String title, Consumer<Monitor> work, Runnable done, Consumer<Throwable> failed) {
            submit(
                    title,
                    monitor -> {
                        work.accept(monitor);
                        return title;
                    },
                    _ -> done.run(),
                    failed);
        }
    }

    private final class Running implements Monitor {
        final Lane lane;
        Task state;
        volatile boolean cancelled;
        private long last = System.nanoTime();

        Running(Lane lane, String title) {
            this.lane = lane;
            this.state = new Task(title.isEmpty() ? "" : title + "…", 0);
        }

        @Override
        public void progress(String step, double done, Optional<Duration> left) {
            if (System.nanoTime() - last > PERIOD_NANOSECONDS) {
                last = System.nanoTime();
                Worker.onDisplay(display, () -> {
                    state = new Task(step + " " + Progress.words(done, left), done);
                    show();
                });
            }
        }

        @Override
        public boolean cancelled() {
            return cancelled;
        }
    }

    private Optional<Running> shown() {
        return running.reversed().stream()
                .filter(work -> !work.state.text.isEmpty())
                .findFirst();
    }

    private void show() {
        task.update(shown().map(work -> work.cancelled ? new Task("Stopping…", work.state.done) : work.state));
    }

    /** Of the task that is shown. */
    public void cancel() {
        shown().ifPresent(work -> work.cancelled = true);
        show();
    }

    /** Once the window has closed: stops the analysis, and lets edits and exports reach the disk. */
    public void finish() {
        finished = true;
        running.forEach(work -> work.cancelled = true);
        try {
            for (Lane lane : List.of(saving, exporting, analysing)) {
                lane.thread.shutdown();
                lane.thread.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
