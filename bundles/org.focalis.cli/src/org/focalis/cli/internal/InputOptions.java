package org.focalis.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
            description = "A TSV or CSV table with a row for each contact: grids, tissue, bad and eloquent contacts.")
    private @Nullable Path implantation;

    Inputs of(List<Path> files) {
        ReadOptions options = rate == null ? ReadOptions.NONE : ReadOptions.NONE.withRate(rate);
        if (unit != null) {
            String given = unit;
            options = options.withUnit(VoltageUnit.parse(given)
                    .orElseThrow(() -> new InputException(
                            "--unit " + Words.quoted(given) + " is no unit of voltage", "Give nV, uV, mV or V")));
        }
        return new Inputs(files, options, Optional.ofNullable(implantation));
    }
}
