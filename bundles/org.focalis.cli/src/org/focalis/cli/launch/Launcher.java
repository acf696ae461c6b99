package org.focalis.cli.launch;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.equinox.launcher.Main;

/** What the start scripts run. It comes before the framework, so this package uses nothing but Java and Equinox's launcher. */
public final class Launcher {
    private static final int FAULT = 1;
    private static final int WRONG_INPUT = 2;
    private static final int EQUINOX_FAILED = 13;
    private static final String OTHER_CACHE = "Set "
            + (System.getProperty("os.name").startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME")
            + " to another folder of your own, on a local disk";

    private Launcher() {}

    public static void main(String[] arguments) {
        Path caches = Path.of(System.getProperty("focalis.cache")).toAbsolutePath();
        refuseIfMisread(Path.of(System.getProperty("focalis.home")), "Move Focalis to another folder");
        refuseIfMisread(caches, OTHER_CACHE);
        try (CacheSlot slot = CacheSlot.claim(caches)) {
            // From inside, so that the slot stays locked while shutdown hooks run.
            System.exit(run(slot.folder(), arguments));
        } catch (IOException e) {
            refuse(caches + " cannot be written or locked", OTHER_CACHE);
        }
    }

    /** Equinox reads its folders as URLs, and would fail or use another folder. */
    private static void refuseIfMisread(Path folder, String remedy) {
        if (folder.toString().chars().anyMatch(letter -> "#?%".indexOf(letter) >= 0)) {
            refuse(folder + " cannot be used, since it has a #, ? or % in its path", remedy);
        }
    }

    private static void refuse(String cause, String remedy) {
        System.err.println("focalis: " + cause + ". " + remedy + ".");
        System.exit(WRONG_INPUT);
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
