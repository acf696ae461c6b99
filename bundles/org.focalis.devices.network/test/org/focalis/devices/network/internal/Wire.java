package org.focalis.devices.network.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Little-endian messages, and a server on loopback that answers one connection. */
final class Wire implements AutoCloseable {
    private final ServerSocket listening = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());

    @FunctionalInterface
    interface Script {
        void run(Socket client) throws IOException;
    }

    Wire(Script script) throws IOException {
        Thread.ofPlatform().daemon().start(() -> {
            try (Socket client = listening.accept()) {
                script.run(client);
            } catch (IOException gone) {
                // The client has hung up.
            }
        });
    }

    Map<String, String> settings(String... more) {
        Map<String, String> settings = new HashMap<>(Map.of("address", "127.0.0.1:" + listening.getLocalPort()));
        Arrays.stream(more).forEach(flag -> settings.put(flag, "true"));
        return settings;
    }

    /** A text ends with NUL. */
    static byte[] bytes(Object... parts) {
        ByteBuffer out = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
        for (Object part : parts) {
            switch (part) {
                case Short value -> out.putShort(value);
                case Integer value -> out.putInt(value);
                case Float value -> out.putFloat(value);
                case Double value -> out.putDouble(value);
                case String text ->
                    out.put(text.getBytes(StandardCharsets.UTF_8)).put((byte) 0);
                default -> out.put((byte[]) part);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    @Override
    public void close() throws IOException {
        listening.close();
    }
}
