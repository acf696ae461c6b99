package org.focalis.formats.edf.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** A small EDF+ file written field by field from the specification: signals A1 and A2 of 4 samples a record, and annotations. */
final class EdfBytes {
    static final int HEADER = 1024;
    static final int RECORD = 2 * (4 + 4 + 30);

    private final byte[] bytes;

    /** A record for each time-keeping list; its samples count from 0 on A1 and from 100 on A2. */
    EdfBytes(String... lists) {
        bytes = new byte[HEADER + lists.length * RECORD];
        Arrays.fill(bytes, 0, HEADER, (byte) ' ');
        put(0, 8, "0")
                .put(8, 80, "X X X X")
                .put(168, 8, "03.04.19")
                .put(176, 8, "16.00.16")
                .put(184, 8, "1024");
        put(192, 44, "EDF+C")
                .put(236, 8, String.valueOf(lists.length))
                .put(244, 8, "1")
                .put(252, 4, "3");
        for (int s = 0; s < 3; s++) {
            label(s, List.of("A1", "A2", "EDF Annotations").get(s))
                    .unit(s, "uV")
                    .limits(s, "-500", "500", "-1000", "1000");
            put(256 + 216 * 3 + 8 * s, 8, s < 2 ? "4" : "30");
        }
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int r = 0; r < lists.length; r++) {
            for (int i = 0; i < 8; i++) {
                data.putShort(HEADER + r * RECORD + 2 * i, (short) (i / 4 * 100 + 4 * r + i % 4));
            }
            data.put(HEADER + r * RECORD + 16, lists[r].replace('|', '\u0014').getBytes(StandardCharsets.ISO_8859_1));
        }
    }

    EdfBytes put(int offset, int width, String text) {
        System.arraycopy((text + " ".repeat(width)).getBytes(StandardCharsets.ISO_8859_1), 0, bytes, offset, width);
        return this;
    }

    EdfBytes label(int signal, String text) {
        return put(256 + 16 * signal, 16, text);
    }

    EdfBytes unit(int signal, String text) {
        return put(256 + 96 * 3 + 8 * signal, 8, text);
    }

    /** Physical minimum and maximum, then digital. */
    EdfBytes limits(int signal, String... limits) {
        for (int i = 0; i < 4; i++) {
            put(256 + (104 + 8 * i) * 3 + 8 * signal, 8, limits[i]);
        }
        return this;
    }

    byte[] bytes() {
        return bytes;
    }
}
