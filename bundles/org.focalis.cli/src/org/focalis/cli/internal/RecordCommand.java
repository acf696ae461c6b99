package org.focalis.cli.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.focalis.acquisition.Live;
import org.focalis.acquisition.LiveRates;
import org.focalis.core.InputException;
import org.focalis.core.io.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "record",
        header = "Record from an amplifier.",
        description =
                "Records until Ctrl-C, the end of --seconds or the end of the source. The file can be read at every moment; lost blocks and connections become gaps. 'focalis list' names the devices, and 'focalis describe' their parameters.",
        footer = {
            "",
            "Examples:",
            "  focalis record rda:amplifier-pc --out night.vhdr",
            "  focalis record replay:night.edf --out copy.bdf --seconds 60",
            "  focalis record simulator --out trial.vhdr --set electrodes=8"
        })
final class RecordCommand extends Subcommand {
    private static final int STATUS_SECONDS = 10;
    private static final int TOP_CHANNELS = 10;

    @Parameters(paramLabel = "DEVICE", description = "A device's id; its first parameter may follow a colon.")
    private String device = "";

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            order = 1,
            description = "The file: .vhdr keeps every value and gap; or .bdf, .edf.")
    private Path out = Path.of("");

    @Option(
            names = {"--seconds", "--duration"},
            paramLabel = "N",
            order = 2,
            description = "Stop after so much signal.")
    private Double seconds = Double.POSITIVE_INFINITY;

    @Option(
            names = "--montage",
            paramLabel = "ID",
            order = 3,
            description = "Of the rates and the decoder. The file is as recorded.")
    private @Nullable String montage;

    @Option(
            names = "--detector",
            paramLabel = "ID",
            order = 4,
            description = "For the running HFO rates. Default: " + Live.HFO_DETECTOR + ".")
    private String detector = Live.HFO_DETECTOR;

    @Option(
            names = "--decoder",
            paramLabel = "FILE",
            order = 5,
            description = "A saved movement decoder, whose changes of state are printed.")
    private @Nullable Path decoder;

    @Mixin
    private WorkOptions work = new WorkOptions();

    private String lastState = "";
    private long ticks;

    @Override
    public void run() {
        if (!(seconds > 0)) {
            throw new InputException("--seconds is not above zero", "Give the length of the recording");
        }
        Live live = new Live(
                catalog(),
                new Live.Wish(
                        device,
                        work.settings(),
                        out,
                        work.force,
                        seconds,
                        Optional.ofNullable(montage),
                        detector,
                        Optional.ofNullable(decoder)),
                console().cancellable());
        try (ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor()) {
            Future<?> _ = clock.scheduleWithFixedDelay(() -> tell(live), 1, 1, TimeUnit.SECONDS);
            live.run();
        } catch (InputException e) {
            if (live.status().samples() > 0) {
                console().notice(out + " keeps " + live.status().words());
            }
            throw e;
        }
        if (live.status().samples() == 0) {
            throw new InputException(
                    "no sample came, so nothing was written", "Start the amplifier's monitoring or recording first");
        }
        console().print("Wrote " + out + ": " + live.status().words());
        print(live.rates());
    }

    private void tell(Live live) {
        if (++ticks % STATUS_SECONDS == 0) {
            console().notice(live.status().words());
        }
        live.state().filter(state -> !state.name().equals(lastState)).ifPresent(state -> {
            lastState = state.name();
            console().notice("Decoder at " + Numbers.rounded(state.span().onset(), 1) + " s: " + lastState);
        });
    }

    private void print(LiveRates.Rates rates) {
        List<String> top = rates.spikes().keySet().stream()
                .sorted(Comparator.comparingDouble(
                                (String name) -> -rates.hfos().getOrDefault(name, 0.0))
                        .thenComparing(name -> name))
                .limit(TOP_CHANNELS)
                .toList();
        if (!top.isEmpty()) {
            console()
                    .print("The detectors saw " + Numbers.duration(rates.analysedSeconds())
                            + ". Rates of the last 5 minutes, as a preview only:");
            new TextTable()
                    .column("Channel", false, top.stream())
                    .column(
                            "HFOs (1/min)",
                            true,
                            top.stream().map(name -> Numbers.fixed(rates.hfos().getOrDefault(name, Double.NaN), 1)))
                    .column(
                            "Spikes (1/min)",
                            true,
                            top.stream()
                                    .map(name -> Numbers.fixed(rates.spikes().getOrDefault(name, Double.NaN), 1)))
                    .lines()
                    .forEach(console()::print);
        }
    }
}
