package org.focalis.core.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.focalis.core.figure.Figure;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Row;
import org.focalis.core.result.Tables;

/** One analysis of one selection. */
public interface Plan {
    /** They run in this order. */
    List<Stage> stages();

    /**
     * A judgement of the events that needs those of all channels. It is asked for after the last stage, and gives what takes
     * the place of each row of the events table, at the same onset.
     */
    default Optional<Function<Row, Optional<Row>>> revision(Tables tables) {
        return Optional.empty();
    }

    /** Runs once, after the last stage. It should stream over the tables, which may not fit in memory. */
    void summarise(Tables tables, Summary summary);

    /** The figures of the whole result, in the report's order. */
    default List<Figure> figures(Tables tables, Recording recording) {
        return List.of();
    }

    /** The figure that lets a clinician check one row of the events table. */
    default Optional<Figure> eventFigure(Row event, Tables tables, Recording recording) {
        return Optional.empty();
    }

    /** The figure that lets a clinician check one channel's result. */
    default Optional<Figure> channelFigure(int channel, Tables tables, Recording recording) {
        return Optional.empty();
    }

    /** The types of event that the summary counts and that a reviewer may choose among. */
    default List<String> eventTypes() {
        return List.of();
    }

    /**
     * Whether an event that is made of others still stands after a review. The summary then runs again on those that do.
     *
     * @param overlapping the other events of its channel that overlap it, as the review left them
     */
    default boolean stands(Row event, List<Row> overlapping) {
        return true;
    }

    /** Roughly how much processor time its stages take on a current machine, for a notice before a long run; 0 if that is not known. */
    default double cpuSeconds() {
        return 0;
    }
}
