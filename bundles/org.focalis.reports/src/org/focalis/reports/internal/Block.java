package org.focalis.reports.internal;

import java.util.List;
import org.focalis.core.figure.Figure;
import org.focalis.reports.drawing.Palette;

/** A piece of a report. Every format shows the same pieces. */
sealed interface Block {
    /** @param level 1 for the title */
    record Heading(int level, String text) implements Block {}

    record Paragraph(String text) implements Block {}

    /** Sentences in a tinted box. */
    record Callout(Tone tone, List<String> sentences) implements Block {}

    enum Tone {
        FINDING(0xE8F2F6, Palette.BRAND),
        WARNING(0xFDF3E1, Palette.MARKED);

        final int tint;
        final int edge;

        Tone(int tint, int edge) {
            this.tint = tint;
            this.edge = edge;
        }
    }

    /** @param headings none for a table of names and values */
    record Table(List<String> headings, List<Boolean> numeric, List<Line> lines) implements Block {}

    record Line(List<String> cells, boolean marked) {}

    record Picture(Figure figure) implements Block {}
}
