package org.focalis.ui.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.focalis.ui.internal.marks.Marking;
import org.focalis.ui.internal.state.Command;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.widgets.Widgets;

/** Every key, and what the mouse does. */
final class ShortcutsDialog extends Notice {
    private static final List<Map.Entry<String, String>> MOUSE = List.of(
            Map.entry("Drag on a trace", "Measure, and select for the spectrum"),
            Map.entry("Drag a mark's name", "Move it, or one of its ends"),
            Map.entry("Right click", "Marks, bad contacts, export"),
            Map.entry("Wheel", "Channels; with Shift time; with Ctrl zoom"),
            Map.entry("Click on a figure", "Go to its channel and time"),
            Map.entry("Drag on a figure", "Zoom; a double click resets"));

    private final Desk desk;

    ShortcutsDialog(Desk desk) {
        super("Shortcuts", 1160);
        this.desk = desk;
    }

    @Override
    protected void fill(Composite fields) {
        Composite columns = new Composite(fields, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(columns);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(20, 0).applyTo(columns);
        for (List<String> menus : List.of(
                List.of("File", "Edit", "Analysis", "Help", Marking.MENU),
                List.of("View"),
                List.of(Commands.TRACES, Commands.REVIEW))) {
            Composite column = new Composite(columns, SWT.NONE);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
            GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 1).applyTo(column);
            menus.forEach(menu -> list(column, menu, keys(menu)));
            if (menus.contains("View")) {
                list(column, "Mouse", MOUSE);
            }
        }
    }

    /** Commands of one title, which are the numbers of the review, share a line. */
    private List<Map.Entry<String, String>> keys(String menu) {
        return desk.commands.stream()
                .filter(command -> command.menu().equals(menu) && !command.key().isEmpty())
                .collect(Collectors.groupingBy(
                        Command::title, LinkedHashMap::new, Collectors.mapping(Command::keyText, Collectors.toList())))
                .entrySet()
                .stream()
                .map(entry -> Map.entry(
                        entry.getValue().getFirst()
                                + (entry.getValue().size() > 1
                                        ? " to " + entry.getValue().getLast()
                                        : ""),
                        entry.getKey().replaceFirst("…$", "")))
                .toList();
    }

    private static void list(Composite column, String heading, List<Map.Entry<String, String>> lines) {
        Label title = Widgets.label(column, heading);
        title.setFont(Widgets.bold());
        GridDataFactory.fillDefaults().span(2, 1).indent(0, 6).applyTo(title);
        lines.forEach(line -> Stream.of(line.getKey(), line.getValue()).forEach(text -> Widgets.label(column, text)));
    }
}
