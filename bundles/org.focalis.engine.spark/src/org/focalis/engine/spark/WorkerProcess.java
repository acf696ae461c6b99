package org.focalis.engine.spark;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The installed product on a worker, so that units run in the same Java, libraries and bundles as without Spark. */
final class WorkerProcess {
    private static final String ANSWER = "focalis answer ";

    private final Process process;
    private final Writer slices;
    private final BufferedReader output;

    WorkerProcess(String home, String workingFolder, List<String> siteBundles) throws IOException {
        File launcher = new File(home, "focalis");
        if (!launcher.canExecute()) {
            throw new IOException(
                    "a worker has no " + launcher + ". Install Focalis there, or set FOCALIS_HOME on the worker");
        }
        List<String> command = new ArrayList<>(List.of(launcher.getPath(), "cluster-worker"));
        siteBundles.forEach(jar -> command.add(new File(jar).getAbsolutePath()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // Parameters may name files from the folder that the command was given in.
        if (new File(workingFolder).isDirectory()) {
            builder.directory(new File(workingFolder));
        }
        // The heap and the threads of one core; what the worker's environment says comes later, and wins.
        builder.environment()
                .merge(
                        "FOCALIS_JAVA_OPTIONS",
                        "-Xmx1280m -XX:ActiveProcessorCount=1",
                        (theirs, ours) -> ours + " " + theirs);
        process = builder.start();
        slices = process.outputWriter(StandardCharsets.UTF_8);
        output = process.inputReader(StandardCharsets.UTF_8);
    }

    /** After a failure the process is gone. */
    String ask(String slice) throws IOException {
        String lastWords = "";
        try {
            slices.write(slice + "\n");
            slices.flush();
        } catch (IOException e) {
            // It has ended; its output says why.
            lastWords = String.valueOf(e.getMessage());
        }
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            if (line.startsWith(ANSWER)) {
                return line.substring(ANSWER.length());
            } else if (!line.isBlank()) {
                System.err.println(line);
                lastWords = line;
            }
        }
        process.destroyForcibly();
        throw new IOException("Focalis ended on a worker" + (lastWords.isEmpty() ? "" : " (" + lastWords + ")"));
    }
}
