package org.focalis.study;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.recording.Header;
import org.focalis.engine.Reading;

/**
 * A recording of a study: one file or folder, or several runs.
 *
 * @param files absolute paths
 * @param nearby the same from the study's folder, for when both have moved together
 * @param fingerprint of its content, by which a moved file is known again
 */
public record Source(String id, List<String> files, List<String> nearby, String fingerprint, Reading reading) {
    private static final int PROBES = 16;
    private static final int PROBE_BYTES = 1 << 16;

    public Source {
        files = List.copyOf(files);
        nearby = List.copyOf(nearby);
        if (files.isEmpty() || String.valueOf(List.of(files, nearby)).contains("\0")) {
            throw new IllegalArgumentException("A recording needs a file, and a path cannot hold a NUL");
        }
    }

    static Source of(String id, List<Path> files, ReadOptions options, Header header, Path study) {
        List<Path> absolute =
                files.stream().map(file -> file.toAbsolutePath().normalize()).toList();
        return new Source(
                id,
                absolute.stream().map(Path::toString).toList(),
                absolute.stream()
                        .map(file -> file.getRoot().equals(study.getRoot()) ? study.relativize(file) : file)
                        .map(file -> file.toString().replace('\\', '/'))
                        .toList(),
                fingerprint(header),
                Reading.of(options));
    }

    /** The first file's name, and how many follow it. */
    public String title() {
        return files.getFirst().replaceFirst(".*[/\\\\]", "")
                + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
    }

    /** Where all its files exist: beside the study, or else at their old place. */
    List<List<Path>> places(Path study) {
        return Stream.of(nearby, files)
                .map(names -> names.stream()
                        .map(name -> study.resolve(name).normalize())
                        .toList())
                .filter(paths -> !paths.isEmpty() && paths.stream().allMatch(Files::exists))
                .distinct()
                .toList();
    }

    /** Of the largest file alone, since other programs rewrite a recording's small companions. Days of signal are too much to read whole. */
    static String fingerprint(Header header) {
        Path largest = header.files().stream()
                .max(Comparator.comparingLong(file -> file.toFile().length()))
                .orElseThrow();
        try (BinaryFile file = BinaryFile.open(largest)) {
            ByteArrayOutputStream probes = new ByteArrayOutputStream();
            int length = (int) Math.min(PROBE_BYTES, file.size());
            ByteBuffer block = ByteBuffer.allocate(length);
            for (int probe = 0; probe < PROBES; probe++) {
                file.read((file.size() - length) * probe / (PROBES - 1), length, block);
                probes.write(block.array(), 0, length);
            }
            return Math.max(1, header.runs().size()) + "-" + file.size() + "-" + Digest.of(probes.toByteArray());
        }
    }
}
