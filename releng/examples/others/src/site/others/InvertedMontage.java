package site.others;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.focalis.core.montage.Montage;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;

/** A montage, which derives its samples only when they are read. */
public final class InvertedMontage implements Montage {
    @Override
    public String title() {
        return "Each channel with its sign changed";
    }

    @Override
    public Recording apply(Recording recorded, Optional<Path> table) {
        return new Inverted(recorded);
    }

    private record Inverted(Recording source) implements Recording {
        @Override
        public Header header() {
            return source.header();
        }

        @Override
        public double[][] read(int[] channels, long first, int count) {
            double[][] values = source.read(channels, first, count);
            Arrays.stream(values).forEach(channel -> Arrays.setAll(channel, i -> -channel[i]));
            return values;
        }

        @Override
        public void close() {
            // The source stays open for its owner.
        }
    }
}
