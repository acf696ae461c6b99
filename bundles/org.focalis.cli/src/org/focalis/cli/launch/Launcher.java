package org.focalis.cli.launch;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import org.eclipse.equinox.launcher.Main;

/** What the start scripts run. It comes before the framework, so this package uses nothing but Java and Equinox's launcher. */
public final class Launcher {
    private static final int FAULT = 1;
    private static final int WRONG_INPUT = 2;
    private static final int EQUINOX_FAILED = 13;

    private Launcher() {}

    public static void main(String[] arguments) {
        Path caches = Path.of(System.getProperty("focalis.cache")).toAbsolutePath();
        try {
            CacheSlot slot = CacheSlot.claim(caches);
            try {
                System.exit(run(slot.folder(), arguments));
            } finally {
                // A channel that is collected gives up its lock.
                Reference.reachabilityFence(slot);
            }
        } catch (IOException e) {
            System.err.println("focalis: " + caches + " cannot be written or locked. Set "
                    + (System.getProperty("os.name").startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME")
                    + " to a folder of your own on a local disk.");
            System.exit(WRONG_INPUT);
        }
    }

    private static int run(Path cache, String[] arguments) {
        System.setProperty("osgi.configuration.area", cache.toString());
        int code = new Main().run(arguments);
        if (code != EQUINOX_FAILED) {
            return code;
        }
        System.err.println("focalis: the platform failed, and its log is in " + cache
                + ". Delete that folder and try again; if it fails again, report the log.");
        return FAULT;
    }
}
