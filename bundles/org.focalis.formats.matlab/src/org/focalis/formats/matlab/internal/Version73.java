package org.focalis.formats.matlab.internal;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.io.Limits;

/** MAT files of version 7.3, which are HDF5. That lists a matrix's dimensions in reverse: columns, then rows. */
final class Version73 {
    private static final int VALUES_AT_ONCE = 1 << 20;
    private static final int SMALL = 1 << 16;

    static {
        // jHDF logs through SLF4J, which would announce on standard error that nobody listens.
        System.setProperty("slf4j.internal.verbosity", "ERROR");
    }

    private final Path path;
    private final HdfFile file;

    /** Cells and elements of the field that is being fetched. They may refer to each other without end. */
    private long fetched;

    private Version73(Path path, HdfFile file) {
        this.path = path;
        this.file = file;
    }

    static MatFile open(Path path) {
        HdfFile file = new HdfFile(path);
        try {
            return new MatFile("7.3", new Version73(path, file).struct(file), file::close);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private Value.Struct struct(Group group) {
        return new Value.Struct(
                group.getChildren().keySet().stream()
                        .filter(name -> !name.startsWith("#"))
                        .toList(),
                name -> field(group.getChild(name)));
    }

    private synchronized List<Value> field(Node field) {
        fetched = 0;
        // A field of a struct array has no class of its own; it refers to each element's value.
        return field instanceof Dataset references
                        && !field.isLink()
                        && kind(field).isEmpty()
                ? referred(references, 1)
                : List.of(value(field, 1));
    }

    private static String kind(Node node) {
        return Optional.ofNullable(node.getAttribute("MATLAB_class"))
                .map(attribute -> String.valueOf(attribute.getData()))
                .orElse("");
    }

    private List<Value> referred(Dataset references, int depth) {
        if (!Set.of(long.class, Long.class).contains(references.getJavaType())) {
            return List.of();
        }
        Limits.nesting(path, depth + 1);
        fetched += Math.min(references.getSize(), Integer.MAX_VALUE);
        Limits.count(path, fetched, Limits.MAT_VALUES, "cells and fields", MatFile.ALONE);
        return references.getDataFlat() instanceof long[] addresses
                ? Arrays.stream(addresses)
                        .mapToObj(address -> value(file.getNodeByAddress(address), depth + 1))
                        .toList()
                : List.of();
    }

    /** A link is never followed, since it may name another file. */
    private Value value(Node node, int depth) {
        if (node.isLink() || node.getAttribute("MATLAB_empty") != null || node.getAttribute("MATLAB_sparse") != null) {
            return new Value.Other();
        } else if (node instanceof Group group) {
            return struct(group);
        }
        if (!(node instanceof Dataset data) || data.isCompound() || data.getDimensions().length != 2) {
            return new Value.Other();
        }
        Value.Matrix matrix = new Value.Matrix(
                data.getDimensions()[1],
                data.getDimensions()[0],
                (lines, byColumn, first, count) -> slices(data, lines, byColumn, first, count));
        return switch (kind(node)) {
            case "cell" -> new Value.Cells(referred(data, depth));
            case "char" ->
                data.getSize() > Value.LONGEST_TEXT
                        ? new Value.Other()
                        : new Value.Text(Arrays.stream(slices(
                                        data, IntStream.range(0, matrix.rows()).toArray(), false, 0, matrix.columns()))
                                .map(row -> Arrays.stream(row)
                                        .mapToObj(letter -> String.valueOf((char) letter))
                                        .collect(Collectors.joining())
                                        .strip())
                                .toList());
            case "double", "single", "int8", "uint8", "int16", "uint16", "int32", "uint32", "int64" -> matrix;
            default -> new Value.Other();
        };
    }

    private synchronized double[][] slices(Dataset data, int[] lines, boolean byColumn, int first, int count) {
        double[][] values = new double[lines.length][count];
        // A small dataset lies in the file's index, where it can only be read whole.
        if (data.getSize() <= SMALL) {
            copy((Object[]) data.getData(), lines, byColumn, 0, first, values, 0, count);
            return values;
        }
        int low = Arrays.stream(lines).min().orElse(0);
        int width = Arrays.stream(lines).max().orElse(0) - low + 1;
        int together = Math.max(1, VALUES_AT_ONCE / width);
        for (int done = 0; done < count; done += together) {
            int length = Math.min(together, count - done);
            Object[] block = (Object[])
                    (byColumn
                            ? data.getData(new long[] {low, first + done}, new int[] {width, length})
                            : data.getData(new long[] {first + done, low}, new int[] {length, width}));
            copy(block, lines, byColumn, low, 0, values, done, length);
        }
        return values;
    }

    private static void copy(
            Object[] block,
            int[] lines,
            boolean byColumn,
            int firstLine,
            int from,
            double[][] values,
            int at,
            int length) {
        for (int line = 0; line < lines.length; line++) {
            for (int i = 0; i < length; i++) {
                values[line][at + i] = byColumn
                        ? Array.getDouble(block[lines[line] - firstLine], from + i)
                        : Array.getDouble(block[from + i], lines[line] - firstLine);
            }
        }
    }
}
