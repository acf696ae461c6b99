package org.focalis.devices.network.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.focalis.core.device.Device;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.SampleType;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;

/** Follows a FieldTrip buffer from one header to its next. */
final class FieldTripClient {
    private static final int GET_HEADER = 0x201;
    private static final int GET_DATA = 0x202;
    private static final int GET_EVENTS = 0x203;
    private static final int WAIT = 0x402;
    private static final int WAIT_MILLISECONDS = 200;
    private static final int LABELS = 1;
    private static final int RESOLUTIONS = 3;
    private static final int EVENTS_AT_ONCE = 100;
    /** More than a buffer's ring holds. */
    private static final int MOST_NEW_EVENTS = 10_000;

    private static final int SAMPLES_AT_ONCE = 1 << 19;
    /** By the protocol's code; 0 is text, and 4 and 8 have 64 bits. */
    private static final Map<Long, SampleType> TYPES = Map.of(
            0L,
            SampleType.UINT8,
            1L,
            SampleType.UINT8,
            2L,
            SampleType.UINT16,
            3L,
            SampleType.UINT32,
            5L,
            SampleType.INT8,
            6L,
            SampleType.INT16,
            7L,
            SampleType.INT32,
            9L,
            SampleType.FLOAT32,
            10L,
            SampleType.FLOAT64);

    private final Link link;
    private final Device.Receiver receiver;
    private double[] steps = {};
    private double rate;
    private long origin;
    private long samples;
    private long events;

    FieldTripClient(Link link, Device.Receiver receiver) {
        this.link = link;
        this.receiver = receiver;
    }

