package org.focalis.testkit;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Writes a small little-endian file field by field, from a format's description. */
public final class Bytes {
    private final ByteBuffer buffer;

    public Bytes(int size) {
        buffer = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    public Bytes text(int at, String text) {
        buffer.put(at, text.getBytes(StandardCharsets.ISO_8859_1));
        return this;
    }

    /** Numbers of {@code width} bytes each, one after another. */
    public Bytes numbers(int at, int width, long... values) {
        for (int i = 0; i < width * values.length; i++) {
            buffer.put(at + i, (byte) (values[i / width] >> (8 * (i % width))));
        }
        return this;
    }

    public Path write(Path file) throws IOException {
        return Files.write(file, buffer.array());
    }

    /** Adds zeros that take no room on the disk. */
    public static Path grow(Path file, long size) throws IOException {
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.setLength(size);
        }
        return file;
    }

    public static void cut(Path file, int bytes) throws IOException {
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - bytes));
    }
}
