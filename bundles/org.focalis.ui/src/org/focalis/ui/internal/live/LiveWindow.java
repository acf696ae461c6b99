package org.focalis.ui.internal.live;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.focalis.acquisition.Live;
import org.focalis.acquisition.Recorder;
import org.focalis.core.io.Words;
import org.focalis.engine.Monitor;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Opener;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.widgets.Form;
import org.focalis.ui.internal.widgets.Widgets;

/** A recording under way. The window only looks at it, so a slow screen costs no sample. */
final class LiveWindow implements Monitor {
    private static final int FRAME_MILLISECONDS = 100;
    private static final List<Integer> HEIGHTS = List.of(50, 100, 200, 500, 1000, 2000, 5000);

    private final Desk desk;
    private final Live.Wish wish;
    private final Live live;
    private volatile boolean stopping;
    private volatile String warning = "";
    private volatile Optional<String> ending = Optional.empty();

    LiveWindow(Desk desk, Live.Wish wish) {
        this.desk = desk;
        this.wish = wish;
        this.live = new Live(desk.catalog, wish, this);
    }

    void open() {
        Shell shell = new Shell(Display.getCurrent(), SWT.SHELL_TRIM);
        shell.setText("Live: " + wish.target().getFileName());
        Widgets.column(shell);
        Composite top = Widgets.row(shell, 5);
        Label status = Widgets.prose(top, "");
        Label state = Widgets.label(top, "");
        state.setFont(Widgets.bold());
        LiveTraces traces = new LiveTraces(shell, desk, live);
        Combo height = Widgets.choice(top, "Gain", index -> traces.microvolts = HEIGHTS.get(index));
        Widgets.offer(
                height,
                HEIGHTS.stream().map(value -> value + " µV a row, + up").toList(),
                HEIGHTS.indexOf(traces.microvolts));
        GridDataFactory.swtDefaults().applyTo(height);
        Button stop = Widgets.button(top, "Stop", () -> stopping = true);
        Button review = Widgets.button(top, "Open the recording", () -> {
            shell.dispose();
            new Opener(desk).open(List.of(wish.target()));
        });
        Label problem = Widgets.prose(Widgets.row(shell, 1), "");
        problem.setForeground(Form.alarm(problem));
        shell.addListener(
                SWT.Close,
                event -> event.doit = ending.isPresent()
                        || MessageDialog.openConfirm(
                                shell, "Stop recording?", "Closing this window ends the recording."));
        Thread recording = Thread.ofPlatform().name("focalis-recording").start(this::record);
        shell.addDisposeListener(event -> {
            stopping = true;
            Runtime.getRuntime().addShutdownHook(new Thread(() -> await(recording)));
        });
        repeat(shell, () -> {
            Recorder.Status now = live.status();
            Widgets.say(
                    status,
                    (ending.isPresent() ? "Stopped. " : now.connected() ? "Recording. " : "Connecting. ")
                            + (ending.isPresent() && now.samples() == 0 ? "Nothing was written." : now.words()));
            Widgets.say(
                    state,
                    live.state()
                            .filter(_ -> ending.isEmpty())
                            .map(decoded -> "Decoder: " + Words.printable(decoded.name()))
                            .orElse(""));
            Widgets.say(problem, ending.filter(cause -> !cause.isEmpty()).orElse(Problems.plain(warning)));
            stop.setEnabled(ending.isEmpty());
            review.setEnabled(ending.isPresent() && now.samples() > 0);
            traces.refresh();
        });
        shell.setSize(1200, Math.min(860, shell.getMonitor().getClientArea().height - 60));
        shell.open();
    }

    private static void await(Thread recording) {
        try {
            recording.join(Duration.ofSeconds(5));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void repeat(Shell shell, Runnable frame) {
        if (!shell.isDisposed()) {
            frame.run();
            shell.getDisplay().timerExec(FRAME_MILLISECONDS, () -> repeat(shell, frame));
        }
    }

    private void record() {
        try {
            live.run();
            ending = Optional.of("");
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            ending = Optional.of(Problems.explain(e));
        }
    }

    @Override
    public void progress(String task, double done, Optional<Duration> left) {
        // A recording has no end to approach.
    }

    @Override
    public void warning(String sentence) {
        warning = sentence;
    }

    @Override
    public boolean cancelled() {
        return stopping;
    }
}
