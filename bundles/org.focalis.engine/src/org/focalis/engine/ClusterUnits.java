package org.focalis.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.UUID;
import java.util.concurrent.Future;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Stage;

/** Has a cluster compute units, in slices that grow to a few seconds each. */
final class ClusterUnits implements UnitSource {
    /** Long enough to hide Spark's scheduling, and short enough to be lost with a worker. */
    private static final double SLICE_SECONDS = 2;

    private static final int MOST_UNITS_IN_SLICE = 1000;
    private static final int SLICES_AHEAD_PER_CORE = 3;

    private final Cluster cluster;
    private final Path order;
    private final Stage stage;
    private final int count;
    private final Deque<Future<String>> pending = new ArrayDeque<>();
    private final Deque<Journal.Line> arrived = new ArrayDeque<>();
    private int next;
    private int sliceUnits = 1;

    ClusterUnits(Cluster cluster, Path draft, StageOrder order, Stage stage, int first, int count) throws IOException {
        this.cluster = cluster;
        // Never the same name twice, so that no machine can take an earlier order for this one.
        this.order = draft.resolve("order-" + UUID.randomUUID() + ".json").toAbsolutePath();
        this.stage = stage;
        this.next = first;
        this.count = count;
        Files.writeString(this.order, Json.line(order));
    }

    @Override
    public Journal.Finished next() {
        while (arrived.isEmpty()) {
            int ahead = SLICES_AHEAD_PER_CORE * cluster.cores();
            while (next < count && pending.size() < ahead) {
                int to = next + Math.clamp((count - next) / ahead, 1, sliceUnits);
                pending.add(cluster.submit(Json.line(new StageOrder.Slice(order.toString(), next, to))));
                next = to;
            }
            take(Json.parse(cluster.await(pending.remove()), order, StageOrder.Answer.class, 0));
        }
        return arrived.remove().finished(stage.tables());
    }

    private void take(StageOrder.Answer answer) {
        switch (answer.problem()) {
            case NONE -> {
                arrived.addAll(answer.units());
                sliceUnits = (int) Math.clamp(
                        SLICE_SECONDS * answer.units().size() / Math.max(answer.seconds(), 1e-6),
                        1,
                        MOST_UNITS_IN_SLICE);
            }
            case REFUSAL -> throw refusal(answer.message());
            case FAULT -> throw new Fault(answer.message());
            case MACHINE -> throw cluster.failure(answer.message());
        }
    }

    private static InputException refusal(String message) {
        int remedy = message.lastIndexOf(". ");
        return new InputException(message.substring(0, remedy), message.substring(remedy + 2, message.length() - 1));
    }

    /** The order's file goes with the draft. */
    @Override
    public void close() {
        pending.forEach(slice -> slice.cancel(false));
    }

    /** Reads as it did on the machine where it was thrown. */
    private static final class Fault extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Fault(String description) {
            super(description);
        }

        @Override
        @SuppressWarnings("OverrideThrowableToString")
        public String toString() {
            return String.valueOf(getMessage());
        }
    }
}
