package org.focalis.cli.internal;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The product's entry: runs a command, or hands over to the desktop. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        // Without this, Equinox adds a message of its own to every exit code but zero.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        try (Console console = new Console()) {
            return new Focalis(console, new Desktop(context)).execute(Objects.requireNonNull(arguments));
        } finally {
            // The launcher would still print that empty message as a line after the result.
            System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        }
    }

    @Override
    public void stop() {
        // A command ends by itself, or through the console's shutdown hook.
    }
}
