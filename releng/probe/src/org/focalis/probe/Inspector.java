package org.focalis.probe;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;

/** Runs inside the product. It lists what is on the screen, a widget to a line, and times the turning of pages. */
public final class Inspector {
    private static final int MOST_ROWS = 60;

    private final Display display = Display.getDefault();
    private final Deque<Menu> menus = new ArrayDeque<>();

    public Inspector() {
        display.asyncExec(() -> {
            display.addFilter(
                    SWT.Show,
                    event -> Stream.of(event.widget)
                            .filter(widget -> widget instanceof Menu menu && (menu.getStyle() & SWT.BAR) == 0)
                            .forEach(menu -> menus.push((Menu) menu)));
            display.addFilter(SWT.Hide, event -> menus.removeIf(event.widget::equals));
        });
    }

    /** To {@code turn}, the milliseconds from Page Down to the painted page. To anything else, the widgets. */
    public String answer(String question) throws InterruptedException {
        try {
            return question.equals("turn") ? turn() : display.syncCall(() -> String.join("\n", widgets()));
        } catch (SWTException closed) {
            return "";
        }
    }

    private static Stream<Control> visible(Control control) {
        return !control.isVisible()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(control),
                        control instanceof Composite parent
                                ? Arrays.stream(parent.getChildren()).flatMap(Inspector::visible)
                                : Stream.empty());
    }

    private Stream<Control> controls() {
        return Arrays.stream(display.getShells()).flatMap(Inspector::visible).distinct();
    }

    private List<String> widgets() {
        List<String> lines = new ArrayList<>();
        controls().forEach(control -> {
            Point size = control.getSize();
            lines.add(line(
                    control,
                    control,
                    new Rectangle(0, 0, size.x, size.y),
                    control.isEnabled(),
                    text(control),
                    name(control)));
            switch (control) {
                case ToolBar bar ->
                    Arrays.stream(bar.getItems())
                            .forEach(item -> lines.add(line(
                                    item,
                                    bar,
                                    item.getBounds(),
                                    item.isEnabled(),
                                    item.getText(),
                                    Objects.toString(item.getToolTipText(), ""))));
                case CTabFolder tabs ->
                    Arrays.stream(tabs.getItems())
                            .forEach(item -> lines.add(line(item, tabs, item.getBounds(), true, item.getText(), "")));
                case Tree tree ->
                    Arrays.stream(tree.getItems())
                            .flatMap(item -> Stream.concat(Stream.of(item), Arrays.stream(item.getItems())))
                            .forEach(item -> lines.add(line(item, tree, item.getBounds(), true, item.getText(), "")));
                case Table table -> table(table, lines);
                case Combo combo ->
                    Arrays.stream(combo.getItems())
                            .forEach(item -> lines.add(
                                    String.join("\t", "Option", "0", "0", "0", "0", "true", item, name(combo))));
                default -> {}
            }
        });
        menus.removeIf(Menu::isDisposed);
        menus.stream()
                .limit(1)
                .flatMap(menu -> Arrays.stream(menu.getItems()))
                .filter(item -> (item.getStyle() & SWT.SEPARATOR) == 0)
                .forEach(item -> lines.add(String.join(
                        "\t",
                        "MenuItem",
                        "0",
                        "0",
                        "0",
                        "0",
                        String.valueOf(item.getEnabled()),
                        item.getText().replace('\t', ' '),
                        "")));
        return lines;
    }

    private static void table(Table table, List<String> lines) {
        int left = 0;
        for (TableColumn column : table.getColumns()) {
            lines.add(line(
                    column,
                    table,
                    new Rectangle(left, -table.getHeaderHeight(), column.getWidth(), table.getHeaderHeight()),
                    true,
                    column.getText(),
                    ""));
            left += column.getWidth();
        }
        for (int row = 0; row < Math.min(MOST_ROWS, table.getItemCount()); row++) {
            TableItem item = table.getItem(row);
            lines.add(line(
                    item,
                    table,
                    item.getBounds(0),
                    true,
                    IntStream.range(0, table.getColumnCount())
                            .mapToObj(item::getText)
                            .collect(Collectors.joining("|")),
                    ""));
        }
    }

    private static String name(Control control) {
        return Objects.toString(control.getData("name"), Objects.toString(control.getToolTipText(), ""));
    }

    private static String text(Control control) {
        return switch (control) {
            case Shell shell -> shell.getText();
            case Button button -> button.getText();
            case Label label -> label.getText();
            case CLabel label -> Objects.toString(label.getText(), "");
            case Link link -> link.getText().replaceAll("</?a>", "");
            case Text text -> text.getText();
            case StyledText text -> text.getText();
            case Combo combo -> combo.getText();
            default -> Objects.toString(control.getData("description"), "");
        };
    }

    private static String line(Widget widget, Control in, Rectangle place, boolean enabled, String text, String tip) {
        Point corner = in.toDisplay(place.x, place.y);
        return Stream.of(
                        widget.getClass().getSimpleName(),
                        corner.x,
                        corner.y,
                        place.width,
                        place.height,
                        enabled,
                        text,
                        tip)
                .map(value -> String.valueOf(value).replaceAll("\\s", " "))
                .collect(Collectors.joining("\t"));
    }

    private String turn() throws InterruptedException {
        BlockingQueue<Long> painted = new LinkedBlockingQueue<>();
        long start = System.nanoTime();
        display.asyncExec(() -> controls()
                .filter(control -> text(control).startsWith("Traces from"))
                .findFirst()
                .ifPresent(canvas -> {
                    String before = text(canvas);
                    canvas.addListener(SWT.Paint, new Listener() {
                        @Override
                        public void handleEvent(Event event) {
                            if (!text(canvas).equals(before)) {
                                canvas.removeListener(SWT.Paint, this);
                                // By then the toolkit has handed the frame to the screen.
                                display.asyncExec(() -> painted.add(System.nanoTime()));
                            }
                        }
                    });
                    Event key = new Event();
                    key.keyCode = SWT.PAGE_DOWN;
                    canvas.notifyListeners(SWT.KeyDown, key);
                }));
        return Optional.ofNullable(painted.poll(30, TimeUnit.SECONDS))
                .map(end -> String.valueOf((end - start) / 1e6))
                .orElse("");
    }
}
