package org.focalis.cli.launch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * A folder for Equinox's caches that no other running process uses. Equinox reads its registry's cache lazily and rewrites
 * it whenever a site bundle is loaded, so of two processes with one cache, one can lose its files or take the other's bundles.
 *
 * @param lock held until it is closed or the process ends, however that happens
 */
record CacheSlot(Path folder, FileChannel lock) implements AutoCloseable {
    /** The first that is free, so that there are no more folders than processes have run at once, and each stays warm. */
    static CacheSlot claim(Path caches) throws IOException {
        for (int number = 0; ; number++) {
            Path folder = Files.createDirectories(caches.resolve(Integer.toString(number)));
            FileChannel lock =
                    FileChannel.open(folder.resolve("in-use"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() != null) {
                return new CacheSlot(folder, lock);
            }
            lock.close();
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
