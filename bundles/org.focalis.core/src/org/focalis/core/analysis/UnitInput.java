package org.focalis.core.analysis;

import java.util.List;
import org.focalis.core.recording.Signal;

/** What a kernel is given. */
public interface UnitInput {
    /** The unit's place in its stage's list. */
    int index();

    Unit unit();

    /**
     * Reads one of the unit's spans, which must hold unbroken signal on each of its channels.
     *
     * @param span an index into the unit's spans
     * @return a signal for each of the unit's channels, in its order
     */
    List<Signal> read(int span);

    /** The same for some of the unit's channels alone, so that few need be in memory at once. The span must be unbroken on these only. */
    List<Signal> read(int span, List<Integer> channels);

    /** As {@link Context#warn}, in an order that does not depend on threads. */
    void warn(String sentence);

    /** Ends the unit by an exception if the run was cancelled. Call it about once a second of computing. */
    void checkCancelled();
}
