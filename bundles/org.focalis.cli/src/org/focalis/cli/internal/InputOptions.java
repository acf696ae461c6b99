package org.focalis.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.focalis.core.InputException;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.VoltageUnit;
import org.focalis.core.io.Words;
import org.focalis.engine.Inputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user says of a recording. */
final class InputOptions {
    @Option(
            names = "--rate",
            paramLabel = "HZ",
            order = 40,
            description = "Sampling rate of a file that does not say it, such as text.")
    private @Nullable Double rate;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            order = 41,
            description = "Unit of a file that does not say it: nV, uV, mV or V. Default: uV, with a warning.")
    private @Nullable String unit;

    @Option(
            names = "--implantation",
            paramLabel = "FILE",
            order = 42,
            description =
                    "A TSV, CSV or XLSX table with a row for each contact: grids, tissue, bad and eloquent contacts.")
    private @Nullable Path implantation;

    @Option(
            names = "--variable",
            paramLabel = "NAME",
            order = 43,
            description = "The matrix to read from a MATLAB file that holds several.")
    private @Nullable String variable;

    @Option(
            names = "--events",
            paramLabel = "FILE",
            order = 44,
            description =
                    "A table of seizures, artefacts or other marks: onset, duration or end, and type. Repeatable.")
    private List<Path> events = new ArrayList<>();

    @Option(
            names = "--ignore-annotations",
            order = 45,
            description = "Take no marks or sleep stages from the recording's own annotations.")
    private boolean ignoreAnnotations;

    @Option(
            names = "--hypnogram",
            paramLabel = "FILE",
            order = 30,
            description = "Sleep scoring, aligned by the clock. Default: any stages among the recording's annotations.")
    private @Nullable Path hypnogram;

    @Option(
            names = "--hypnogram-offset",
            paramLabel = "SECONDS",
            order = 31,
            description = "From the recording's start to the hypnogram's. It overrides the clocks.")
    private @Nullable Double offset;

    @Option(
            names = "--stage-codes",
            paramLabel = "CODES",
            order = 32,
            description =
                    "What a hypnogram's numbers mean: aasm (4 is REM), rk (4 is deep sleep, 5 REM), or 0=W,1=N1,...")
    private @Nullable String codes;

    @Option(
            names = "--stage-column",
            paramLabel = "NAME",
            order = 33,
            description = "The column of stages, in a hypnogram that has several.")
    private @Nullable String column;

    @Option(
            names = "--epoch-seconds",
            paramLabel = "SECONDS",
            order = 34,
            description = "The epoch of a hypnogram that does not say it. Default: 30.")
    private @Nullable String epoch;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            order = 35,
            description = "dmy or mdy, for a hypnogram whose dates can be read both ways.")
    private @Nullable String dateOrder;

    private Inputs.Scoring scoring() {
        Map<String, String> settings = new HashMap<>();
        BiConsumer<String, @Nullable String> put =
                (name, value) -> Optional.ofNullable(value).ifPresent(given -> settings.put(name, given));
        put.accept("stage_codes", codes);
        put.accept("stage_column", column);
        put.accept("epoch_seconds", epoch);
        put.accept("date_order", dateOrder);
        if (offset != null && Math.abs(offset) > 1e9) {
            throw new InputException("--hypnogram-offset is more than 30 years", "Give it in seconds");
        }
        return new Inputs.Scoring(Optional.ofNullable(hypnogram), Optional.ofNullable(offset), settings);
    }

    static Inputs of(Path file, @Nullable Double rate, @Nullable String unit) {
        InputOptions options = new InputOptions();
        options.rate = rate;
        options.unit = unit;
        return options.of(List.of(file));
    }

    Inputs of(List<Path> files) {
        ReadOptions options = rate == null ? ReadOptions.NONE : ReadOptions.NONE.withRate(rate);
        if (unit != null) {
            String given = unit;
            options = options.withUnit(VoltageUnit.parse(given)
                    .orElseThrow(() -> new InputException(
                            "--unit " + Words.quoted(given) + " is no unit of voltage", "Give nV, uV, mV or V")));
        }
        return new Inputs(
                files,
                variable == null ? options : options.withVariable(variable),
                Optional.ofNullable(implantation),
                events,
                ignoreAnnotations,
                scoring());
    }
}
