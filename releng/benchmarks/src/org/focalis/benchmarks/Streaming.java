package org.focalis.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Records from an RDA server on loopback in real time, with live detection, and checks every sample of the file. */
public final class Streaming {
    private static final int CHANNELS = 256;
    private static final int CONTACTS = 16;
    private static final int RATE = 2048;
    private static final int FRAMES = 64;
    private static final int SECONDS = 600;
    private static final int LAG = 211;

    private Streaming() {}

    /** Takes the launcher, the signal and an empty folder. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        double[] signal = TiledEdf.signal(Path.of(arguments[1]));
        Path file = Path.of(arguments[2], "live.vhdr");
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Process focalis = new ProcessBuilder(
                            arguments[0],
                            "record",
                            "rda:127.0.0.1:" + server.getLocalPort(),
                            "--seconds=" + SECONDS,
                            "--out=" + file,
                            "--force")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (Socket client = server.accept()) {
                serve(client.getOutputStream(), signal, focalis);
                focalis.inputReader().lines().limit(2).forEach(line -> Commands.print("%s", line));
            } finally {
                focalis.destroy();
            }
        }
        long wrong = 0;
        try (InputStream in = Files.newInputStream(file.resolveSibling("live.eeg"))) {
            for (int block = 0; block < SECONDS * RATE / FRAMES; block++) {
                wrong += Arrays.equals(frames(signal, block), in.readNBytes(Float.BYTES * CHANNELS * FRAMES)) ? 0 : 1;
            }
        }
        Commands.print("Blocks that the file lacks or holds otherwise: %d%n", wrong);
    }

    private static byte[] frames(double[] signal, int block) {
        ByteBuffer frames = ByteBuffer.allocate(Float.BYTES * CHANNELS * FRAMES).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < FRAMES * CHANNELS; i++) {
            int channel = i % CHANNELS;
            frames.putFloat(
                    (float) signal[(block * FRAMES + i / CHANNELS + LAG * channel * channel) % signal.length] + 0f);
        }
        return frames.array();
    }

    private static byte[] message(int type, int bytes, Consumer<ByteBuffer> fill) {
        ByteBuffer message = ByteBuffer.allocate(24 + bytes);
        fill.accept(message.order(ByteOrder.LITTLE_ENDIAN)
                .put(HexFormat.of().parseHex("8E45584396C9864CAF4A98BBF6C91450"))
                .putInt(24 + bytes)
                .putInt(type));
        return message.array();
    }

    private static void serve(OutputStream out, double[] signal, Process focalis) throws IOException {
        byte[] labels = IntStream.range(0, CHANNELS)
                .mapToObj(c -> "D" + (char) ('A' + c / CONTACTS) + (c % CONTACTS + 1) + "\0")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.US_ASCII);
        out.write(message(1, 12 + 8 * CHANNELS + labels.length, start -> {
            start.putInt(CHANNELS).putDouble(1e6 / RATE);
            IntStream.range(0, CHANNELS).forEach(_ -> start.putDouble(1));
            start.put(labels);
        }));
        long begun = System.nanoTime();
        double latest = 0;
        int blocks = SECONDS * RATE / FRAMES;
        for (int block = 0; block < blocks; block++) {
            if (block == blocks / 5 || block == blocks / 2 || block == blocks - 1) {
                String resident = Files.readString(Path.of("/proc", "" + focalis.pid(), "status"))
                        .replaceAll("(?s).*VmRSS:\\s*(\\d+).*", "$1");
                Commands.print(
                        "At %3d s: %.2f of a core so far, %d MB",
                        Math.ceilDiv(block * FRAMES, RATE),
                        (double) focalis.info().totalCpuDuration().orElseThrow().toNanos()
                                / (System.nanoTime() - begun),
                        Long.parseLong(resident) / 1024);
            }
            long due = begun + TimeUnit.SECONDS.toNanos((block + 1L) * FRAMES) / RATE;
            LockSupport.parkNanos(due - System.nanoTime());
            int number = block;
            out.write(message(
                    4,
                    12 + Float.BYTES * CHANNELS * FRAMES,
                    body -> body.putInt(number).putInt(FRAMES).putInt(0).put(frames(signal, number))));
            latest = Math.max(latest, (System.nanoTime() - due) / 1e9);
        }
        Commands.print("The longest that a block waited to be sent: %.2f s ", latest);
    }
}
