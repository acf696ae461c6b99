package org.focalis.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Function;
import org.focalis.core.InputException;

/** A file that several threads read at 64-bit offsets. Never interrupt one of them: that closes it for all. */
public final class BinaryFile implements AutoCloseable {
    private static final int LARGEST_PART = 1 << 26;

    private final Path path;
    private final FileChannel channel;
    private final long size;

    BinaryFile(Path path, FileChannel channel) throws IOException {
        this.path = path;
        this.channel = channel;
        this.size = channel.size();
    }

    public static BinaryFile open(Path path) {
        try {
            return new BinaryFile(path, FileChannel.open(path, StandardOpenOption.READ));
        } catch (IOException e) {
            throw FileProblems.reading(path, e);
        }
    }

    /** The first bytes of a file, or all of a shorter one. */
    public static byte[] head(Path path, int length) {
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(length);
        } catch (IOException e) {
            throw FileProblems.reading(path, e);
        }
    }

    public Path path() {
        return path;
    }

    /** Bytes, when it was opened. */
    public long size() {
        return size;
    }

    /** A new little-endian buffer of exactly these bytes. */
    public ByteBuffer read(long offset, int length) {
        ByteBuffer buffer = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        read(offset, length, buffer);
        return buffer;
    }

    /**
     * As {@link #read(long, int)}, for a place and size that the file itself claims: they are checked before anything is allocated.
     *
     * @param what completes "its ... lies beyond its end"
     */
    public ByteBuffer part(long offset, long length, String what) {
        if (offset < 0 || length < 0 || offset > size || length > size - offset || length > LARGEST_PART) {
            throw damaged("its " + what + " lies beyond its end, so it is cut off or damaged");
        }
        return read(offset, (int) length);
    }

    public InputException damaged(String cause) {
        return new InputException(path, cause, "Copy or export the recording again");
    }

    /** Fills the start of a buffer that is used again and again. */
    public void read(long offset, int length, ByteBuffer buffer) {
        buffer.clear().limit(length);
        try {
            while (buffer.hasRemaining()) {
                if (channel.read(buffer, offset + buffer.position()) < 0) {
                    throw new InputException(
                            path,
                            "it became shorter while it was read",
                            "Wait until it is written or copied, and try again");
                }
            }
        } catch (IOException e) {
            throw FileProblems.reading(path, e);
        }
        buffer.flip();
    }

    /** Lets {@code reader} take the file over, and closes it if that fails. */
    public <T> T handTo(Function<BinaryFile, T> reader) {
        try {
            return reader.apply(this);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw FileProblems.reading(path, e);
        }
    }
}
