package org.focalis.formats.edf.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.focalis.core.InputException;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Blocks;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.SampleType;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Words;

/**
 * The header of an EDF or BDF file (Kemp et al. 1992; Kemp and Olivan 2003). The patient field is never read.
 *
 * @param variant such as {@code EDF+D}
 * @param statedRecords as the header says; negative if it does not know
 */
record EdfHeader(
        String variant,
        SampleType type,
        Optional<LocalDateTime> start,
        boolean simulated,
        long dataOffset,
        long statedRecords,
        double recordSeconds,
        int recordBytes,
        List<EdfSignal> signals) {
    static final int BLOCK = 256;

    private static final String EXPORT_AGAIN = "Copy or export the recording again";
    private static final int LARGEST_RECORD = 1 << 30;

    static boolean hasSignature(byte[] head) {
        String version = new String(head, 0, Math.min(8, head.length), StandardCharsets.ISO_8859_1);
        return version.equals("\u00ffBIOSEMI") || version.replace('\0', ' ').equals("0       ");
    }

    static EdfHeader read(BinaryFile file) {
        byte[] fixed = headerBytes(file, BLOCK);
        if (!hasSignature(fixed)) {
            throw new InputException(file.path(), "it does not start as an EDF or BDF file does", EXPORT_AGAIN);
        }
        SampleType type = fixed[0] == '0' ? SampleType.INT16 : SampleType.INT24;
        int count = (int) required(file, text(fixed, 252, 4), "number of signals", 1, true);
        byte[] bytes = headerBytes(file, BLOCK * (count + 1));
        List<EdfSignal> signals = new ArrayList<>();
        long offset = 0;
        for (int i = 0; i < count; i++) {
            EdfSignal signal = signal(file, bytes, count, i, (int) offset);
            signals.add(signal);
            offset += (long) signal.samples() * type.bytes();
            if (offset > LARGEST_RECORD) {
                throw new InputException(file.path(), "its header claims data records of more than 1 GB", EXPORT_AGAIN);
            }
        }
        double seconds = required(file, text(bytes, 244, 8), "record duration", 0, false);
        if (offset == 0
                || (seconds < 1e-7 && signals.stream().anyMatch(s -> !s.holdsAnnotations() && s.samples() > 0))) {
            throw new InputException(file.path(), "its header gives the data records no length", EXPORT_AGAIN);
        }
        String plus = text(bytes, 192, 5).toUpperCase(Locale.ROOT);
        String recordingField = text(bytes, 88, 80);
        return new EdfHeader(
                (type == SampleType.INT16 ? "EDF" : "BDF") + (plus.matches("[EB]DF\\+[CD]") ? plus.substring(3) : ""),
                type,
                EdfClock.start(text(bytes, 168, 8), text(bytes, 176, 8), recordingField),
                recordingField.contains(Blocks.SIMULATOR),
                dataOffset(file, number(text(bytes, 184, 8)), bytes.length, offset),
                Numbers.parse(text(bytes, 236, 8)).orElse(-1.0).longValue(),
                seconds,
                (int) offset,
                signals);
    }

    boolean discontinuous() {
        return variant.endsWith("+D");
    }

    /** Where the header's stated size and its number of signals disagree, the file's size must say which is right. */
    private static long dataOffset(BinaryFile file, double stated, int computed, long recordBytes) {
        if (stated == computed || Double.isNaN(stated) || (file.size() - computed) % recordBytes == 0) {
            return computed;
        } else if (stated > computed && stated <= file.size() && (file.size() - (long) stated) % recordBytes == 0) {
            return (long) stated;
        }
        throw new InputException(
                file.path(),
                "its header says that it is " + Numbers.exact(stated) + " bytes long, but its signals take " + computed,
                EXPORT_AGAIN);
    }

    private static EdfSignal signal(BinaryFile file, byte[] bytes, int count, int index, int offset) {
        // Each field holds all signals in turn; the argument is the width of the fields before it.
        IntUnaryOperator at = before -> BLOCK + before * count + 8 * index;
        String label = text(bytes, BLOCK + 16 * index, 16);
        int unit = at.applyAsInt(96);
        boolean shiftJisMicro = bytes[unit] == (byte) 0x83 && bytes[unit + 1] == (byte) 0xCA;
        return new EdfSignal(
                label.isEmpty() ? String.valueOf(index + 1) : label,
                shiftJisMicro ? "µ" + text(bytes, unit + 2, 6) : text(bytes, unit, 8),
                number(text(bytes, at.applyAsInt(104), 8)),
                number(text(bytes, at.applyAsInt(112), 8)),
                number(text(bytes, at.applyAsInt(120), 8)),
                number(text(bytes, at.applyAsInt(128), 8)),
                (int) required(
                        file, text(bytes, at.applyAsInt(216), 8), "samples a record of signal " + (index + 1), 0, true),
                offset);
    }

    private static byte[] headerBytes(BinaryFile file, int length) {
        if (file.size() < length) {
            throw new InputException(
                    file.path(),
                    "it is cut off in its header, after " + file.size() + " of " + length + " bytes",
                    EXPORT_AGAIN);
        }
        return file.read(0, length).array();
    }

    private static double required(BinaryFile file, String text, String field, int least, boolean whole) {
        return Numbers.parse(text)
                .filter(value -> value >= least && value < 1e8 && (!whole || text.matches("\\+?\\d+([.,]0*)?")))
                .orElseThrow(() -> new InputException(
                        file.path(),
                        "its header is damaged: the " + field + " reads " + Words.quoted(text),
                        EXPORT_AGAIN));
    }

    private static double number(String text) {
        return Numbers.parse(text).orElse(Double.NaN);
    }

    private static String text(byte[] bytes, int from, int width) {
        return TextFile.field(ByteBuffer.wrap(bytes), from, width);
    }
}
