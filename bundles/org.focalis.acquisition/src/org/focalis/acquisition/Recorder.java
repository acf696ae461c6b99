package org.focalis.acquisition;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.focalis.acquisition.internal.Ring;
import org.focalis.acquisition.internal.Sink;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Settings;
import org.focalis.core.device.Device;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.FileProblems;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Stretch;
import org.focalis.engine.Monitor;

/** Takes a device's stream to a file, across lost blocks and connections. Nothing that watches it can hold it up. */
public final class Recorder {
    private static final long RETRY_NANOSECONDS = 500_000_000;

    /**
     * @param end seconds from the first sample to the end of the newest, gaps included
     * @param samples on each channel
     */
    public record Status(
            int channels, double rate, double end, long samples, int gaps, long markers, boolean connected) {
        public String words() {
            return samples == 0
                    ? "Waiting for samples."
                    : Numbers.duration(samples / rate) + " of " + Words.count(channels, "channel") + " at "
                            + Numbers.rounded(rate, 3) + " Hz, with " + Words.count(markers, "marker") + " and "
                            + Words.count(gaps, "gap")
                            + (gaps == 0 ? "" : " of " + Numbers.duration(end - samples / rate)) + ".";
        }
    }

    private final Device device;
    private final Settings settings;
    private final Path target;
    private final double mostSeconds;
    private final Monitor monitor;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private final boolean force;
    private volatile Status status = new Status(0, 1, 0, 0, 0, 0, false);
    private volatile Optional<Ring> ring = Optional.empty();
    private volatile Optional<Sink> sink = Optional.empty();

    /**
     * @param typed texts by the name of the device's parameter
     * @param mostSeconds of signal, after which it stops
     * @param monitor stops it by cancelling
     */
    public Recorder(
            Device device, Map<String, String> typed, Path target, boolean force, double mostSeconds, Monitor monitor) {
        this.device = device;
        this.settings = Settings.of(device.parameters(), typed);
        this.target = target;
        this.force = force;
        this.mostSeconds = mostSeconds;
        this.monitor = monitor;
        refuseIfTaken(List.of());
    }

    private void refuseIfTaken(List<Path> inputs) {
        for (Path file : Sink.files(target)) {
            if (Files.exists(file) && !force) {
                throw new InputException(
                        file, "it exists already", "Choose another name, or add --force to replace it");
            }
            try {
                for (Path input : inputs) {
                    if (Files.exists(file) && Files.isSameFile(input, file)) {
                        throw new InputException(
                                file,
                                "it is being replayed, and a recording is never overwritten",
                                "Choose another name");
                    }
                }
                Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            } catch (IOException e) {
                throw FileProblems.writing(file, e);
            }
        }
    }

    public Status status() {
        return status;
    }

    /** As far as it is still in memory. */
    public Optional<Recording> snapshot(Span span) {
        return ring.flatMap(newest -> newest.snapshot(span));
    }

    /** Returns when the source ends, the time is up or the monitor cancels. Whatever happens, the file keeps what came. */
    public void run() {
        Intake intake = new Intake();
        try (Closeable _ = () -> {
                    if (sink.isPresent()) {
                        sink.get().close();
                    }
                };
                ScheduledExecutorService syncing = Executors.newSingleThreadScheduledExecutor(
                        Thread.ofPlatform().daemon().factory())) {
            Future<?> _ = syncing.scheduleWithFixedDelay(this::sync, 1, 1, TimeUnit.SECONDS);
            while (intake.wantsMore() && !follow(intake)) {
                LockSupport.parkNanos(RETRY_NANOSECONDS);
            }
        } catch (IOException e) {
            throw FileProblems.writing(target, e);
        } catch (UncheckedIOException e) {
            throw FileProblems.writing(target, Objects.requireNonNull(e.getCause()));
        }
    }

    /** Whether the stream came to its end. */
    private boolean follow(Intake intake) {
        try {
            device.stream(settings, intake);
            return true;
        } catch (IOException e) {
            if (intake.described.isEmpty()) {
                throw new InputException(
                        String.valueOf(e.getMessage()),
                        "Check the address, and that the amplifier's server is running");
            } else if (status.connected) {
                monitor.warning("The connection was lost at " + Numbers.rounded(status.end, 1) + " s: " + e.getMessage()
                        + ". Trying again.");
            }
            status = new Status(
                    status.channels, status.rate, status.end, status.samples, status.gaps, status.markers, false);
            return false;
        }
    }

    private void sync() {
        try {
            if (sink.isPresent()) {
                sink.get().sync();
            }
        } catch (IOException e) {
            warn("The disk does not confirm what was written (" + e.getMessage()
                    + "), so a power cut may lose more than a second.");
        }
    }

    private void warn(String sentence) {
        if (warned.add(sentence)) {
            monitor.warning(sentence);
        }
    }

    private final class Intake implements Device.Receiver {
        private Optional<Header> described = Optional.empty();
        /** By onset. */
        private final NavigableMap<Double, Stretch> stretches = new TreeMap<>();

        private final List<Annotation> early = new ArrayList<>();
        private long begun;
        /** The time of the device's sample 0 since its last start; NaN until samples come. */
        private double origin = Double.NaN;

        private long expected;

