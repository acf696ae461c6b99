package org.focalis.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.focalis.core.InputException;

/** Starts the desktop, which is found through the registry so that a command never loads it. */
record Desktop(IApplicationContext context) {
    private static final String APPLICATION = "org.focalis.ui.application";
    /** How the desktop learns of the file to open. */
    private static final String FILE_PROPERTY = "focalis.open";

    void open(Optional<Path> file) throws Exception {
        IExtension extension = Platform.getExtensionRegistry()
                .getExtension(Platform.PI_RUNTIME, Platform.PT_APPLICATIONS, APPLICATION);
        if (extension == null) {
            throw new InputException("the desktop is not installed", "Give a command; 'focalis --help' lists them");
        }
        if (Platform.getOS().equals(Platform.OS_LINUX)
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .map(System::getenv)
                        .allMatch(value -> value == null || value.isEmpty())) {
            throw new InputException(
                    "there is no display to open the desktop on",
                    "Run it in a graphical session, or give a command; 'focalis --help' lists them");
        }
        file.ifPresent(path -> System.setProperty(FILE_PROPERTY, path.toString()));
        ((IApplication) extension.getConfigurationElements()[0].createExecutableExtension("run")).start(context);
    }
}
