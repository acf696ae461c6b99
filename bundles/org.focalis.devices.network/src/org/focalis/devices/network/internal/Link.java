package org.focalis.devices.network.internal;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.device.Device;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.SampleType;
import org.focalis.core.io.Scale;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Timeline;

/** A TCP connection whose reads give up when the receiver has had enough, or the other end has fallen silent. */
final class Link implements Closeable {

    private static final int CONNECT_MILLISECONDS = 3000;
    private static final int POLL_MILLISECONDS = 200;
    private static final int SILENT_POLLS = 50;

    private final Socket socket = new Socket();
    private final Device.Receiver receiver;
    private final String address;

    static Parameter<String> address(int port) {
        return Parameter.of(
                "address", new Domain.Text(), "The server, as HOST or HOST:PORT. The usual port is " + port + ".");
    }

    Link(Optional<String> typed, int usualPort, Device.Receiver receiver) throws IOException {
        Matcher parts = Pattern.compile("(\\[[\\p{XDigit}:.]+]|[\\w.-]+)(?::(\\d{1,5}))?/?")
                .matcher(typed.orElse(""));
        int port = !parts.matches() ? 0 : parts.group(2) == null ? usualPort : Integer.parseInt(parts.group(2));
        if (port < 1 || port > 0xFFFF) {
            throw new InputException(
                    typed.map(text -> Words.quoted(text) + " is no address")
                            .orElse("the amplifier's address is missing"),
                    "Give it as HOST or HOST:PORT");
        }
        this.receiver = receiver;
        this.address = parts.group(1) + ":" + port;
        try {
            socket.connect(new InetSocketAddress(parts.group(1), port), CONNECT_MILLISECONDS);
            socket.setSoTimeout(POLL_MILLISECONDS);
            socket.setTcpNoDelay(true);
            socket.setKeepAlive(true);
        } catch (IOException e) {
            socket.close();
            throw new IOException(
                    address
                            + (e instanceof UnknownHostException
                                    ? " is no known host"
                                    : " does not answer (" + e.getMessage() + ")"),
                    e);
        }
    }

    /**
     * Exactly so many little-endian bytes.
     *
     * @param patient whether silence is to be expected
     */
    ByteBuffer read(long length, boolean patient) throws IOException {
        if (length < 0 || length > Limits.MESSAGE_MEGABYTES * 1_000_000L) {
            throw malformed("it announces a message of " + length + " bytes, and the limit is "
                    + Limits.MESSAGE_MEGABYTES + " MB");
        }
        byte[] bytes = new byte[(int) length];
        for (int done = 0, silent = 0; done < length; ) {
            try {
                int count = socket.getInputStream().read(bytes, done, bytes.length - done);
                if (count < 0) {
                    throw new EOFException(address + " closed the connection");
                }
                done += count;
                silent = 0;
                if (done < length && !receiver.wantsMore()) {
                    throw new CancellationException();
                }
            } catch (SocketTimeoutException e) {
                if (!receiver.wantsMore()) {
                    throw new CancellationException();
                } else if (!patient && ++silent == SILENT_POLLS) {
                    throw new IOException(
                            address + " has sent nothing for " + SILENT_POLLS * POLL_MILLISECONDS / 1000 + " s", e);
                }
            }
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    void write(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
    }

    @FunctionalInterface
    interface Talk {
        void run() throws IOException;
    }

    /** Until the receiver has had enough. */
    void talk(Talk talk) throws IOException {
        try {
            talk.run();
        } catch (BufferUnderflowException e) {
            throw malformed("a message is shorter than its contents");
        } catch (CancellationException enough) {
            // That is the end which was asked for.
        }
    }

    InputException malformed(String cause) {
        return new InputException(
                address + " does not keep to the protocol: " + cause,
                "Check the device's kind, the port and the server's settings");
    }

    /** Labels that are missing are numbered. */
    Header header(String format, long channels, double rate, List<String> labels) {
        if (channels < 1 || channels > Limits.CHANNELS || !(rate >= 1 && Limits.isRate(rate))) {
            throw malformed("it announces " + channels + " channels at " + Numbers.significant(rate, 6)
                    + " Hz, and the limits are " + Limits.CHANNELS + " and " + Limits.HERTZ / 1000 + " kHz");
        }
        Timeline timeline = Timeline.continuous(rate, 0);
        return Header.of(
                format,
                IntStream.range(0, (int) channels)
                        .mapToObj(c -> new Channel(
                                c < labels.size() && !labels.get(c).isBlank() ? labels.get(c) : String.valueOf(c + 1),
                                Channel.MICROVOLT,
                                timeline))
                        .toList());
    }

    /** µV a step, for each channel. */
    double[] steps(ByteBuffer in, int channels) {
        double[] steps = DoubleStream.generate(in::getDouble).limit(channels).toArray();
        if (Arrays.stream(steps).anyMatch(step -> step == 0 || !Double.isFinite(step))) {
            throw malformed("a channel's resolution is zero or no number");
        }
        return steps;
    }

    static long unsigned(ByteBuffer in) {
        return Integer.toUnsignedLong(in.getInt());
    }

    /** The next so many bytes, as a buffer of their own. */
    static ByteBuffer take(ByteBuffer in, long length) {
        if (length < 0 || length > in.remaining()) {
            throw new BufferUnderflowException();
        }
        ByteBuffer part = in.slice(in.position(), (int) length).order(in.order());
        in.position(in.position() + (int) length);
        return part;
    }

    /** The rest, as texts that each end with NUL. */
    static List<String> texts(ByteBuffer in) {
        byte[] bytes = new byte[in.remaining()];
        in.get(bytes);
        List<String> texts = new ArrayList<>();
        for (int from = 0, to = 0; from < bytes.length && texts.size() < Limits.CHANNELS; from = ++to) {
            while (to < bytes.length && bytes[to] != 0) {
                to++;
            }
            texts.add(TextFile.decodeField(bytes, from, Math.min(to, from + 1000)));
        }
        return texts;
    }

    /** By channel, in µV. */
    static double[][] frames(ByteBuffer in, long count, SampleType type, double[] steps) {
        ByteBuffer data = take(in, count * steps.length * type.bytes());
        double[][] block = new double[steps.length][(int) count];
        for (int c = 0; c < block.length; c++) {
            type.decode(data, c * type.bytes(), steps.length * type.bytes(), block[c], 0, (int) count);
            new Scale(steps[c], 0).apply(block[c]);
        }
        return block;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
