package org.focalis.engine;

import org.focalis.core.analysis.RowSink;
import org.focalis.core.result.Schema;

/** Takes tables that are being written. */
interface TableSink extends RowSink {
    /** Makes a table exist even if it gets no row. */
    void declare(Schema schema);
}
