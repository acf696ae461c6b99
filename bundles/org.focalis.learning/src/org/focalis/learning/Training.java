package org.focalis.learning;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Settings;
import org.focalis.learning.internal.models.SavedModel;
import org.focalis.learning.internal.training.Options;
import org.focalis.learning.internal.training.Session;
import org.focalis.learning.internal.training.Workers;

/** Learns a classifier of HFOs from tables of features. It reads no recording, and so is no analysis. */
public final class Training {
    public static final Declaration DECLARATION = Options.DECLARATION;
    public static final String MODEL_FILE = SavedModel.FILE;

    /** @param path a table of features, a result of {@code hfo.features} or a study */
    public record Input(Optional<String> patient, Path path) {}

    /** Follows a training. */
    public interface Listener {
        /** What takes a task's share done; it throws to cancel. */
        DoubleConsumer progress(String task);

        void notice(String sentence);

        void warn(String sentence);
    }

    private Training() {}

    /** The same inputs, settings and seed give the same result on any number of threads. */
    public static Trained run(List<Input> inputs, Settings settings, long seed, int threads, Listener listener) {
        return new Session(new Options(settings, seed), new Workers(threads, listener::progress), listener::warn)
                .run(inputs, listener::notice);
    }
}
