package org.focalis.benchmarks;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Writes an EDF+ file in which every channel repeats one signal, as the reference repeats it. */
final class TiledEdf {
    static final int RATE = 2000;

    /** Samples from one channel to the next, so that their events do not come at once. */
    private static final long LAG = 7402;

    private TiledEdf() {}

    /** From one column under a heading. */
    static double[] signal(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    static Path write(Path file, double[] signal, int channels, int seconds) throws IOException {
        return write(file, signal, RATE, channels, seconds);
    }

    static Path write(Path file, double[] signal, int rate, int channels, int seconds) throws IOException {
        long limit = (long) Math.ceil(Arrays.stream(signal).map(Math::abs).max().orElseThrow());
        StringBuilder header = new StringBuilder(String.format(
                Locale.ROOT,
                "%-168s01.01.0000.00.00%-8d%-44s%-8d%-8d%-4d",
                "0",
                256 * (channels + 2),
                "EDF+C",
                seconds,
                1,
                channels + 1));
        IntStream.rangeClosed(1, channels).forEach(c -> header.append(String.format(Locale.ROOT, "%-16s", "Ch" + c)));
        header.append("EDF Annotations ").append(" ".repeat(80 * (channels + 1)));
        for (String field : List.of("uV", "-" + limit, String.valueOf(limit), "-32767", "32767")) {
            header.append(String.format(Locale.ROOT, "%-8s", field).repeat(channels + 1));
        }
        header.append(" ".repeat(80 * (channels + 1)))
                .append(String.format(Locale.ROOT, "%-8d", rate).repeat(channels))
                .append("8       ")
                .append(" ".repeat(32 * (channels + 1)));
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 20)) {
            out.write(header.toString().getBytes(StandardCharsets.US_ASCII));
            ByteBuffer samples = ByteBuffer.allocate(2 * (signal.length + rate)).order(ByteOrder.LITTLE_ENDIAN);
            for (int i = 0; samples.hasRemaining(); i++) {
                samples.putShort((short) Math.rint(signal[i % signal.length] * 32767 / limit));
            }
            for (long second = 0; second < seconds; second++) {
                for (int c = 0; c < channels; c++) {
                    out.write(samples.array(), 2 * (int) ((second * rate + c * LAG) % signal.length), 2 * rate);
                }
                out.write(Arrays.copyOf(("+" + second + "\024\024").getBytes(StandardCharsets.US_ASCII), 16));
            }
        }
        return file;
    }
}
