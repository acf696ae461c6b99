package org.focalis.learning.internal.training;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Runs tasks on several threads and gives their results in order.
 *
 * @param progress for a title, what takes the share done; that throws to cancel
 */
public record Workers(int threads, Function<String, DoubleConsumer> progress) {
    private static final long POLL_MILLISECONDS = 200;

    /** @param task takes its number, and a check that throws once its result is no longer wanted */
    <R> List<R> map(String title, int count, BiFunction<Integer, Runnable, R> task) {
        DoubleConsumer done = progress.apply(title);
        AtomicBoolean abandoned = new AtomicBoolean();
        Runnable check = () -> {
            if (abandoned.get()) {
                throw new CancellationException();
            }
        };
        try (ExecutorService pool = Executors.newFixedThreadPool(
                threads, Thread.ofPlatform().daemon().factory())) {
            try {
                List<Future<R>> futures = IntStream.range(0, count)
                        .mapToObj(i -> pool.submit(() -> {
                            check.run();
                            return task.apply(i, check);
                        }))
                        .toList();
                return futures.stream()
                        .map(future -> await(
                                future,
                                () -> done.accept((double) futures.stream()
                                                .filter(Future::isDone)
                                                .count()
                                        / count)))
                        .toList();
            } finally {
                abandoned.set(true);
            }
        }
    }

    private static <R> R await(Future<R> future, Runnable meanwhile) {
        while (true) {
            meanwhile.run();
            try {
                return future.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException | InterruptedException e) {
                if (e instanceof InterruptedException) {
                    throw new CancellationException();
                }
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }
    }
}
