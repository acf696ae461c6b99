package org.focalis.engine;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.focalis.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Spark's driver, as a process of its own: its libraries are no bundles, and its version is the cluster's. It takes lines of
 * {@code NUMBER SLICE} and answers each in its own time. It starts with the first slice, and ends when its input does.
 */
public final class Cluster implements AutoCloseable {
    private static final Pattern REPLY = Pattern.compile("(?s)focalis (cores|answer|failure) (\\d+) ?(.*)");
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final String master;
    private final Monitor monitor;
    private final Map<Long, CompletableFuture<String>> waiting = new ConcurrentHashMap<>();
    private @Nullable Process driver;
    private @Nullable Writer slices;
    private long sent;
    private volatile int cores;
    private volatile String lastComplaint = "";
    private volatile boolean ended;

    /** @throws InputException if Spark cannot be had at that address */
    public Cluster(String master, Monitor monitor) {
        SparkLaunch.check(master);
        this.master = master;
        this.monitor = monitor;
    }

    /** At least one, also while there is none. */
    int cores() {
        return Math.max(1, cores);
    }

    Future<String> submit(String slice) {
        try {
            if (slices == null) {
                slices = start();
            }
            CompletableFuture<String> answer = new CompletableFuture<>();
            waiting.put(++sent, answer);
            slices.write(sent + " " + slice + "\n");
            slices.flush();
            return answer;
        } catch (IOException e) {
            throw lost();
        }
    }

    private Writer start() throws IOException {
        Process process = SparkLaunch.driver(master).start();
        driver = process;
        Thread log = follow(process.errorReader(StandardCharsets.UTF_8), this::log, () -> {});
        follow(process.inputReader(StandardCharsets.UTF_8), this::receive, () -> {
            try {
                log.join(Duration.ofSeconds(1));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            ended = true;
        });
        return process.outputWriter(StandardCharsets.UTF_8);
    }

    private static Thread follow(BufferedReader stream, Consumer<String> action, Runnable atEnd) {
        return Thread.ofPlatform().daemon().name("focalis-spark").start(() -> {
            try (stream) {
                stream.lines().forEach(action);
            } catch (IOException | UncheckedIOException e) {
                // The driver has gone, which is told as its end.
            } finally {
                atEnd.run();
            }
        });
    }

    private void log(String line) {
        if (Boolean.getBoolean("focalis.spark.log")) {
            System.err.println(line);
        }
        if (!line.startsWith("\t")
                && (line.contains("Exception") || line.contains("ERROR") || line.contains("Error"))) {
            lastComplaint = line.strip();
        }
    }

    private void receive(String line) {
        Matcher reply = REPLY.matcher(line);
        if (!reply.matches()) {
            log(line);
        } else if (reply.group(1).equals("cores")) {
            cores = Integer.parseInt(reply.group(2));
        } else {
            CompletableFuture<String> answer = Objects.requireNonNull(waiting.remove(Long.valueOf(reply.group(2))));
            if (reply.group(1).equals("answer")) {
                answer.complete(reply.group(3));
            } else {
                answer.completeExceptionally(failure(reply.group(3)));
            }
        }
    }

    String await(Future<String> answer) {
        AtomicLong nextNotice = new AtomicLong(System.nanoTime() + PATIENCE.toNanos());
        return UnitSource.await(answer, () -> {
            if (monitor.cancelled()) {
                throw new CancellationException();
            } else if (ended && !answer.isDone()) {
                throw lost();
            } else if (cores == 0 && System.nanoTime() > nextNotice.get()) {
                nextNotice.addAndGet(10 * PATIENCE.toNanos());
                monitor.notice("Waiting for " + master + " to give this run a worker.");
            }
        });
    }

    private InputException lost() {
        return failure("its driver has ended" + (lastComplaint.isEmpty() ? "" : " (" + lastComplaint + ")"));
    }

    /** Like a lost drive, it says nothing of the request: the finished units are kept, and no line of evidence is left out for it. */
    InputException failure(String cause) {
        InputException failure = new InputException(
                "Spark at " + master + " cannot go on: " + cause.replaceFirst("\\.$", ""),
                "Once that is mended, the same command goes on from the finished units");
        failure.initCause(new IOException(cause));
        return failure;
    }

    @Override
    public void close() {
        if (driver == null) {
            return;
        }
        try {
            driver.getOutputStream().close();
            if (!driver.waitFor(PATIENCE)) {
                driver.destroyForcibly();
            }
        } catch (IOException | InterruptedException e) {
            driver.destroyForcibly();
        }
    }
}
