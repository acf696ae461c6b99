package org.focalis.cli.internal;

import java.nio.file.Path;
import org.focalis.core.InputException;
import org.focalis.engine.SavedResult;
import org.focalis.engine.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        header = "Check a result against its inputs.",
        description =
                "Compares the inputs with the checksums of the provenance, then computes a sample of each stage's units and all summaries again. Any difference gives exit code 2.")
final class VerifyCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder of 'run' or 'localise'.")
    private Path folder = Path.of("");

    @Option(names = "--units", paramLabel = "N", order = 1, description = "Units to draw from each stage. Default: 3.")
    private int units = 3;

    @Option(names = "--seed", paramLabel = "N", order = 2, description = "Seed of that draw. Default: 0.")
    private long seed;

    @Override
    public void run() {
        if (units < 1) {
            throw new InputException("--units cannot be " + units, "Give 1 or more");
        } else if (!SavedResult.isResult(folder)) {
            throw new InputException(folder, "it is no finished result", "Give the folder of a run that has ended");
        }
        Verification.of(catalog(), folder, units, seed, console().cancellable()).forEach(console()::print);
    }
}
