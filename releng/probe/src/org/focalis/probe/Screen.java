package org.focalis.probe;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;

/** A virtual screen with a window manager, and its keyboard and mouse. */
public final class Screen implements AutoCloseable {
    private final Deque<Process> started = new ArrayDeque<>();
    private final String display;

    public Screen(int width, int height) throws IOException {
        Process server = new ProcessBuilder(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-screen",
                        "0",
                        width + "x" + height + "x24",
                        "-dpi",
                        "96",
                        "-nolisten",
                        "tcp")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        started.push(server);
        display = ":" + server.inputReader(StandardCharsets.UTF_8).readLine();
        start(new ProcessBuilder("openbox").redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD));
    }

    /** It ends with the screen. */
    public Process start(ProcessBuilder command) throws IOException {
        command.environment().put("DISPLAY", display);
        // There is no session bus for GTK to find.
        command.environment().putAll(Map.of("NO_AT_BRIDGE", "1", "GSETTINGS_BACKEND", "memory"));
        Process process = command.start();
        started.push(process);
        return process;
    }

    /** Gives what the tool printed. */
    public String run(Object... words) {
        try {
            Process process = start(
                    new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList()).redirectErrorStream(true));
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            process.waitFor();
            return printed.strip();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public void photograph(Path file) {
        run("import", "-window", "root", "PNG24:" + file);
    }

    @Override
    public void close() {
        started.forEach(Process::destroyForcibly);
    }
}
