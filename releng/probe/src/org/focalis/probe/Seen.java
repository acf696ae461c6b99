package org.focalis.probe;

import java.util.regex.Pattern;

/**
 * A widget on the screen.
 *
 * @param kind its SWT class's name; {@code Option} for a line of a drop-down list
 * @param text of a canvas, its description; of a table's row, the cells with | between them
 * @param name what a screen reader calls it, else its tool tip
 */
public record Seen(String kind, int x, int y, int width, int height, boolean enabled, String text, String name) {
    static Seen parse(String line) {
        String[] cells = line.split("\t", -1);
        return new Seen(
                cells[0],
                Integer.parseInt(cells[1]),
                Integer.parseInt(cells[2]),
                Integer.parseInt(cells[3]),
                Integer.parseInt(cells[4]),
                Boolean.parseBoolean(cells[5]),
                cells[6],
                cells[7]);
    }

    /** @param pattern is looked for in the text */
    public boolean is(String wantedKind, String pattern) {
        return kind.equals(wantedKind) && Pattern.compile(pattern).matcher(text).find();
    }
}
