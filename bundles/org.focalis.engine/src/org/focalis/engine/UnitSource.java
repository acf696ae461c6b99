package org.focalis.engine;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.focalis.core.analysis.Stage;

/** A stage's finished units in their order, wherever they are computed. Closing it abandons the rest. */
interface UnitSource extends AutoCloseable {
    long POLL_MILLISECONDS = 200;

    Journal.Finished next();

    @Override
    void close();

    /** Opens one for the units from {@code first} on, of which there is at least one. */
    @FunctionalInterface
    interface Opener {
        UnitSource open(Stage.Work work, int first) throws IOException;
    }

    /** @param poll run while waiting; it throws to stop that */
    static <T> T await(Future<T> future, Runnable poll) {
        while (true) {
            try {
                return future.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                poll.run();
            } catch (InterruptedException e) {
                throw new CancellationException();
            } catch (ExecutionException e) {
                switch (e.getCause()) {
                    case RuntimeException cause -> throw cause;
                    case Error cause -> throw cause;
                    case null, default -> throw new IllegalStateException(e);
                }
            }
        }
    }
}
