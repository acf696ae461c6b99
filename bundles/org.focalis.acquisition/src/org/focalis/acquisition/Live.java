package org.focalis.acquisition;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;
import org.focalis.core.analysis.Trial;
import org.focalis.core.device.Device;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Column;
import org.focalis.core.result.Standard;
import org.focalis.engine.Catalog;
import org.focalis.engine.Inputs;
import org.focalis.engine.Monitor;
import org.focalis.engine.Montaged;
import org.focalis.engine.Recordings;

/** A recording under way, with the rates and the decoder that watch it on threads of their own. */
public final class Live {
    public static final String HFO_DETECTOR = "hfo.stockwell";
    private static final String DECODING = "movement.decode";
    private static final double DECODED_SECONDS = 12;
    private static final int WATCH_MILLISECONDS = 500;

    /**
     * @param device an id, or an id, a colon and the value of its first parameter
     * @param seconds of signal, after which it stops
     * @param montage of the view, the rates and the decoder; the file is as recorded
     */
    public record Wish(
            String device,
            Map<String, String> settings,
            Path target,
            boolean force,
            double seconds,
            Optional<String> montage,
            String detector,
            Optional<Path> decoder) {}

    /** What a decoder made of one window. */
    public record State(Span span, String name) {}

    private final Catalog catalog;
    private final Wish wish;
    private final Monitor monitor;
    private final Recorder recorder;
    private final LiveRates rates;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private volatile Optional<State> state = Optional.empty();

    public Live(Catalog catalog, Wish wish, Monitor monitor) {
        this.catalog = catalog;
        this.wish = wish;
        this.monitor = monitor;
        String[] halves = wish.device.split(":(//)?", 2);
        Device device = catalog.device(halves[0]).instance();
        Map<String, String> settings = new HashMap<>(wish.settings);
        if (halves.length > 1) {
            settings.put(
                    device.parameters().stream()
                            .findFirst()
                            .map(Parameter::name)
                            .orElse("address"),
                    halves[1]);
        }
        wish.decoder.ifPresent(file -> Settings.of(
                catalog.analysis(DECODING).instance().declaration().parameters(), Map.of("decoder", file.toString())));
        this.recorder = new Recorder(device, settings, wish.target, wish.force, wish.seconds, monitor);
        this.rates = new LiveRates(catalog, wish.detector, this::view, this::warn);
    }

    public Recorder.Status status() {
        return recorder.status();
    }

    public LiveRates.Rates rates() {
        return rates.rates();
    }

    /** The decoder's newest, if there is one. */
    public Optional<State> state() {
        return state;
    }

    /** The signal around a span in the montage, as far as it is still in memory. */
    public Optional<Recording> view(Span span) {
        return recorder.snapshot(span)
                .map(snapshot -> Montaged.of(
                                catalog, Recordings.described(snapshot, new Inputs(List.of())), wish.montage)
                        .recording());
    }

    /** Records until the source ends, the time is up or the monitor cancels. */
    public void run() {
        try (ScheduledExecutorService watchers = Executors.newScheduledThreadPool(
                2, Thread.ofPlatform().daemon().name("focalis-live-", 1).factory())) {
            watch(watchers, "rates", () -> rates.catchUp(status().end(), false));
            wish.decoder.ifPresent(file -> watch(watchers, "decoder", () -> decode(file)));
            recorder.run();
        }
        guarded("rates", () -> rates.catchUp(status().end(), true));
    }

    private void watch(ScheduledExecutorService watchers, String what, Runnable work) {
        Future<?> _ = watchers.scheduleWithFixedDelay(
                () -> guarded(what, work), WATCH_MILLISECONDS, WATCH_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    private void guarded(String what, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            warn("The recording goes on without the " + what + ": "
                    + (e instanceof InputException ? e.getMessage() : e + "."));
        }
    }

    private void decode(Path file) {
        double end = status().end();
        state = state.filter(last -> status().connected() && last.span.end() > end - DECODED_SECONDS);
        view(new Span(end - DECODED_SECONDS, end))
                .filter(_ -> status().connected() && end >= DECODED_SECONDS / 2)
                .ifPresent(piece -> {
                    Trial trial = new Trial(
                            catalog.analysis(DECODING).instance(),
                            Recordings.described(
                                    piece,
                                    new Inputs(
                                            List.of(),
                                            ReadOptions.NONE,
                                            Optional.empty(),
                                            List.of(),
                                            true,
                                            Inputs.Scoring.NONE)),
                            Map.of("decoder", file.toString()));
                    // Their numbers change from second to second.
                    trial.warnings().stream()
                            .filter(sentence -> warned.add(sentence.replaceAll("[\\d.]", "")))
                            .forEach(monitor::warning);
                    Column<String> name = Column.text("state", "State");
                    state = trial.tables().rows("states").reversed().stream()
                            .filter(row -> row.find(name).isPresent())
                            .findFirst()
                            .map(row -> new State(
                                    new Span(
                                            row.get(Standard.ONSET),
                                            row.get(Standard.ONSET) + row.get(Standard.DURATION)),
                                    row.get(name)));
                });
    }

    private void warn(String sentence) {
        if (warned.add(sentence)) {
            monitor.warning(sentence);
        }
    }
}
