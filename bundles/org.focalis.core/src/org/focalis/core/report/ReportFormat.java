package org.focalis.core.report;

import java.io.IOException;
import java.io.OutputStream;
import org.focalis.core.result.Result;

/** Writes a result for people to read, as one self-contained file. One instance serves all threads. */
public interface ReportFormat {
    /** What every report and the About box must say. */
    String DISCLAIMER = "Focalis is for research and decision support. It is not a certified medical device.";

    String title();

    /** The file becomes {@code report.} and this ending. */
    String extension();

    void write(Result result, OutputStream out) throws IOException;
}
