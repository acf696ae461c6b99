package org.focalis.core.analysis;

import org.focalis.core.InputException;

/** A method that turns a recording into a result. One instance serves all threads, so it holds no state. */
public interface Analysis {
    Declaration declaration();

    /**
     * Says what is to be computed, without reading samples. The same context must give the same plan, because another
     * process may make it again to compute some of its units.
     *
     * @throws InputException if the parameters do not fit each other or the recording
     */
    Plan plan(Context context);

    /** Whether a run with these settings takes a result that the declaration names, for a choice among several. */
    default boolean takes(Need.ResultOf need, Settings settings) {
        return true;
    }
}
