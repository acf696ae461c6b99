package org.focalis.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Follows a run, and may stop it. Calls come from the thread that runs it, except {@link #cancelled}. */
public interface Monitor {
    /**
     * @param done the share of this task, from 0 to 1
     * @param left an estimate for this task, once there is one
     */
    void progress(String task, double done, Optional<Duration> left);

    /** A choice that was made for the user. */
    default void notice(String sentence) {}

    /** The result's provenance keeps it too. */
    default void warning(String sentence) {}

    /** Once true, the run ends with a {@link CancellationException} and leaves no result. */
    boolean cancelled();
}
