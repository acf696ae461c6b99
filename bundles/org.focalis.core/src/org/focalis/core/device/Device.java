package org.focalis.core.device;

import java.io.IOException;
import java.util.List;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;

/** An adapter for one kind of amplifier. It only receives; buffering, saving and reconnecting are not its business. */
public interface Device {
    String title();

    /** Where and how to connect. The first is what a user may write after the id and a colon. */
    List<Parameter<?>> parameters();

    /**
     * Passes on what the amplifier sends, on the calling thread. It asks {@link Receiver#wantsMore} at least once a second, and
     * returns when the answer is no or the source has come to its end.
     *
     * @throws IOException if the connection fails or is lost; it is then called again
     * @throws org.focalis.core.InputException for settings or a message that trying again will not mend
     */
    void stream(Settings settings, Receiver receiver) throws IOException;

    /** Takes a stream. Its methods return at once. */
    interface Receiver {
        /** Called first, and again after each restart. The channels' timelines give their one rate, and hold no samples. */
        void started(Header header);

        /**
         * @param first the number of the block's first sample since the start; a jump means lost samples
         * @param block a row for each channel, in its unit; the receiver keeps it
         */
        void samples(long first, double[][] block);

        /** The onset is in seconds since the start. */
        void marker(Annotation annotation);

        boolean wantsMore();

        /** Whether nothing has been received yet. After that, samples from before a reconnection would come twice. */
        boolean isFirstStart();
    }
}
