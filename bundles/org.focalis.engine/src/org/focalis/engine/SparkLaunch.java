package org.focalis.engine;

import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.Words;

/** The command that starts Spark's driver, after the checks that Spark would take a minute over. */
final class SparkLaunch {
    private static final Pattern LOCAL = Pattern.compile("local\\[([1-9]\\d{0,2}|\\*)]");
    private static final String SCHEME = "spark://";
    private static final int CONNECT_MILLISECONDS = 5000;

    private SparkLaunch() {}

    /** @throws InputException if the address is none, nobody answers there, or the add-on is missing */
    static void check(String master) {
        List<URI> addresses = LOCAL.matcher(master).matches() ? List.of() : addresses(master);
        if (!Files.exists(adapter())) {
            throw new InputException(
                    "--engine " + master + " needs the Spark add-on, which is not installed",
                    "Unpack it so that " + adapter() + " exists, or leave --engine out");
        } else if (!Files.isDirectory(sparkHome().resolve("jars"))) {
            throw new InputException(sparkHome(), "it is no Spark installation", "Correct or unset SPARK_HOME");
        } else if (!addresses.isEmpty() && addresses.stream().noneMatch(SparkLaunch::answers)) {
            throw new InputException("no Spark master answers at " + master, "Start it, or correct --engine");
        }
    }

    /** A standby master follows after a comma. */
    private static List<URI> addresses(String master) {
        try {
            List<URI> addresses = Stream.of(
                            master.replaceFirst("^" + SCHEME, "").split(",", -1))
                    .map(address -> URI.create(SCHEME + address))
                    .toList();
            if (master.startsWith(SCHEME)
                    && addresses.stream().allMatch(one -> one.getPort() > 0 && one.getPort() < 1 << 16)) {
                return addresses;
            }
        } catch (IllegalArgumentException e) {
            // Refused below, like every other text.
        }
        throw new InputException(
                Words.quoted(master) + " is no engine", "Write local, 'local[2]' or spark://HOST:PORT");
    }

    private static boolean answers(URI address) {
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(address.getHost(), address.getPort()), CONNECT_MILLISECONDS);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static Path addOn() {
        return SiteBundles.home().resolve("spark").toAbsolutePath();
    }

    private static Path adapter() {
        return addOn().resolve("focalis-spark.jar");
    }

    /** A driver must be of its cluster's version, so the site's own Spark comes first. */
    private static Path sparkHome() {
        return Optional.ofNullable(System.getenv("SPARK_HOME"))
                .filter(home -> !home.isBlank())
                .map(Path::of)
                .orElse(addOn());
    }

    static ProcessBuilder driver(String master) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "--sun-misc-unsafe-memory-access=allow",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
                "--add-opens=java.base/jdk.internal.ref=ALL-UNNAMED",
                "-cp",
                sparkHome().resolve("jars") + File.separator + "*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                master,
                "--class",
                "org.focalis.engine.spark.Driver",
                adapter().toString(),
                SiteBundles.home().toAbsolutePath().toString()));
        SiteBundles.working().forEach(jar -> command.add(jar.toString()));
        ProcessBuilder driver = new ProcessBuilder(command);
        driver.environment().put("SPARK_HOME", sparkHome().toString());
        if (LOCAL.matcher(master).matches()) {
            driver.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        }
        return driver;
    }
}
