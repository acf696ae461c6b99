package org.focalis.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.focalis.core.InputException;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.junit.jupiter.api.function.Executable;

/** Short ways to say what a reader must make of a file. */
public final class Readings {
    private Readings() {}

    public static Header header(RecordingFormat format, Path file) {
        try (Recording recording = format.open(file, ReadOptions.NONE)) {
            return recording.header();
        }
    }

    public static double[] samples(RecordingFormat format, Path file, int channel) {
        try (Recording recording = format.open(file, ReadOptions.NONE)) {
            return recording
                    .read(new int[] {channel}, 0, (int) recording
                            .header()
                            .channels()
                            .get(channel)
                            .timeline()
                            .samples())[0];
        }
    }

    public static List<String> names(Header header) {
        return header.channels().stream().map(Channel::name).toList();
    }

    /** Such as {@code 0-1 10-10.5}. */
    public static String segments(Header header) {
        return String.join(
                " ",
                header.segments().stream()
                        .map(span -> brief(span.onset()) + "-" + brief(span.end()))
                        .toList());
    }

    private static String brief(double seconds) {
        return BigDecimal.valueOf(seconds)
                .setScale(6, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    public static void assertRefused(RecordingFormat format, Path file, String cause) {
        assertRefused(cause, () -> header(format, file));
    }

    public static void assertRefused(String cause, Executable reading) {
        String message =
                String.valueOf(assertThrows(InputException.class, reading).getMessage());
        assertTrue(message.contains(cause), message);
    }

    public static void assertWarns(Header header, String part) {
        assertTrue(
                header.warnings().stream().anyMatch(warning -> warning.contains(part)),
                header.warnings().toString());
    }

    /** Holds a real file to the contract and to the other reader's samples, and gives its header for the rest. */
    public static Header checkReal(RecordingFormat format, Path file, ToDoubleFunction<Channel> factor)
            throws IOException {
        ReaderContract.check(format, file, ReadOptions.NONE);
        try (Recording recording = format.open(file, ReadOptions.NONE)) {
            ExpectedValues.of(file).assertSignals(recording, factor);
            return recording.header();
        }
    }
}