        @Override
        public void started(Header header) {
            Function<Header, List<String>> layout = any -> any.channels().stream()
                    .map(channel -> channel.name() + channel.unit() + channel.rate())
                    .toList();
            if (header.channels().stream().map(Channel::rate).distinct().count() != 1) {
                throw new InputException("the device's channels do not have one sampling rate", "Give them the same");
            } else if (sink.isPresent() && !described.map(layout).equals(Optional.of(layout.apply(header)))) {
                throw new InputException(
                        target,
                        "the amplifier came back with other channels or another rate, so this file ends here",
                        "Start a new recording");
            } else if (header.channels().size() > Limits.CHANNELS
                    || !Limits.isRate(header.channels().getFirst().rate())) {
                throw new InputException(
                        "the device sends " + Words.count(header.channels().size(), "channel") + " at "
                                + Numbers.significant(
                                        header.channels().getFirst().rate(), 6) + " Hz, and the limits are "
                                + Limits.CHANNELS + " and " + Limits.HERTZ / 1000 + " kHz",
                        "Set it to fewer channels or a lower rate");
            }
            header.warnings().forEach(Recorder.this::warn);
            described = Optional.of(header);
            origin = Double.NaN;
            early.clear();
        }

        @Override
        public void samples(long first, double[][] whole) {
            Header header =
                    described.orElseThrow(() -> new IllegalStateException("The device sent samples before it started"));
            double rate = header.channels().getFirst().rate();
            if (whole.length != header.channels().size()
                    || Arrays.stream(whole).anyMatch(row -> row.length != whole[0].length)
                    || (!Double.isNaN(origin) && first < expected)) {
                throw new IllegalStateException(
                        "The device sent a block that does not fit its channels, or repeats samples");
            }
            int count = (int) Math.min(whole[0].length, Math.ceil(mostSeconds * rate - 1e-6) - status.samples);
            if (count > 0) {
                try {
                    store(
                            header,
                            rate,
                            first,
                            count == whole[0].length
                                    ? whole
                                    : Arrays.stream(whole)
                                            .map(row -> Arrays.copyOf(row, count))
                                            .toArray(double[][]::new));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                List.copyOf(early).forEach(this::marker);
                early.clear();
            }
        }

        private void store(Header header, double rate, long first, double[][] block) throws IOException {
            int count = block[0].length;
            boolean follows = !Double.isNaN(origin) && first == expected;
            if (sink.isEmpty()) {
                refuseIfTaken(header.files());
                Header dated = header.withStart(
                                Optional.of(ClockText.after(LocalDateTime.now(ZoneId.systemDefault()), -count / rate)
                                        .truncatedTo(ChronoUnit.MILLIS)))
                        .withAnnotations(List.of());
                begun = System.nanoTime() - (long) (1e9 * count / rate);
                sink = Optional.of(Sink.open(target, dated, Recorder.this::warn));
                ring = Optional.of(new Ring(dated));
                origin = -first / rate;
            } else if (Double.isNaN(origin)) {
                // The device counts anew, so only this machine's clock knows how long the pause was.
                origin = (Math.max(
                                        Math.rint(status.end * rate) + 1,
                                        Math.rint((System.nanoTime() - begun) / 1e9 * rate) - count)
                                - first)
                        / rate;
            }
            double onset = Math.max(0, origin + first / rate);
            if (onset + count / rate > Limits.SECONDS) {
                throw new InputException(
                        target,
                        "by the amplifier's counter it would span more than " + Limits.DAYS
                                + " days, the limit, so this file ends here",
                        "Start a new recording");
            } else if (!follows) {
                if (stretches.size() > Limits.GAPS) {
                    throw new InputException(
                            target,
                            "it has reached the limit of gaps, so this file ends here",
                            "Check the connection, and start a new recording");
                }
                sink.orElseThrow().resume(onset);
                stretches.put(onset, new Stretch(onset, status.samples, 0));
            }
            sink.orElseThrow().write(block);
            ring.orElseThrow().add(onset, follows, block);
            expected = first + count;
            status = new Status(
                    block.length,
                    rate,
                    onset + count / rate,
                    status.samples + count,
                    stretches.size() - 1,
                    status.markers,
                    true);
        }

        @Override
        public void marker(Annotation annotation) {
            // A file past the limit would not open again. Each stretch may add an annotation of its own.
            if (status.markers + early.size() >= Limits.EVENTS - Limits.GAPS - 1
                    || !Limits.isEvent(annotation.onset(), annotation.duration())) {
                warn("Markers are left out, because there are too many or their times are not possible.");
                return;
            }
            if (Double.isNaN(origin)) {
                early.add(annotation);
                return;
            }
            Annotation mark = new Annotation(origin + annotation.onset(), annotation.duration(), annotation.text());
            Map.Entry<Double, Stretch> before = stretches.floorEntry(mark.onset() + 0.5 / status.rate);
            // A segment's marker would be read as a pause.
            if (before != null
                    && !mark.text().startsWith("New Segment")
                    && (wantsMore() || mark.onset() < status.end)) {
                long limit = Optional.ofNullable(stretches.higherEntry(before.getKey()))
                        .map(after -> after.getValue().first())
                        .orElse(Long.MAX_VALUE);
                try {
                    sink.orElseThrow()
                            .mark(
                                    new Annotation(Math.max(0, mark.onset()), mark.duration(), mark.text()),
                                    Math.min(
                                            limit,
                                            before.getValue().first()
                                                    + Math.round((mark.onset() - before.getKey()) * status.rate)));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                ring.orElseThrow().mark(mark);
                status = new Status(
                        status.channels,
                        status.rate,
                        status.end,
                        status.samples,
                        status.gaps,
                        status.markers + 1,
                        status.connected);
            }
        }

        @Override
        public boolean wantsMore() {
            return !monitor.cancelled() && status.samples < mostSeconds * status.rate - 1e-6;
        }

        @Override
        public boolean isFirstStart() {
            return sink.isEmpty();
        }
    }
}
