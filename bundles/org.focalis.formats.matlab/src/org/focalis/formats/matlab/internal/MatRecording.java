package org.focalis.formats.matlab.internal;

import java.util.Arrays;
import org.focalis.core.io.Scale;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;

/** @param byColumn whether each column is a channel */
record MatRecording(Header header, MatFile file, Value.Matrix matrix, boolean byColumn, double microvolts)
        implements Recording {
    @Override
    public double[][] read(int[] channels, long first, int count) {
        header.checkRead(channels, first, count);
        double[][] values = MatFile.guarded(
                header.files().getFirst(), () -> matrix.slices().read(channels, byColumn, (int) first, count));
        Arrays.stream(values).forEach(new Scale(microvolts, 0)::apply);
        return values;
    }

    @Override
    public void close() {
        file.close().run();
    }
}
