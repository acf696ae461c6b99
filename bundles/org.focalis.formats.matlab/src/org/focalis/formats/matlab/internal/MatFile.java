package org.focalis.formats.matlab.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.focalis.core.InputException;
import org.focalis.core.io.BinaryFile;

/** An open MAT file: its variables as one struct. */
record MatFile(String version, Value.Struct variables, Runnable close) {
    static final int HEADER_BYTES = 128;
    static final String ALONE = "Save the matrix and its rate again, in a file of their own";

    static MatFile open(Path file) {
        boolean hdf = new String(BinaryFile.head(file, 16), StandardCharsets.ISO_8859_1).startsWith("MATLAB 7.3");
        return guarded(file, () -> hdf ? Version73.open(file) : Version5.open(file));
    }

    /** The libraries answer a damaged file with whatever exception they run into. */
    static <T> T guarded(Path file, Callable<T> reading) {
        try {
            return reading.call();
        } catch (InputException e) {
            throw e;
        } catch (Exception | StackOverflowError | OutOfMemoryError e) {
            InputException refusal = new InputException(
                    file, "it is cut off or damaged, or holds a kind of MATLAB data that cannot be read", ALONE);
            refusal.initCause(e);
            throw refusal;
        }
    }
}
