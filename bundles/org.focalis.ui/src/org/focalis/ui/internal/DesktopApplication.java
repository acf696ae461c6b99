package org.focalis.ui.internal;

import java.util.List;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.focalis.core.InputException;
import org.focalis.ui.internal.state.PreferenceFile;
import org.osgi.framework.Bundle;

/** Starts the e4 workbench, or says what the machine lacks for it. */
public final class DesktopApplication implements IApplication {
    private static final String WORKBENCH = "org.eclipse.e4.ui.workbench.swt.E4Application";
    /** Started here and not with the product, where they would slow down every command. */
    private static final List<String> WORKBENCH_SERVICES = List.of("org.apache.felix.scr", "org.eclipse.equinox.event");

    @Override
    public Object start(IApplicationContext context) throws Exception {
        try {
            // Nothing is unsaved at logout, and without a session bus SWT would complain on standard error.
            System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
            Display.setAppName("Focalis");
            Display.getDefault()
                    .setDarkThemePreferred(PreferenceFile.orDefaults().general().dark());
        } catch (LinkageError e) {
            throw new InputException(
                    "the desktop needs GTK 3, which could not be loaded",
                    "Install it (on Debian: libgtk-3-0), or use the commands");
        } catch (SWTError e) {
            throw new InputException(
                    "the display cannot be opened", "Run Focalis in a graphical session, or use the commands");
        }
        Splash.show(Display.getDefault());
        for (String service : WORKBENCH_SERVICES) {
            Platform.getBundle(service).start(Bundle.START_TRANSIENT);
        }
        org.eclipse.jface.window.Window.setDefaultImages(Branding.images("windowImages"));
        IExtension workbench =
                Platform.getExtensionRegistry().getExtension(Platform.PI_RUNTIME, Platform.PT_APPLICATIONS, WORKBENCH);
        return ((IApplication) workbench.getConfigurationElements()[0].createExecutableExtension("run")).start(context);
    }

    @Override
    public void stop() {
        // The workbench ends when its window closes.
    }
}
