package org.focalis.ui.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Pane;
import org.focalis.ui.internal.state.Preferences;

/**
 * Which areas of the window are shown, and how large. It is kept in the preferences and not as the workbench's own saved
 * model, which would keep a later version's new panes out.
 */
public final class Arrangement {
    static final String LEFT = "left";
    static final String BELOW = "below";
    static final String RIGHT = "right";

    private static final String MIDDLE = "middle";
    private static final List<String> SIZED = List.of(LEFT, "centre", MIDDLE, BELOW, RIGHT);

    private final MWindow window;
    private final EModelService models;
    private final Desk desk;
    private final Map<String, String> presets;
    private final Set<String> hidden = new TreeSet<>();

    Arrangement(MWindow window, EModelService models, Desk desk) {
        this.window = window;
        this.models = models;
        this.desk = desk;
        this.presets = weights();
        Preferences.Layout layout = desk.preferences.now.get().layout();
        hidden.addAll(layout.hidden());
        SIZED.forEach(id -> find(id).setContainerData(layout.weights().getOrDefault(id, presets.get(id))));
        List<Integer> bounds = layout.bounds();
        if (bounds.size() == 4
                && Display.getCurrent()
                        .getBounds()
                        .intersects(bounds.get(0), bounds.get(1), bounds.get(2), bounds.get(3))) {
            window.getTags().remove("shellMaximized");
            window.setX(bounds.get(0));
            window.setY(bounds.get(1));
            window.setWidth(bounds.get(2));
            window.setHeight(bounds.get(3));
        }
    }

    private MUIElement find(String id) {
        return models.findElements(window, id, MUIElement.class).getFirst();
    }

    private Map<String, String> weights() {
        return SIZED.stream()
                .collect(Collectors.toMap(
                        id -> id, id -> find(id).getContainerData(), (first, _) -> first, TreeMap::new));
    }

    /** Once the window exists. */
    void attach(Shell shell, EPartService parts) {
        desk.patient.study.follow(shell, _ -> apply());
        desk.front.listen(pane -> {
            MPart part = (MPart) find(pane.id());
            String area = part.getParent().getElementId();
            if (!area.equals(MIDDLE)) {
                ((MPartStack) find(MIDDLE)).setSelectedElement((MPart) find(Pane.TRACES.id()));
            }
            part.getParent().setSelectedElement(part);
            hidden.remove(area);
            apply();
            if (desk.patient.study.get().isPresent()) {
                parts.activate(part, true);
            }
        });
        for (String area : List.of(MIDDLE, BELOW, RIGHT)) {
            MPartStack stack = (MPartStack) find(area);
            if (stack.getWidget() instanceof CTabFolder tabs) {
                tabs.addListener(
                        SWT.Selection,
                        event -> shell.getDisplay()
                                .asyncExec(() -> desk.front.set(Pane.valueOf(stack.getSelectedElement()
                                        .getElementId()
                                        .toUpperCase(Locale.ROOT)))));
            }
        }
    }

    /** The implantation table and the comparison need the whole width. */
    private void apply() {
        boolean open = desk.patient.study.get().isPresent();
        MUIElement front = ((MPartStack) find(MIDDLE)).getSelectedElement();
        boolean wide = front != null && !front.getElementId().equals(Pane.TRACES.id());
        find("work").setVisible(open);
        find("tools").setVisible(open);
        find("welcome").setVisible(!open);
        Stream.of(LEFT, BELOW, RIGHT).forEach(id -> find(id).setVisible(open && !hidden.contains(id) && !wide));
        find(MIDDLE).setVisible(open);
    }

    /** Hides them all, or shows them all if all are hidden. */
    void toggle(String... areas) {
        if (!hidden.addAll(List.of(areas))) {
            hidden.removeAll(List.of(areas));
        }
        desk.front.set(Pane.TRACES);
    }

    void reset() {
        hidden.clear();
        presets.forEach((id, weight) -> find(id).setContainerData(weight));
        desk.front.set(Pane.TRACES);
    }

    void save(Shell shell) {
        Rectangle bounds = shell.getBounds();
        Preferences.Layout layout = new Preferences.Layout(
                shell.getMaximized() ? List.of() : List.of(bounds.x, bounds.y, bounds.width, bounds.height),
                weights(),
                List.copyOf(hidden));
        desk.preferences.change(old -> old.with(layout));
    }
}
