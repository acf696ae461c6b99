package org.focalis.acceptance;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** A standalone master and two workers of one core, as processes on loopback. */
final class SparkCluster implements AutoCloseable {
    final String address;
    final List<Process> workers = new ArrayList<>();
    private final Path spark;
    private final Path folder;
    private final Process master;

    /** @param environment the workers', and so their executors' */
    SparkCluster(Product focalis, Map<String, String> environment) throws IOException {
        spark = focalis.home().resolve("spark");
        folder = Files.createDirectory(focalis.folder().resolve("cluster"));
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        address = "spark://127.0.0.1:" + port;
        master = start("master", Map.of(), "master.Master", "--port", String.valueOf(port));
        await("master", "I have been elected leader");
        for (String name : List.of("one", "two")) {
            workers.add(start(
                    name,
                    environment,
                    "worker.Worker",
                    "--cores",
                    "1",
                    "--memory",
                    "1g",
                    "--work-dir",
                    folder.resolve(name).toString(),
                    address));
        }
        await("one", "Successfully registered");
        await("two", "Successfully registered");
    }

    private Process start(String name, Map<String, String> environment, String main, String... arguments)
            throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dspark.master.rest.enabled=false",
                "-Dspark.local.dir=" + folder,
                "-cp",
                spark.resolve("jars") + "/*",
                "org.apache.spark.deploy." + main,
                "--host",
                "127.0.0.1",
                "--webui-port",
                "0"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        // A home of their own, so that a site's bundles can reach them only through Spark.
        builder.environment()
                .putAll(Map.of(
                        "HOME",
                        folder.toString(),
                        "SPARK_HOME",
                        spark.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        builder.environment().putAll(environment);
        return builder.start();
    }

    private void await(String name, String words) throws IOException {
        Path log = folder.resolve(name + ".log");
        for (long end = System.nanoTime() + Duration.ofMinutes(2).toNanos();
                !Files.readString(log).contains(words); ) {
            if (System.nanoTime() > end) {
                close();
                throw new AssertionError(Files.readString(log));
            }
            LockSupport.parkNanos(100_000_000);
        }
    }

    /** With all that it started, as when its machine fails. */
    static void kill(Process process) {
        List<ProcessHandle> started = process.descendants().toList();
        process.destroyForcibly();
        started.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    @Override
    public void close() {
        workers.forEach(SparkCluster::kill);
        kill(master);
    }
}
