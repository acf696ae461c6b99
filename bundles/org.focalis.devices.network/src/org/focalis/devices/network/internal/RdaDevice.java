package org.focalis.devices.network.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;
import org.focalis.core.device.Device;
import org.focalis.core.io.SampleType;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;

/** BrainVision Recorder's remote data access. The server talks, and the client only reads. */
public final class RdaDevice implements Device {
    private static final int PORT = 51_244;
    private static final Parameter<String> ADDRESS = Link.address(PORT);
    private static final ByteBuffer SIGNATURE =
            ByteBuffer.wrap(HexFormat.of().parseHex("8E45584396C9864CAF4A98BBF6C91450"));
    private static final int HEAD_BYTES = 24;
    private static final int START = 1;
    private static final int SHORTS = 2;
    private static final int STOP = 3;
    private static final int FLOATS = 4;

    @Override
    public String title() {
        return "BrainVision RDA";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ADDRESS);
    }

    @Override
    public void stream(Settings settings, Receiver receiver) throws IOException {
        try (Link link = new Link(settings.find(ADDRESS), PORT, receiver)) {
            link.talk(new Listener(link, receiver)::listen);
        }
    }

    private static final class Listener {
        private final Link link;
        private final Receiver receiver;
        private Optional<Header> header = Optional.empty();
        private double[] steps = {};
        private OptionalInt lastBlock = OptionalInt.empty();
        private long next;

        Listener(Link link, Receiver receiver) {
            this.link = link;
            this.receiver = receiver;
        }

        void listen() throws IOException {
            while (receiver.wantsMore()) {
                ByteBuffer head = link.read(HEAD_BYTES, header.isEmpty());
                if (!Link.take(head, SIGNATURE.limit()).equals(SIGNATURE)) {
                    throw link.malformed("a message lacks RDA's signature");
                }
                ByteBuffer body = link.read(Link.unsigned(head) - HEAD_BYTES, false);
                switch (head.getInt()) {
                    case START -> start(body);
                    case SHORTS -> block(body, SampleType.INT16);
                    case FLOATS -> block(body, SampleType.FLOAT32);
                    case STOP -> header = Optional.empty();
                    default -> {
                        // Impedances, states and signs of life.
                    }
                }
            }
        }

        private void start(ByteBuffer body) {
            long channels = Link.unsigned(body);
            double rate = 1e6 / body.getDouble();
            steps = link.steps(
                    body, link.header("", channels, rate, List.of()).channels().size());
            header = Optional.of(link.header("BrainVision RDA", channels, rate, Link.texts(body)));
            restart(header.get());
        }

        private void restart(Header current) {
            lastBlock = OptionalInt.empty();
            next = 0;
            receiver.started(current);
        }

        private void block(ByteBuffer body, SampleType type) {
            Header current = header.orElseThrow(() -> link.malformed("samples come before their description"));
            int number = body.getInt();
            long frames = Link.unsigned(body);
            long markers = Link.unsigned(body);
            double[][] block = Link.frames(body, frames, type, steps);
            // The counter wraps, and so does this difference. Lost blocks are taken to be as long as this one.
            int lost = number - lastBlock.orElse(number - 1) - 1;
            if (lost < 0) {
                restart(current);
            }
            long first = next + Math.max(0, lost) * frames;
            lastBlock = OptionalInt.of(number);
            next = first + frames;
            receiver.samples(first, block);
            double rate = current.channels().getFirst().rate();
            for (long m = 0; m < markers; m++) {
                ByteBuffer marker = Link.take(body, Link.unsigned(body) - Integer.BYTES);
                double onset = (first + Link.unsigned(marker)) / rate;
                double duration = Link.unsigned(marker) / rate;
                Link.take(marker, Integer.BYTES);
                receiver.marker(new Annotation(
                        onset,
                        duration,
                        Link.texts(marker).stream()
                                .limit(2)
                                .filter(text -> !text.isEmpty())
                                .collect(Collectors.joining("/"))));
            }
        }
    }
}
