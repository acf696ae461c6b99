package org.focalis.ui.internal.traces;

import jakarta.annotation.PostConstruct;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.focalis.ui.internal.state.Desk;

/** The traces over their overview. */
public final class TracePart {
    private Runnable focus = () -> {};

    @PostConstruct
    public void create(Composite parent, Desk desk) {
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(parent);
        TraceCanvas traces = new TraceCanvas(parent, desk);
        new Overview(parent, desk, traces.namesWidth);
        focus = traces.canvas::setFocus;
    }

    @Focus
    public void focus() {
        focus.run();
    }
}