    /** Returns when the buffer has no header, or has been restarted. */
    void follow(Optional<Double> microvolts, boolean backlog) throws IOException {
        Optional<ByteBuffer> header = ask(GET_HEADER);
        if (header.isEmpty()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WAIT_MILLISECONDS));
            return;
        }
        start(header.get(), microvolts, backlog);
        while (receiver.wantsMore()) {
            Optional<ByteBuffer> counts = ask(WAIT, samples, events, WAIT_MILLISECONDS);
            long newSamples = counts.map(Link::unsigned).orElse(-1L);
            long newEvents = counts.map(Link::unsigned).orElse(-1L);
            if (newSamples < samples || newEvents < events) {
                return;
            }
            fetchSamples(newSamples);
            fetchEvents(newEvents);
        }
    }

    /** Empty if the server says no. */
    private Optional<ByteBuffer> ask(int command, long... numbers) throws IOException {
        ByteBuffer request = ByteBuffer.allocate(8 + 4 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
        request.putShort((short) 1).putShort((short) command).putInt(4 * numbers.length);
        Arrays.stream(numbers).forEach(number -> request.putInt((int) number));
        link.write(request.array());
        ByteBuffer head = link.read(8, false);
        int version = head.getChar();
        int answer = head.getChar() - (command & 0xF00);
        if (version != 1 || (answer != 4 && answer != 5)) {
            throw link.malformed("its answer is not that of a FieldTrip buffer of version 1");
        }
        return Optional.of(link.read(Link.unsigned(head), false)).filter(_ -> answer == 4);
    }

    private void start(ByteBuffer body, Optional<Double> microvolts, boolean backlog) {
        long channels = Link.unsigned(body);
        samples = Link.unsigned(body) * (backlog ? 0 : 1);
        events = Link.unsigned(body) * (backlog ? 0 : 1);
        origin = samples;
        // Through its shortest decimal, so that 999.4 in single precision stays 999.4.
        rate = Double.parseDouble(Float.toString(body.getFloat()));
        type(Link.unsigned(body));
        int count = link.header("", channels, rate, List.of()).channels().size();
        List<String> labels = List.of();
        for (ByteBuffer chunks = Link.take(body, Link.unsigned(body)); chunks.hasRemaining(); ) {
            int kind = chunks.getInt();
            ByteBuffer chunk = Link.take(chunks, Link.unsigned(chunks));
            labels = kind == LABELS ? Link.texts(chunk) : labels;
            steps = kind == RESOLUTIONS ? link.steps(chunk, count) : steps;
        }
        Header header = link.header("FieldTrip buffer", channels, rate, labels);
        if (steps.length == 0) {
            steps = DoubleStream.generate(() -> microvolts.orElse(1.0))
                    .limit(count)
                    .toArray();
            header = header.warning(
                    microvolts.isPresent()
                            ? List.of()
                            : List.of(
                                    "The buffer gives no resolutions, so µV is assumed. If that is wrong, set microvolts."));
        }
        receiver.started(header);
    }

    private SampleType type(long code) {
        return Optional.ofNullable(TYPES.get(code))
                .orElseThrow(() -> link.malformed(
                        "its samples are of type " + code + ", and 64-bit integers or unknown types are not read"));
    }

    /** What the ring has already overwritten is skipped, by a search for the oldest sample that it holds. */
    private void fetchSamples(long available) throws IOException {
        while (samples < available && receiver.wantsMore()) {
            long count = Math.min(available - samples, SAMPLES_AT_ONCE / steps.length);
            Optional<ByteBuffer> reply = ask(GET_DATA, samples, samples + count - 1);
            if (reply.isEmpty()) {
                long held = available;
                for (long lost = samples; held - lost > 1; ) {
                    long middle = (lost + held) / 2;
                    if (ask(GET_DATA, middle, middle).isPresent()) {
                        held = middle;
                    } else {
                        lost = middle;
                    }
                }
                samples = held;
                continue;
            }
            ByteBuffer body = reply.get();
            if (Link.unsigned(body) != steps.length || Link.unsigned(body) != count) {
                throw link.malformed("it sends other channels or samples than were asked for");
            }
            SampleType type = type(Link.unsigned(body));
            receiver.samples(samples - origin, Link.frames(Link.take(body, Link.unsigned(body)), count, type, steps));
            samples += count;
        }
    }

    private void fetchEvents(long available) throws IOException {
        events = Math.max(events, available - MOST_NEW_EVENTS);
        for (int step = EVENTS_AT_ONCE; events < available; ) {
            long count = Math.min(available - events, step);
            Optional<ByteBuffer> reply = ask(GET_EVENTS, events, events + count - 1);
            while (reply.isPresent() && reply.get().hasRemaining()) {
                event(reply.get());
            }
            // Once the oldest have been overwritten, the others are asked for singly.
            events += reply.isPresent() || step == 1 ? count : 0;
            step = reply.isPresent() ? step : 1;
        }
    }

    private void event(ByteBuffer in) {
        long[] kindAndValue =
                LongStream.generate(() -> Link.unsigned(in)).limit(4).toArray();
        long sample = in.getInt();
        Link.take(in, Integer.BYTES);
        int duration = Math.max(0, in.getInt());
        ByteBuffer content = Link.take(in, Link.unsigned(in));
        String text = Stream.of(
                        words(content, kindAndValue[0], kindAndValue[1]),
                        words(content, kindAndValue[2], kindAndValue[3]))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("/"));
        receiver.marker(new Annotation((sample - origin) / rate, duration / rate, text));
    }

    private String words(ByteBuffer content, long code, long count) {
        boolean wide = code == 4 || code == 8;
        int bytes = wide ? Long.BYTES : type(code).bytes();
        ByteBuffer values = Link.take(content, count * bytes);
        if (code == 0) {
            return String.join(" ", Link.texts(values));
        }
        double[] numbers = new double[(int) Math.min(count, 16)];
        if (wide) {
            Arrays.setAll(numbers, i -> (double) values.getLong(i * bytes));
        } else {
            type(code).decode(values, 0, bytes, numbers, 0, numbers.length);
        }
        return Arrays.stream(numbers).mapToObj(Numbers::exact).collect(Collectors.joining(" "));
    }
}
