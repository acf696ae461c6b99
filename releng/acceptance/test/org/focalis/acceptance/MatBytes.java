package org.focalis.acceptance;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/** The elements of a MAT-file of version 5. Matrices are by column. */
final class MatBytes {
    private MatBytes() {}

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] joined(byte[]... parts) {
        ByteBuffer all =
                buffer(Arrays.stream(parts).mapToInt(part -> part.length).sum());
        Arrays.stream(parts).forEach(all::put);
        return all.array();
    }

    private static byte[] element(int type, byte[] content) {
        return buffer(8 + 8 * Math.ceilDiv(content.length, 8))
                .putInt(type)
                .putInt(content.length)
                .put(content)
                .array();
    }

    private static byte[] array(int kind, String name, int rows, int cells, byte[] content) {
        return element(
                14,
                joined(
                        element(6, buffer(8).putInt(kind).array()),
                        element(5, buffer(8).putInt(rows).putInt(cells / rows).array()),
                        element(1, name.getBytes(StandardCharsets.US_ASCII)),
                        content));
    }

    static byte[] numbers(String name, int rows, double... values) {
        ByteBuffer content = buffer(8 * values.length);
        content.asDoubleBuffer().put(values);
        return array(6, name, rows, values.length, element(9, content.array()));
    }

    static byte[] text(String name, int rows, String letters) {
        return array(4, name, rows, letters.length(), element(4, letters.getBytes(StandardCharsets.UTF_16LE)));
    }

    /** A row of structs with the one field {@code labels}. */
    static byte[] labelled(String name, String... labels) {
        return array(
                2,
                name,
                1,
                labels.length,
                joined(
                        element(5, buffer(4).putInt(8).array()),
                        element(1, "labels\0\0".getBytes(StandardCharsets.US_ASCII)),
                        joined(Arrays.stream(labels)
                                .map(label -> text("", 1, label))
                                .toArray(byte[][]::new))));
    }

    static byte[] file(String description, byte[]... variables) {
        String header = String.format(Locale.ROOT, "%-124s\0\1IM", "MATLAB 5.0 MAT-file, " + description);
        return joined(header.getBytes(StandardCharsets.US_ASCII), joined(variables));
    }
}
