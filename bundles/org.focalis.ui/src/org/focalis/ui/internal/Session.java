package org.focalis.ui.internal;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.focalis.core.InputException;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Row;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.engine.Catalog;
import org.focalis.engine.Engine;
import org.focalis.engine.Hypnograms;
import org.focalis.engine.Inputs;
import org.focalis.engine.Monitor;
import org.focalis.engine.Montaged;
import org.focalis.engine.Progress;
import org.focalis.engine.Recordings;
import org.focalis.engine.Request;

/** What the window shows. It belongs to the display thread; files are read and analyses run on another. */
@Creatable
@Singleton
public final class Session {
    /** A recording that is open, in the montage that is shown. */
    record Opened(
            Inputs inputs,
            Recording recorded,
            Montaged montaged,
            Optional<Hypnogram> hypnogram,
            List<String> warnings) {
        Header header() {
            return montaged.recording().header();
        }
    }

    /** @param done the share of the work that is done, while there is work */
    record Status(String text, OptionalDouble done, List<String> warnings) {}

    final Observable<Optional<Opened>> opened = new Observable<>(Optional.empty());
    final Observable<Optional<ShownResult>> result = new Observable<>(Optional.empty());
    /** The part of the result whose events are listed and drawn. */
    final Observable<Optional<ShownResult.Part>> events = new Observable<>(Optional.empty());

    final Observable<Optional<Row>> event = new Observable<>(Optional.empty());
    final Observable<Status> status = new Observable<>(new Status("", OptionalDouble.empty(), List.of()));

    private final List<String> skipped = new CopyOnWriteArrayList<>();
    private final Worker worker = new Worker();
    private final AtomicBoolean cancelled = new AtomicBoolean();

    final Catalog catalog = Catalog.installed(skipped::add);

    /** Keys reach the window's commands from its dialogs too. */
    boolean ready(Shell window) {
        return !busy() && Arrays.stream(window.getShells()).noneMatch(Shell::isVisible);
    }

    boolean busy() {
        return status.get().done().isPresent();
    }

    void cancel() {
        cancelled.set(true);
    }

    void open(Inputs inputs, Shell shell) {
        work(
                "Opening " + inputs.files().getFirst().getFileName(),
                () -> read(inputs),
                next -> {
                    Optional<Opened> previous = opened.get();
                    show(Optional.empty());
                    opened.set(Optional.of(next));
                    previous.ifPresent(old -> old.recorded.close());
                },
                problem -> {
                    MissingOption.answer(shell, inputs, problem).ifPresent(completed -> open(completed, shell));
                });
    }

    private Opened read(Inputs inputs) {
        Recording recorded = new Recordings(catalog).open(inputs);
        try {
            if (recorded.header().channels().isEmpty()) {
                throw new InputException(
                        inputs.files().getFirst(),
                        "it holds annotations but no signal",
                        "Open the recording that it belongs to");
            }
            List<String> warnings = new ArrayList<>();
            Optional<Hypnogram> hypnogram =
                    new Hypnograms(catalog).aligned(recorded.header(), inputs.scoring(), _ -> {}, warnings::add);
            return new Opened(inputs, recorded, Montaged.of(catalog, recorded, Optional.empty()), hypnogram, warnings);
        } catch (RuntimeException e) {
            recorded.close();
            throw e;
        }
    }

    void useMontage(String choice, Shell shell, Runnable then) {
        Opened current = opened.get().orElseThrow();
        work(
                "Deriving the montage",
                () -> new Opened(
                        current.inputs,
                        current.recorded,
                        Montaged.of(catalog, current.recorded, Optional.of(choice)),
                        current.hypnogram,
                        current.warnings),
                next -> {
                    opened.set(Optional.of(next));
                    then.run();
                },
                problem -> {
                    opened.set(Optional.of(current));
                    MessageDialog.openError(
                            shell,
                            "Cannot use this montage",
                            Worker.explain(problem).replace("&", "&&"));
                });
    }

    void run(Request request, Shell shell) {
        work(
                "Running " + request.analysis(),
                () -> ShownResult.load(new Engine(catalog).run(request, new RunMonitor())),
                next -> show(Optional.of(next)),
                problem -> {
                    if (!(problem instanceof CancellationException)) {
                        MessageDialog.openError(
                                shell,
                                "The analysis did not run",
                                Worker.explain(problem).replace("&", "&&"));
                    }
                });
    }

    /** Shows an event on the traces, in the montage that it was found in. */
    void select(Row row, Shell shell) {
        String montage =
                result.get().orElseThrow().outcome().result().provenance().montage();
        if (opened.get().orElseThrow().montaged.choice().equals(montage)) {
            event.set(Optional.of(row));
        } else if (!busy()) {
            useMontage(montage, shell, () -> event.set(Optional.of(row)));
        }
    }

    void showEvents(ShownResult.Part part) {
        event.set(Optional.empty());
        events.set(Optional.of(part));
    }

    private void show(Optional<ShownResult> next) {
        Optional<ShownResult> previous = result.get();
        event.set(Optional.empty());
        result.set(next);
        events.set(next.flatMap(shown -> shown.withEvents().stream().findFirst()));
        previous.ifPresent(old -> old.outcome().close());
    }

    private <T> void work(String title, Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        cancelled.set(false);
        status.set(new Status(title + "…", OptionalDouble.of(0), status.get().warnings));
        worker.submit(
                work,
                value -> {
                    done.accept(value);
                    rest();
                },
                problem -> {
                    rest();
                    failed.accept(problem);
                });
    }

    private void rest() {
        String text = opened.get()
                .map(Opened::header)
                .map(header -> (header.simulated() ? "Simulated " : "") + header.format() + ", "
                        + Words.count(header.channels().size(), "channel") + ", " + Numbers.duration(header.duration()))
                .orElse("");
        List<String> warnings = Stream.of(
                        skipped,
                        opened.get().map(Opened::warnings).orElse(List.of()),
                        opened.get().map(shown -> shown.header().warnings()).orElse(List.of()),
                        result.get()
                                .map(shown ->
                                        shown.outcome().result().provenance().warnings())
                                .orElse(List.of()))
                .flatMap(List::stream)
                .distinct()
                .toList();
        status.set(new Status(
                text
                        + result.get()
                                .map(shown ->
                                        ". Result saved in " + shown.outcome().folder())
                                .orElse(""),
                OptionalDouble.empty(),
                warnings));
    }

    /** Notices and warnings come with the result, so only progress is passed on. */
    private final class RunMonitor implements Monitor {
        private static final long PERIOD_NANOSECONDS = 100_000_000;

        private long last;

        @Override
        public void progress(String task, double done, Optional<Duration> left) {
            if (last == 0 || System.nanoTime() - last > PERIOD_NANOSECONDS) {
                last = System.nanoTime();
                worker.onDisplay(() -> status.set(new Status(
                        task + " " + Progress.words(done, left), OptionalDouble.of(done), status.get().warnings)));
            }
        }

        @Override
        public boolean cancelled() {
            return cancelled.get();
        }
    }
}
