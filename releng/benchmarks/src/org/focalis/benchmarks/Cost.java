package org.focalis.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a process took, as GNU time measures it.
 *
 * @param cpuSeconds user and system time of all its threads
 * @param megabytes its peak resident memory
 */
record Cost(double wallSeconds, double cpuSeconds, double megabytes, String output) {
    static Cost of(Path scratch, Map<String, String> environment, List<String> command)
            throws IOException, InterruptedException {
        Path measured = scratch.resolve("time.txt");
        Path errors = scratch.resolve("errors.txt");
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                                Stream.of("time", "-f", "%e %U %S %M", "-o", measured.toString()), command.stream())
                        .toList())
                .redirectError(errors.toFile());
        builder.environment().putAll(environment);
        // Where these are set for the sake of an old OpenBLAS, they slow a current NumPy down.
        builder.environment().keySet().removeAll(Set.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command + " failed: " + Files.readString(errors));
        }
        double[] figures = Arrays.stream(Files.readString(measured).strip().split(" ", 0))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Cost(figures[0], figures[1] + figures[2], figures[3] / 1024, output);
    }
}
