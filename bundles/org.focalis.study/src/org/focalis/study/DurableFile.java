package org.focalis.study;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.focalis.core.io.FileProblems;

/** Replaces a file so that, whenever the program or the machine stops, it holds all of the old content or all of the new. */
public final class DurableFile {
    private DurableFile() {}

    public static void replace(Path file, byte[] content) {
        Path draft = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".draft");
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            try {
                try (FileChannel out = FileChannel.open(
                        draft,
                        StandardOpenOption.CREATE,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.TRUNCATE_EXISTING)) {
                    write(out, content, 0);
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw FileProblems.writing(file, e);
        }
        flushFolderOf(file);
    }

    /** Returns once the bytes are on the disk. */
    static void write(FileChannel out, byte[] content, long position) throws IOException {
        for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
            out.write(rest, position + rest.position());
        }
        out.force(true);
    }

    static void flushFolderOf(Path file) {
        try (FileChannel folder = FileChannel.open(file.toAbsolutePath().resolveSibling(""))) {
            folder.force(true);
        } catch (IOException e) {
            // Windows and some network drives cannot flush a folder; the file's own content is safe already.
        }
    }
}
