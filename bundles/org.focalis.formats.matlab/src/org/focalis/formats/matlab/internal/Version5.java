package org.focalis.formats.matlab.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.focalis.core.io.FileProblems;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** MAT files of versions 5 to 7. A compressed variable cannot be read in part, so large ones are unpacked into temporary files. */
final class Version5 {
    private static final int LARGEST_IN_MEMORY = 1 << 22;
    /** The most that deflate can shrink anything. */
    private static final long BEST_COMPRESSION = 1032;

    private Version5() {}

    static MatFile open(Path file) throws IOException {
        Version5Census.check(file);
        long size = Files.size(file);
        BufferAllocator allocator = new BufferAllocator() {
            @Override
            public ByteBuffer allocate(int bytes) {
                if (bytes > BEST_COMPRESSION * size) {
                    throw new IllegalArgumentException("A variable claims more than the file can hold");
                }
                return bytes <= LARGEST_IN_MEMORY ? ByteBuffer.allocate(bytes) : mapped(bytes);
            }

            @Override
            public void release(ByteBuffer buffer) {
                // The collector unmaps it.
            }
        };
        Map<String, Array> variables = new LinkedHashMap<>();
        try (Source source = Sources.openStreamingFile(file.toFile())) {
            Mat5.newReader(source)
                    .setBufferAllocator(allocator)
                    .disableSubsystemProcessing()
                    .readMat()
                    .getEntries()
                    .forEach(entry -> variables.put(entry.getName(), entry.getValue()));
        }
        return new MatFile(
                "5",
                new Value.Struct(
                        List.copyOf(variables.keySet()),
                        name -> List.of(value(Objects.requireNonNull(variables.get(name))))),
                () -> {});
    }

    private static ByteBuffer mapped(int bytes) {
        Path folder = Path.of(System.getProperty("java.io.tmpdir"));
        try (FileChannel channel = FileChannel.open(
                Files.createTempFile("focalis-", ".samples"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            return channel.map(FileChannel.MapMode.READ_WRITE, 0, bytes);
        } catch (IOException e) {
            throw FileProblems.writing(folder, e);
        }
    }

    private static Value value(Array array) {
        return switch (array) {
            case Struct struct ->
                new Value.Struct(
                        struct.getFieldNames(),
                        name -> IntStream.range(0, struct.getNumElements())
                                .mapToObj(i -> value(struct.get(name, i)))
                                .toList());
            case Cell cell ->
                new Value.Cells(IntStream.range(0, cell.getNumElements())
                        .mapToObj(i -> value(cell.get(i)))
                        .toList());
            case Char text
            when text.getNumElements() > 0 && text.getNumElements() <= Value.LONGEST_TEXT ->
                new Value.Text(IntStream.range(0, text.getNumRows())
                        .mapToObj(row -> text.getRow(row).strip())
                        .toList());
            case Matrix matrix
            when !(matrix instanceof Sparse)
                    && !matrix.isComplex()
                    && matrix.getNumDimensions() == 2
                    && matrix.getNumElements() > 0 ->
                new Value.Matrix(
                        matrix.getNumRows(),
                        matrix.getNumCols(),
                        (lines, byColumn, first, count) -> slices(matrix, lines, byColumn, first, count));
            default -> new Value.Other();
        };
    }

    private static double[][] slices(Matrix matrix, int[] lines, boolean byColumn, int first, int count) {
        double[][] values = new double[lines.length][count];
        int rows = matrix.getNumRows();
        for (int line = 0; line < lines.length; line++) {
            for (int i = 0; i < count; i++) {
                values[line][i] =
                        matrix.getDouble(byColumn ? lines[line] * rows + first + i : (first + i) * rows + lines[line]);
            }
        }
        return values;
    }
}
