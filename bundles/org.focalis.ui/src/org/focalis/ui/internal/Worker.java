package org.focalis.ui.internal;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.focalis.core.InputException;

/** Does work off the display thread, one piece at a time. Work that a newer piece has replaced is dropped. */
final class Worker {
    private final Display display = Display.getCurrent();
    private final ExecutorService thread = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().daemon().name("focalis-desktop-", 1).factory());
    private final AtomicLong latest = new AtomicLong();

    /** Both consumers run on the display thread. */
    <T> void submit(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        long ticket = latest.incrementAndGet();
        thread.execute(() -> {
            try {
                if (ticket == latest.get()) {
                    T result = work.get();
                    show(() -> done.accept(result), ticket);
                }
            } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
                show(() -> failed.accept(e), ticket);
            }
        });
    }

    void drop() {
        latest.incrementAndGet();
    }

    private void show(Runnable action, long ticket) {
        onDisplay(() -> {
            if (ticket == latest.get()) {
                action.run();
            }
        });
    }

    void onDisplay(Runnable action) {
        if (!display.isDisposed()) {
            display.asyncExec(action);
        }
    }

    static String explain(Throwable problem) {
        String text = problem instanceof InputException
                ? String.valueOf(problem.getMessage())
                : "an internal fault: " + problem;
        return text.matches("[a-z]+ .*") ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }
}
