package org.focalis.ui.internal.state;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** Computes what a pane shows, off the display thread. Work that a newer piece has replaced is dropped. */
public final class Worker {
    private final Display display = Display.getCurrent();
    private final ExecutorService thread = serial();
    private final AtomicLong latest = new AtomicLong();

    /** Its work ends with the widget. */
    public static Worker of(Widget owner) {
        Worker worker = new Worker();
        owner.addDisposeListener(event -> worker.drop());
        return worker;
    }

    /** One thread, which ends when it has been idle for a while. */
    static ExecutorService serial() {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                1,
                1,
                30,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                Thread.ofPlatform().daemon().name("focalis-desktop-", 1).factory());
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    /** Both consumers run on the display thread. */
    public <T> void submit(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        long ticket = latest.incrementAndGet();
        thread.execute(() -> {
            try {
                if (ticket == latest.get()) {
                    T result = work.get();
                    show(() -> done.accept(result), ticket);
                }
            } catch (RuntimeException | VirtualMachineError | LinkageError e) {
                show(() -> failed.accept(e), ticket);
            }
        });
    }

    public void drop() {
        latest.incrementAndGet();
    }

    private void show(Runnable action, long ticket) {
        onDisplay(display, () -> {
            if (ticket == latest.get()) {
                action.run();
            }
        });
    }

    static void onDisplay(Display display, Runnable action) {
        try {
            display.asyncExec(action);
        } catch (SWTException closed) {
            // The window has closed, so there is nobody to show it to.
        }
    }
}
