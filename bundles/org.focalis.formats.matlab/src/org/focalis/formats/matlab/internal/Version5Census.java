package org.focalis.formats.matlab.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Limits;

/** Holds a MAT 5 file to the limits before the library, which allocates whatever a tag claims, sees it. */
final class Version5Census {
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    private static final int CELL = 1;
    private static final int STRUCT = 2;
    private static final int OBJECT = 3;
    private static final int CHARACTERS = 4;
    private static final int SPARSE = 5;
    private static final int FUNCTION = 16;
    private static final int OPAQUE = 17;
    private static final int TAG_BYTES = 8;

    /** Of an array's flags, dimensions, name or field names. */
    private static final int LARGEST_DESCRIPTION = 1 << 22;

    private final Path path;
    private final ByteOrder order;
    private long values;

    private Version5Census(Path path, ByteOrder order) {
        this.path = path;
        this.order = order;
    }

    static void check(Path path) throws IOException {
        try (BinaryFile file = BinaryFile.open(path);
                FileChannel channel = FileChannel.open(path)) {
            ByteOrder order = file.part(0, MatFile.HEADER_BYTES, "header").get(126) == 'M'
                    ? ByteOrder.BIG_ENDIAN
                    : ByteOrder.LITTLE_ENDIAN;
            Version5Census census = new Version5Census(path, order);
            long unpacked = 0;
            for (long at = MatFile.HEADER_BYTES; at + TAG_BYTES <= file.size(); ) {
                ByteBuffer tag = file.read(at, TAG_BYTES).order(order);
                boolean packed = tag.getInt(0) == COMPRESSED;
                InputStream stored = Channels.newInputStream(channel.position(packed ? at + TAG_BYTES : at));
                at += TAG_BYTES + Integer.toUnsignedLong(tag.getInt(4));
                if (at > file.size()) {
                    throw file.damaged("it is cut off within a variable, which cannot be read in part");
                }
                census.count(1);
                Inflater inflater = new Inflater();
                try {
                    Part variable = new Part(
                            new BufferedInputStream(
                                    packed ? new InflaterInputStream(stored, inflater, 1 << 13) : stored),
                            Long.MAX_VALUE,
                            order);
                    unpacked += census.array(variable, 1);
                } finally {
                    inflater.end();
                }
                Limits.unpacked(path, unpacked, Limits.MAT_MEGABYTES, MatFile.ALONE);
            }
        }
    }

    private void count(double more) {
        values += (long) Math.min(more, Integer.MAX_VALUE);
        Limits.count(path, values, Limits.MAT_VALUES, "cells and fields", MatFile.ALONE);
    }

    /** Gives its bytes. Those that it need not read are left for the next array to skip, so a large matrix at the end is not unpacked twice. */
    private long array(Part outer, int depth) throws IOException {
        Limits.nesting(path, depth);
        ByteBuffer tag = outer.read(TAG_BYTES);
        long bytes = Integer.toUnsignedLong(tag.getInt(4));
        require(tag.getInt(0) == MATRIX && bytes <= outer.left);
        Part own = new Part(outer.in, bytes, order);
        if (bytes > 0) {
            content(own, depth);
        }
        outer.left -= bytes;
        outer.unread += own.unread + own.left;
        return bytes;
    }

    private void content(Part own, int depth) throws IOException {
        int kind = own.element().getInt() & 0xFF;
        double elements = 1;
        // An opaque array has a second and third name instead of dimensions.
        for (ByteBuffer dimensions = own.element(); kind != OPAQUE && dimensions.hasRemaining(); ) {
            elements *= Integer.toUnsignedLong(dimensions.getInt());
        }
        own.element();
        if (kind == OBJECT || kind == OPAQUE) {
            own.element();
        }
        if (kind == STRUCT || kind == OBJECT) {
            int width = own.element().getInt();
            int names = own.element().limit();
            int fields = names == 0 ? 0 : names / width;
            count(elements * Math.max(1, fields));
            children(own, elements * fields, depth);
        } else if (kind == CELL || kind == FUNCTION || kind == OPAQUE) {
            count(elements);
            children(own, kind == CELL ? elements : 1, depth);
        } else if (kind != SPARSE && own.left > 0) {
            // No number takes less than a byte, though some writers leave out a text's blanks.
            ByteBuffer tag = own.read(TAG_BYTES);
            boolean small = tag.getInt(0) >>> 16 != 0;
            require((elements <= bytesOf(tag) || (kind == CHARACTERS && elements < LARGEST_DESCRIPTION))
                    && (small ? bytesOf(tag) <= Integer.BYTES : bytesOf(tag) <= own.left));
        }
    }

    private void children(Part own, double count, int depth) throws IOException {
        for (int i = 0; i < count; i++) {
            array(own, depth + 1);
        }
    }

    /** A tag's upper half holds the size if the data fit into its second word. */
    private static long bytesOf(ByteBuffer tag) {
        return tag.getInt(0) >>> 16 != 0 ? tag.getInt(0) >>> 16 : Integer.toUnsignedLong(tag.getInt(4));
    }

    private static void require(boolean fits) throws IOException {
        if (!fits) {
            throw new IOException("An element does not fit the array that holds it");
        }
    }

    /** The bytes of one array. */
    private static final class Part {
        private final InputStream in;
        private final ByteOrder order;
        private long left;

        /** Bytes to skip before the next read. */
        private long unread;

        Part(InputStream in, long left, ByteOrder order) {
            this.in = in;
            this.left = left;
            this.order = order;
        }

        ByteBuffer read(long length) throws IOException {
            require(length <= Math.min(left, LARGEST_DESCRIPTION));
            in.skipNBytes(unread);
            byte[] bytes = in.readNBytes((int) length);
            require(bytes.length == length);
            unread = 0;
            left -= length;
            return ByteBuffer.wrap(bytes).order(order);
        }

        ByteBuffer element() throws IOException {
            ByteBuffer tag = read(TAG_BYTES);
            long bytes = bytesOf(tag);
            return tag.getInt(0) >>> 16 != 0
                    ? tag.slice(4, (int) bytes).order(order)
                    : read(Math.ceilDiv(bytes, TAG_BYTES) * TAG_BYTES).limit((int) bytes);
        }
    }
}
