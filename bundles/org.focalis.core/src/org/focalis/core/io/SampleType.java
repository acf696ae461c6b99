package org.focalis.core.io;

import java.nio.ByteBuffer;

/** How a sample is stored. */
public enum SampleType {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    /** Always little-endian. */
    INT24(3),
    INT32(4),
    UINT32(4),
    FLOAT32(4),
    FLOAT64(8);

    private final int bytes;

    SampleType(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }

    /** Decodes {@code count} samples that lie {@code stride} bytes apart, in the buffer's byte order. */
    public void decode(ByteBuffer in, int offset, int stride, double[] out, int at, int count) {
        switch (this) {
            case INT8, UINT8 -> {
                for (int i = 0; i < count; i++) {
                    out[at + i] = in.get(offset + i * stride) & (this == INT8 ? -1 : 0xFF);
                }
            }
            case UINT32 -> {
                for (int i = 0; i < count; i++) {
                    out[at + i] = (double) Integer.toUnsignedLong(in.getInt(offset + i * stride));
                }
            }
            case INT16 -> {
                if (stride == bytes) {
                    widen(in, offset, out, at, count);
                    return;
                }
                for (int i = 0; i < count; i++) {
                    out[at + i] = in.getShort(offset + i * stride);
                }
            }
            case UINT16 -> {
                for (int i = 0; i < count; i++) {
                    out[at + i] = in.getChar(offset + i * stride);
                }
            }
            case INT24 -> {
                for (int i = 0; i < count; i++) {
                    int p = offset + i * stride;
                    out[at + i] = (in.get(p) & 0xFF) | (in.get(p + 1) & 0xFF) << 8 | in.get(p + 2) << 16;
                }
            }
            case INT32 -> {
                for (int i = 0; i < count; i++) {
                    out[at + i] = in.getInt(offset + i * stride);
                }
            }
            case FLOAT32 -> {
                for (int i = 0; i < count; i++) {
                    out[at + i] = in.getFloat(offset + i * stride);
                }
            }
            case FLOAT64 -> {
                for (int i = 0; i < count; i++) {
                    out[at + i] = in.getDouble(offset + i * stride);
                }
            }
        }
    }

    /** The commonest layout, as a loop between arrays, which the compiler runs in vector lanes. */
    private static void widen(ByteBuffer in, int offset, double[] out, int at, int count) {
        short[] stored = new short[count];
        in.slice(offset, 2 * count).order(in.order()).asShortBuffer().get(stored);
        for (int i = 0; i < count; i++) {
            out[at + i] = stored[i];
        }
    }
}
