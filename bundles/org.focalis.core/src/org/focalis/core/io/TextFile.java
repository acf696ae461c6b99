package org.focalis.core.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;

/** The one place where users' text is decoded: UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
public final class TextFile {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int SNIFFED_BYTES = 1 << 20;

    private TextFile() {}

    /** Takes each line with its number from 1, and says whether to go on. */
    @FunctionalInterface
    public interface LineVisitor {
        boolean visit(long number, String line);
    }

    /** The text of a file's first bytes. */
    public static String decode(byte[] head) {
        String text = new String(head, charset(head));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** A field of a binary header: UTF-8 if it is valid as such, else Windows-1252. */
    public static String decodeField(byte[] bytes, int from, int to) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, to - from))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, from, to - from, WINDOWS);
        }
    }

    /** A field of fixed width: up to its first NUL, without padding. */
    public static String field(ByteBuffer buffer, int offset, int width) {
        int to = offset;
        while (to < offset + width && buffer.get(to) != 0) {
            to++;
        }
        byte[] bytes = new byte[to - offset];
        buffer.get(offset, bytes);
        return Words.printable(decodeField(bytes, 0, bytes.length)).strip();
    }

    /** Whether the bytes could open a text file. */
    public static boolean looksLikeText(byte[] head) {
        return head.length > 0 && decode(head).chars().noneMatch(c -> c < ' ' && "\t\n\r\f\u001a".indexOf(c) < 0);
    }

    /** Western text has single accented letters. Runs of them are Cyrillic, an Asian code page, or UTF-8 that is damaged. */
    static boolean isInAnotherCodePage(byte[] head) {
        return charset(head).equals(WINDOWS)
                && Pattern.compile("[\\x80-\\x9f\\xa1-\\xff]{4}|\\xc3[\\x80-\\xbf]|(\\x83.){3}")
                        .matcher(new String(head, StandardCharsets.ISO_8859_1))
                        .find();
    }

    /** Streams the lines, whatever ends them. */
    public static void forEachLine(Path file, LineVisitor visitor) {
        forEachLine(file, Limits.LINE_CHARACTERS, visitor);
    }

    public static void forEachLine(Path file, int longestLine, LineVisitor visitor) {
        try (Reader reader = reader(file, "")) {
            char[] block = new char[1 << 14];
            StringBuilder line = new StringBuilder();
            long number = 1;
            char previous = 0;
            for (int length = reader.read(block); length >= 0; length = reader.read(block)) {
                for (int i = 0; i < length; i++) {
                    char c = block[i];
                    if (c == '\r' || (c == '\n' && previous != '\r')) {
                        if (!visitor.visit(number++, line.toString())) {
                            return;
                        }
                        line.setLength(0);
                    } else if (c != '\n' && c != '\uFEFF' && c != '\u001a') {
                        line.append(c);
                    }
                    previous = c;
                }
                Limits.count(
                        file,
                        line.length(),
                        longestLine,
                        "characters in one line",
                        "Save the data with a row for each sample or event");
            }
            if (line.length() > 0) {
                visitor.visit(number, line.toString());
            }
        } catch (IOException e) {
            throw FileProblems.reading(file, e);
        }
    }

    /** The file's text without its byte-order mark, and then the ending. */
    static Reader reader(Path file, String ending) throws IOException {
        byte[] head = BinaryFile.head(file, SNIFFED_BYTES);
        Charset charset = charset(head);
        byte[] mark = "\uFEFF".getBytes(charset.equals(WINDOWS) ? StandardCharsets.UTF_8 : charset);
        InputStream in = Files.newInputStream(file);
        in.skipNBytes(Arrays.equals(mark, Arrays.copyOf(head, mark.length)) ? mark.length : 0);
        // A file of UTF-16 may be cut off within a letter.
        int odd = charset.name().startsWith("UTF-16") ? (int) (Files.size(file) % 2) : 0;
        byte[] tail = (" ".repeat(ending.isEmpty() ? 0 : odd) + ending).getBytes(charset);
        return new InputStreamReader(
                new SequenceInputStream(in, new ByteArrayInputStream(tail, odd, tail.length)), charset);
    }

    /** The whole text of a header or another small file. */
    public static String read(Path file) {
        Census.text(file);
        return whole(file, Limits.TEXT_MEGABYTES);
    }

    /** The whole text of a file of JSON, or of lines of it. */
    public static String readJson(Path file) {
        Census.json(file);
        return whole(file, Limits.JSON_MEGABYTES);
    }

    /** A pipe has no size to go by. */
    private static String whole(Path file, int mostMegabytes) {
        byte[] bytes = BinaryFile.head(file, mostMegabytes * 1_000_000 + 1);
        if (bytes.length > mostMegabytes * 1_000_000) {
            throw Limits.tooLarge(file, mostMegabytes);
        }
        return decode(bytes);
    }

    private static Charset charset(byte[] head) {
        if (head.length >= 2) {
            int mark = (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
            if (mark == 0xFFFE || isAsciiInUtf16(head, 1)) {
                return StandardCharsets.UTF_16LE;
            } else if (mark == 0xFEFF || isAsciiInUtf16(head, 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        // Not the end of input: the head may stop in the middle of a character.
        CoderResult result = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false);
        return result.isError() ? WINDOWS : StandardCharsets.UTF_8;
    }

    private static boolean isAsciiInUtf16(byte[] head, int highByte) {
        int pairs = Math.min(head.length / 2, 256);
        int ascii = 0;
        for (int i = 0; i < pairs; i++) {
            ascii += head[2 * i + highByte] == 0 && head[2 * i + 1 - highByte] > 0 ? 1 : 0;
        }
        return 4 * ascii > 3 * pairs;
    }
}
