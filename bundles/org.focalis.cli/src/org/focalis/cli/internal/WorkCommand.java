package org.focalis.cli.internal;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.focalis.engine.ClusterWorker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** What Spark's executors start, one for each core. It is no command for users, and may change. */
@Command(name = "cluster-worker", hidden = true)
final class WorkCommand extends Subcommand {
    @Parameters(paramLabel = "JAR")
    private List<Path> siteBundles = new ArrayList<>();

    @Override
    public void run() {
        ClusterWorker worker = new ClusterWorker(siteBundles, console()::warning);
        // A site's code may print, and standard output is for the answers.
        System.setOut(System.err);
        // This thread goes on reading, so that the process ends with its executor even in the middle of a unit.
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(slice -> Thread.ofPlatform()
                        .daemon()
                        .uncaughtExceptionHandler((_, problem) -> {
                            console().error(problem.toString());
                            Runtime.getRuntime().halt(1);
                        })
                        .start(() -> console().out.println("\nfocalis answer " + worker.answer(slice))));
    }
}
