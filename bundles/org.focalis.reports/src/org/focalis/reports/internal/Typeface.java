package org.focalis.reports.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.focalis.core.io.Words;

/** Liberation Sans, which PDFBox ships. It has the widths of Arial and Helvetica, so a browser's text fits the same layout. */
final class Typeface implements Closeable {
    private static final String RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private final TrueTypeFont font;
    private final CmapLookup glyphs;

    Typeface() throws IOException {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(RESOURCE))) {
            font = new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
        // Ligatures would change the widths, and what a search in the PDF finds.
        font.setEnableGsub(false);
        glyphs = font.getUnicodeCmapLookup();
    }

    TrueTypeFont font() {
        return font;
    }

    /** A letter that the font lacks is written as its code, so that two labels never look alike. */
    String drawable(String text) {
        return Words.printable(text)
                .codePoints()
                .mapToObj(letter -> glyphs.getGlyphId(letter) > 0
                        ? Character.toString(letter)
                        : String.format(Locale.ROOT, "[U+%04X]", letter))
                .collect(Collectors.joining());
    }

    double width(String text, double size) {
        try {
            double units = 0;
            for (int letter : text.codePoints().toArray()) {
                int glyph = glyphs.getGlyphId(letter);
                units += glyph > 0 ? font.getAdvanceWidth(glyph) : font.getUnitsPerEm();
            }
            return units * size / font.getUnitsPerEm();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        font.close();
    }
}
