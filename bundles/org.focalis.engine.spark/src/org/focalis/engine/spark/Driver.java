package org.focalis.engine.spark;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerApplicationEnd;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;

/**
 * Makes a Spark job of each line {@code NUMBER SLICE} on standard input, and ends with that input. It knows nothing of what a
 * slice says. The arguments are the installation's folder and the site's bundles.
 */
public final class Driver {
    private static final PrintWriter OUT =
            new PrintWriter(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);

    private Driver() {}

    public static void main(String[] arguments) throws IOException {
        SparkConf settings = new SparkConf()
                .setAppName("Focalis")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.log.level", "WARN")
                // An executor only passes lines on, and lives too briefly in each method to gain from the optimising
                // compiler.
                .setIfMissing("spark.executor.memory", "512m")
                .setIfMissing("spark.executor.extraJavaOptions", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1");
        String listeners = settings.get("spark.extraListeners", "");
        settings.set("spark.extraListeners", Cores.class.getName() + "," + listeners);
        JavaSparkContext spark = new JavaSparkContext(settings);
        Slices slices = new Slices(
                arguments[0],
                System.getProperty("user.dir"),
                ship(spark, List.of(arguments).subList(1, arguments.length)));
        Executor jobs = Executors.newCachedThreadPool();
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .map(line -> line.split(" ", 2))
                .forEach(halves -> jobs.execute(() -> run(spark, slices, halves[0], halves[1])));
        spark.stop();
        System.exit(0);
    }

    /** Under plain names, since Spark reads a path as a URI. */
    private static List<String> ship(JavaSparkContext spark, List<String> jars) throws IOException {
        List<String> names = new ArrayList<>();
        Path folder = Files.createTempDirectory("focalis-site");
        folder.toFile().deleteOnExit();
        for (String jar : jars) {
            String name = "site-" + names.size() + ".jar";
            Path copy = Files.copy(Path.of(jar), folder.resolve(name));
            copy.toFile().deleteOnExit();
            spark.addFile(copy.toUri().toString());
            names.add(name);
        }
        return names;
    }

    private static void run(JavaSparkContext spark, Slices slices, String number, String slice) {
        try {
            say("answer " + number + " "
                    + spark.parallelize(List.of(slice), 1).map(slices).collect().get(0));
        } catch (Throwable e) {
            // Scala throws checked exceptions that it does not declare, and a job without an answer would hang the run.
            Throwable cause = e.getCause() == null ? e : e.getCause();
            say("failure " + number + " "
                    + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""));
        }
    }

    private static void say(String line) {
        OUT.println("\nfocalis " + line);
    }

    /** Tells how many cores the application has, whenever that changes. */
    public static final class Cores extends SparkListener {
        private final Map<String, Integer> byExecutor = new ConcurrentHashMap<>();

        @Override
        public void onExecutorAdded(SparkListenerExecutorAdded event) {
            byExecutor.put(event.executorId(), event.executorInfo().totalCores());
            tell();
        }

        @Override
        public void onExecutorRemoved(SparkListenerExecutorRemoved event) {
            byExecutor.remove(event.executorId());
            tell();
        }

        /** The master may end the application too, and the engine must hear of that. */
        @Override
        public void onApplicationEnd(SparkListenerApplicationEnd event) {
            OUT.close();
        }

        private void tell() {
            say("cores "
                    + byExecutor.values().stream().mapToInt(Integer::intValue).sum());
        }
    }
}
