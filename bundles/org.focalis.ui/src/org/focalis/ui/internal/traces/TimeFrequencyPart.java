package org.focalis.ui.internal.traces;

import jakarta.annotation.PostConstruct;
import org.eclipse.swt.widgets.Composite;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.widgets.FigureCanvas;
import org.focalis.ui.internal.widgets.Widgets;

/** The time-frequency map of the selection. */
public final class TimeFrequencyPart {
    private volatile boolean relative = true;

    @PostConstruct
    public void create(Composite parent, Desk desk) {
        FigureCanvas figure = new FigureCanvas(
                Widgets.column(parent),
                desk,
                false,
                readout -> readout.time().ifPresent(time -> desk.viewer.centreOn(time.onset())));
        Runnable refresh = Spectra.follow(
                figure.canvas,
                desk,
                (recording, channel, span) -> Spectra.timeFrequency(recording, channel, span, relative),
                figure::show);
        Widgets.check(figure.header.row, "Relative", relative, selected -> {
                    relative = selected;
                    refresh.run();
                })
                .setToolTipText("To each frequency's median over the time shown");
    }
}
