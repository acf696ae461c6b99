package org.focalis.core.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Keeps samples parsed from text in a private temporary file, so that text is read lazily like any other format. */
public final class Spool {
    private final Path path;
    private final FileChannel channel;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

    private Spool(Path path) throws IOException {
        this.path = path;
        this.channel = FileChannel.open(
                path, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Runs {@code parser} and gives what it added, as little-endian {@link SampleType#FLOAT64}. */
    public static BinaryFile of(Consumer<DoubleConsumer> parser) {
        try {
            Spool spool = new Spool(Files.createTempFile("focalis-", ".samples"));
            try {
                parser.accept(spool::add);
                spool.flush();
            } catch (RuntimeException e) {
                spool.channel.close();
                throw e;
            }
            return new BinaryFile(spool.path, spool.channel);
        } catch (IOException e) {
            throw FileProblems.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    private void add(double value) {
        if (!buffer.hasRemaining()) {
            flush();
        }
        buffer.putDouble(value);
    }

    private void flush() {
        buffer.flip();
        try {
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
        } catch (IOException e) {
            throw FileProblems.writing(path, e);
        }
        buffer.clear();
    }
}
