package org.focalis.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;

/** Sorts a table's file by onset in bounded memory. Rows of one onset keep their order. */
final class OnsetSort {
    static final int ROWS_IN_MEMORY = 50_000;

    private OnsetSort() {}

    /** @param position among the rows in memory, or the sorted chunk that the row came from */
    private record Keyed(double onset, int position, Row row) {
        static final Comparator<Keyed> ORDER =
                Comparator.comparingDouble(Keyed::onset).thenComparingInt(Keyed::position);

        static Keyed of(Row row, int position) {
            return new Keyed(row.find(Standard.ONSET).orElse(Double.POSITIVE_INFINITY), position, row);
        }
    }

    static void sort(Path file, Schema schema, int rowsInMemory) throws IOException {
        List<Path> chunks = new ArrayList<>();
        try (Stream<Row> rows = TableFile.rows(file, schema)) {
            for (Iterator<Row> source = rows.iterator(); source.hasNext(); ) {
                List<Keyed> chunk = new ArrayList<>();
                while (source.hasNext() && chunk.size() < rowsInMemory) {
                    chunk.add(Keyed.of(source.next(), chunk.size()));
                }
                chunk.sort(Keyed.ORDER);
                chunks.add(file.resolveSibling(file.getFileName() + "." + chunks.size()));
                try (TableFile out = new TableFile(chunks.getLast(), schema)) {
                    for (Keyed keyed : chunk) {
                        out.add(keyed.row);
                    }
                }
            }
        }
        merge(chunks, file, schema);
        for (Path chunk : chunks) {
            Files.delete(chunk);
        }
    }

    private static void merge(List<Path> chunks, Path file, Schema schema) throws IOException {
        List<Stream<Row>> streams = new ArrayList<>();
        try (TableFile out = new TableFile(file, schema)) {
            List<Iterator<Row>> sources = new ArrayList<>();
            Queue<Keyed> heads = new PriorityQueue<>(Keyed.ORDER);
            for (Path chunk : chunks) {
                streams.add(TableFile.rows(chunk, schema));
                sources.add(streams.getLast().iterator());
                heads.add(Keyed.of(sources.getLast().next(), sources.size() - 1));
            }
            while (!heads.isEmpty()) {
                Keyed first = heads.remove();
                out.add(first.row);
                if (sources.get(first.position).hasNext()) {
                    heads.add(Keyed.of(sources.get(first.position).next(), first.position));
                }
            }
        } finally {
            streams.forEach(Stream::close);
        }
    }
}
