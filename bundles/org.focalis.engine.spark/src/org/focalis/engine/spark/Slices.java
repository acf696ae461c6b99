package org.focalis.engine.spark;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.function.Function;

/** The task: hands a slice to one of the executor's Focalis processes. If it throws, Spark tries again, perhaps elsewhere. */
final class Slices implements Function<String, String> {
    private static final long serialVersionUID = 1L;
    private static final Queue<WorkerProcess> IDLE = new ConcurrentLinkedQueue<>();

    private final String home;
    private final String workingFolder;
    private final String[] siteBundles;

    Slices(String home, String workingFolder, List<String> siteBundles) {
        this.home = home;
        this.workingFolder = workingFolder;
        this.siteBundles = siteBundles.toArray(String[]::new);
    }

    @Override
    public String call(String slice) throws IOException {
        WorkerProcess worker = IDLE.poll();
        if (worker == null) {
            worker = new WorkerProcess(
                    Objects.requireNonNullElse(System.getenv("FOCALIS_HOME"), home),
                    workingFolder,
                    List.of(siteBundles).stream().map(SparkFiles::get).toList());
        }
        String answer = worker.ask(slice);
        IDLE.add(worker);
        return answer;
    }
}
