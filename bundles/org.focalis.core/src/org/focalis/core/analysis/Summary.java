package org.focalis.core.analysis;

import java.util.List;
import org.focalis.core.result.Schema;

/** Takes what an analysis concludes. */
public interface Summary extends RowSink {
    /** Makes a table exist even if it gets no row. */
    void declare(Schema schema);

    /** A sentence for the top of the report and for standard output. */
    void say(String sentence);

    /** Names the channels of the focus in {@code finding.json}; none means that there is no clear focus. */
    void focus(List<String> channels);
}
