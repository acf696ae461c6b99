package org.focalis.devices.network.internal;

import static org.focalis.devices.network.internal.Wire.bytes;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Settings;
import org.focalis.core.device.Device;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.testkit.DeviceContract;
import org.focalis.testkit.Fuzz;
import org.focalis.testkit.Readings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The servers are written from the protocols' published layouts. */
class ProtocolsTest {
    private static final byte[] SESSION = bytes(
            rda(10_000),
            rda(1, 2, 10_000.0, 0.5, 2.0, "A1", "Ä2"),
            rda(2, 7, 2, 0, (short) 1, (short) 10, (short) -2, (short) 20),
            rda(4, 10, 2, 1, 3f, 30f, 4f, 40f, 30, 1, 5, -1, "Stimulus", "S  1"));

    private static byte[] rda(int type, Object... body) {
        return bytes(
                HexFormat.of().parseHex("8E45584396C9864CAF4A98BBF6C91450"),
                24 + bytes(body).length,
                type,
                bytes(body));
    }

    private static Recording listen(Device device, Wire.Script script, double seconds, String... flags)
            throws IOException {
        try (Wire server = new Wire(script)) {
            return DeviceContract.check(device, server.settings(flags), seconds);
        }
    }

    @Test
    void rdaScalesBothKindsOfBlockAndLeavesAGapForLostOnes() throws IOException {
        Recording got =
                listen(new RdaDevice(), client -> client.getOutputStream().write(SESSION), 0.08);
        assertEquals(List.of("A1", "Ä2"), Readings.names(got.header()));
        assertEquals("0-0.02 0.06-0.08", Readings.segments(got.header()));
        assertArrayEquals(new double[][] {{0.5, -1, 1.5, 2}, {20, 40, 60, 80}}, got.read(new int[] {0, 1}, 0, 4));
        assertEquals(
                List.of(new Annotation(0.07, 0.05, "Stimulus/S  1")),
                got.header().annotations());
    }

    @Test
    void malformedAndOversizedMessagesAreNamed() {
        Map.of(
                        "signature",
                        new byte[24],
                        "limit is 32 MB",
                        bytes(Arrays.copyOf(rda(4), 16), -1, 4),
                        "shorter than",
                        bytes(rda(1, 1, 1000.0, 1.0), rda(4, 0, 1 << 30, 0)),
                        "limits are 4096",
                        rda(1, 1 << 30, 1000.0),
                        "before their description",
                        rda(4, 0, 0, 0))
                .forEach((cause, message) -> assertTrue(
                        assertThrows(
                                        InputException.class,
                                        () -> listen(
                                                new RdaDevice(),
                                                client ->
                                                        client.getOutputStream().write(message),
                                                1))
                                .getMessage()
                                .contains(cause),
                        cause));
    }

    /** One channel, whose sample n is n. Of 1000 samples the ring holds those from 937 on, and of 3 events the last two. */
    private static void serveBuffer(Socket client) throws IOException {
        for (int requests = 0; requests < 60; requests++) {
            ByteBuffer head =
                    ByteBuffer.wrap(client.getInputStream().readNBytes(8)).order(ByteOrder.LITTLE_ENDIAN);
            if (head.limit() < 8) {
                return;
            }
            ByteBuffer body = ByteBuffer.wrap(client.getInputStream().readNBytes(head.getInt(4)))
                    .order(ByteOrder.LITTLE_ENDIAN);
            int command = head.getShort(2);
            byte[] reply = switch (command) {
                case 0x201 -> bytes(1, 990, 0, 100f, 6, 37, 99, 2, (short) 0, 1, 3, "Cz", 3, 8, 0.5);
                case 0x402 -> bytes(1000, 3);
                case 0x202 ->
                    body.getInt(0) < 937 || body.getInt(4) < 937 || body.getInt(4) > 999
                            ? bytes()
                            : bytes(
                                    1,
                                    body.getInt(4) - body.getInt(0) + 1,
                                    6,
                                    2 * (body.getInt(4) - body.getInt(0) + 1),
                                    bytes(IntStream.rangeClosed(body.getInt(0), body.getInt(4))
                                            .mapToObj(n -> (short) n)
                                            .toArray()));
                default -> body.getInt(0) < 1 ? bytes() : bytes(0, 4, 7, 1, 990 + body.getInt(0), 0, 0, 8, "cue", 42);
            };
            client.getOutputStream().write(answer((command & 0xF00) + (reply.length > 0 ? 4 : 5), reply));
        }
    }

    @Test
    void fieldTripStartsWithWhatIsNewOrWithAllThatTheRingHolds() throws IOException {
        Recording recent = listen(new FieldTripDevice(), ProtocolsTest::serveBuffer, 0.1);
        assertEquals(List.of("Cz"), Readings.names(recent.header()));
        assertArrayEquals(
                IntStream.range(990, 1000).mapToDouble(n -> n / 2.0).toArray(), recent.read(new int[] {0}, 0, 10)[0]);
        Recording all = listen(new FieldTripDevice(), ProtocolsTest::serveBuffer, 10, "backlog");
        assertEquals("9.37-10", Readings.segments(all.header()));
        assertEquals(
                List.of(new Annotation(9.91, 0, "cue/42"), new Annotation(9.92, 0, "cue/42")),
                all.header().annotations());
    }

    /** The server sends the bytes, whatever it is asked. */
    private static void play(Device device, byte[] stream, String... flags) throws IOException {
        try (Wire server = new Wire(client -> {
            client.getOutputStream().write(stream);
            client.shutdownOutput();
            client.getInputStream().transferTo(OutputStream.nullOutputStream());
        })) {
            device.stream(Settings.of(device.parameters(), server.settings(flags)), new Device.Receiver() {
                @Override
                public void started(Header header) {}

                @Override
                public void samples(long first, double[][] block) {
                    assertTrue(first >= 0);
                }

                @Override
                public void marker(Annotation annotation) {
                    assertTrue(Double.isFinite(annotation.onset()) && annotation.duration() >= 0);
                }

                @Override
                public boolean wantsMore() {
                    return true;
                }

                @Override
                public boolean isFirstStart() {
                    return true;
                }
            });
        } catch (EOFException end) {
            // All was taken.
        }
    }

    private static byte[] answer(int code, Object... body) {
        return bytes((short) 1, (short) code, bytes(body).length, bytes(body));
    }

    @Tag(Fuzz.TAG)
    @Test
    void damagedStreamsGiveSamplesOrARefusal() throws IOException {
        Fuzz.bytes(SESSION, stream -> play(new RdaDevice(), stream));
        Fuzz.bytes(
                bytes(
                        answer(0x204, 1, 0, 0, 100f, 6, 27, 1, 3, "Cz", 3, 8, 0.5),
                        answer(0x404, 2, 1),
                        answer(0x204, 1, 2, 6, 4, (short) 1, (short) 2),
                        answer(0x204, 0, 4, 7, 1, 1, 0, 0, 8, "cue", 42)),
                stream -> play(new FieldTripDevice(), stream));
    }
}
