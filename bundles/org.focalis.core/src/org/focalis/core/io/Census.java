package org.focalis.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntPredicate;

/** Holds a text to the limits by its bytes alone, many times faster than it could be parsed. UTF-16's NULs count as blanks. */
public final class Census {
    private static final int BLOCK_BYTES = 1 << 16;

    private Census() {}

    /**
     * Counts lines only as far as it takes to tell whether there are more than {@code most}.
     *
     * @param opening whether a line counts, by its first character that is not blank
     * @return above {@code most} just if the file's count is
     */
    public static long lines(Path file, long most, IntPredicate opening) {
        if (file.toFile().length() < 2 * most) {
            return 0;
        }
        long count = 0;
        boolean fresh = true;
        byte[] block = new byte[BLOCK_BYTES];
        try (InputStream in = Files.newInputStream(file)) {
            for (int length = in.read(block); length >= 0 && count <= most; length = in.read(block)) {
                for (int i = 0; i < length; i++) {
                    int c = block[i] & 0xFF;
                    if (c <= ' ') {
                        fresh |= c == '\n' || c == '\r';
                    } else if (fresh) {
                        count += opening.test(c) ? 1 : 0;
                        fresh = false;
                    }
                }
            }
        } catch (IOException e) {
            throw FileProblems.reading(file, e);
        }
        return count;
    }

    /** Refuses a text that is too large to be held whole. */
    static void text(Path file) {
        Limits.size(file, Limits.TEXT_MEGABYTES);
        Limits.count(
                file, lines(file, Limits.ROWS, c -> true), Limits.ROWS, "lines", "Check that it is the file you meant");
    }

    /** Refuses JSON, or lines of it, that is too large or too deep. */
    static void json(Path file) {
        Limits.size(file, Limits.JSON_MEGABYTES);
        long values = 0;
        int depth = 0;
        boolean quoted = false;
        boolean escaped = false;
        byte[] block = new byte[BLOCK_BYTES];
        try (InputStream in = Files.newInputStream(file)) {
            for (int length = in.read(block); length >= 0; length = in.read(block)) {
                for (int i = 0; i < length; i++) {
                    byte c = block[i];
                    if (quoted) {
                        quoted = escaped || c != '"';
                        escaped = c == 0 ? escaped : !escaped && c == '\\';
                    } else if (c == '[' || c == '{') {
                        values++;
                        Limits.nesting(file, ++depth);
                    } else {
                        quoted = c == '"';
                        values += c == ',' ? 1 : 0;
                        depth -= c == ']' || c == '}' ? 1 : 0;
                    }
                }
                Limits.count(file, values, Limits.JSON_VALUES, "values", "Check that it is the file you meant");
            }
        } catch (IOException e) {
            throw FileProblems.reading(file, e);
        }
    }
}
