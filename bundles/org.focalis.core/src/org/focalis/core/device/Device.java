package org.focalis.core.device;

import java.io.IOException;
import java.util.List;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;

/** An adapter for one kind of amplifier. It only receives; buffering, saving and reconnecting are not its business. */
public interface Device {
    String title();

    /** Where and how to connect. */
    List<Parameter<?>> parameters();

    /** Passes on what the amplifier sends, on the calling thread, until it stops or the receiver has had enough. */
    void stream(Settings settings, Receiver receiver) throws IOException;

    /** Takes a stream. Its methods return at once. */
    interface Receiver {
        /** Called first, and again after each restart. The channels' timelines give the rate and hold no samples. */
        void started(List<Channel> channels);

        /**
         * @param first the number of the block's first sample since the start; a jump means lost samples
         * @param block a row for each channel, in its unit; the receiver keeps it
         */
        void samples(long first, double[][] block);

        /** The onset is in seconds since the start. */
        void marker(Annotation annotation);

        boolean wantsMore();
    }
}
