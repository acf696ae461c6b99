package org.focalis.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Holds an XLSX file to the limits before its reader, which trusts every size, cell address and reference to a text, sees it. */
final class WorkbookCensus {
    private static final String AS_TEXT = "Save the one sheet that is needed as CSV";

    /** The last column is XFD. */
    private static final int COLUMN_LETTERS = 3;

    private static final long ADDRESS = ending("r=\"");
    private static final long OTHER_ADDRESS = ending("r='");
    private static final long ROW_END = ending("row>");
    private static final long VALUE_END = ending("/v>");
    private static final long TEXT_END = ending("/t>");

    private static final long SHARED = ending("t=\"s\"");
    private static final long OTHER_SHARED = ending("t='s'");
    private static final long VALUE = ending("v>");
    private static final long ITEM = ending("si>");
    private static final long EMPTY_ITEM = ending("si/>");

    private final Path file;
    private long bytes;
    private long rows;
    private boolean filled;
    private int depth;
    private int sinceTag;

    /** The newest bytes, the last one lowest. */
    private long recent;

    private boolean inTag;
    private boolean opens;

    /** Of a cell's address so far; negative outside one. */
    private int letters = -1;

    /** The depth outside a cell whose value is the index of one of the workbook's shared texts; negative outside one. */
    private int shared = -1;

    /** Whether the part is a copy of another workbook's cells, which hold their texts themselves. */
    private boolean external;

    /** The digits since the last tag. */
    private long number;

    private long textsNeeded;
    private long texts;

    private WorkbookCensus(Path file) {
        this.file = file;
    }

    private static long ending(String text) {
        return text.chars().asLongStream().reduce(0, (all, c) -> all << 8 | c);
    }

    static void check(Path file) throws IOException {
        WorkbookCensus census = new WorkbookCensus(file);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> entries = Collections.list(zip.entries());
            // The archive's own figures are quicker, but may lie.
            Limits.unpacked(
                    file,
                    (long) entries.stream()
                            .mapToDouble(entry -> (double) entry.getSize())
                            .sum(),
                    Limits.WORKBOOK_MEGABYTES,
                    AS_TEXT);
            byte[] block = new byte[1 << 16];
            for (ZipEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    census.part(in, block, entry.getName());
                }
            }
        }
        if (census.textsNeeded > census.texts) {
            throw new IOException("A cell refers to a text that is missing");
        }
    }

    private void part(InputStream in, byte[] block, String name) throws IOException {
        boolean xml = name.matches("(?is).*\\.(xml|rels)");
        external = name.contains("externalLink");
        depth = 0;
        sinceTag = 0;
        inTag = false;
        shared = -1;
        for (int length = in.read(block); length >= 0; length = in.read(block)) {
            bytes += length;
            Limits.unpacked(file, bytes, Limits.WORKBOOK_MEGABYTES, AS_TEXT);
            for (int i = 0; xml && i < length; i++) {
                take(block[i] & 0xFF);
            }
            Limits.count(file, sinceTag, Limits.LINE_CHARACTERS, "characters in one text", AS_TEXT);
            Limits.count(file, rows, Limits.ROWS, "rows", AS_TEXT);
        }
    }

    private void take(int c) throws IOException {
        sinceTag++;
        if (c == 0) {
            return;
        }
        int previous = (int) (recent & 0xFF);
        recent = recent << 8 | c;
        if (c == '<') {
            inTag = true;
            sinceTag = 0;
        } else if (inTag) {
            if (previous == '<') {
                opens = c != '/' && c != '?' && c != '!';
                depth -= c == '/' ? 1 : 0;
            }
            long attribute = recent & 0xFF_FFFF_FFFFL;
            shared = attribute == SHARED || attribute == OTHER_SHARED ? depth : shared;
            long last = recent & 0xFF_FFFF;
            letters = last == ADDRESS || last == OTHER_ADDRESS
                    ? addressStart()
                    : letters >= 0 && c >= 'A' ? letters + 1 : -1;
            if (letters > COLUMN_LETTERS) {
                throw new IOException("A cell lies beyond the last column");
            } else if (c == '>') {
                endTag(previous == '/', last);
                countTexts(last);
            }
        } else if (c >= '0' && c <= '9') {
            number = Math.min(10 * number + c - '0', Integer.MAX_VALUE);
        }
    }

    /** Other attributes end in r too. */
    private int addressStart() {
        return (recent >> 24 & 0xFF) <= ' ' ? 0 : -1;
    }

    private void countTexts(long last) {
        if (!external && !opens && shared >= 0 && (last & 0xFFFF) == VALUE) {
            textsNeeded = Math.max(textsNeeded, number + 1);
        }
        texts += (!opens && last == ITEM) || (recent & 0xFFFF_FFFFL) == EMPTY_ITEM ? 1 : 0;
        shared = depth > shared ? shared : -1;
        number = 0;
    }

    private void endTag(boolean empty, long last) {
        inTag = false;
        if (opens && !empty) {
            Limits.nesting(file, ++depth);
        } else if ((recent & 0xFFFF_FFFFL) == ROW_END) {
            rows += filled ? 1 : 0;
            filled = false;
        }
        filled |= last == VALUE_END || last == TEXT_END;
    }
}
