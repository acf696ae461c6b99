package org.focalis.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.io.FileProblems;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.engine.Catalog;
import org.focalis.engine.Engine;
import org.focalis.engine.Json;
import org.focalis.engine.Recordings;

/** An open study. A change is on the disk before its method returns. Several threads may use it. */
public final class Study implements AutoCloseable {
    public static final String FILE = "study.json";

    /** One for each file, since each keeps its own account of where that file ends. */
    final Map<String, ReviewLog> reviews = new ConcurrentHashMap<>();

    private final Path folder;
    private final Optional<StudyLock> lock;
    private final Optional<String> readOnly;
    private final StudyTables tables;
    private volatile Contents contents;
    private boolean closed;

    /** A source whose files were found, and are what they were. Its opener closes the recording. */
    public record Found(Source source, List<Path> files, Recording joined) {}

    private Study(Path folder, Optional<StudyLock> lock, Optional<String> readOnly, Contents contents) {
        this.folder = folder;
        this.lock = lock;
        this.readOnly = readOnly;
        this.contents = contents;
        this.tables = new StudyTables(folder.resolve("tables"), readOnly.isEmpty());
    }

    public static boolean isStudy(Path folder) {
        return Files.isRegularFile(folder.resolve(FILE));
    }

    /** Without opening it. */
    public static Contents peek(Path folder) {
        return Json.read(folder.resolve(FILE), Contents.class, Contents.FORMAT_VERSION);
    }

    /** In a new folder under {@code home}, named as far as a folder can be. */
    public static Study create(Path home, String name) {
        String safe = name.replaceAll("[^\\p{L}\\p{N} _.'()+-]", "_").replaceAll("^[. ]+|[. ]+$", "");
        Path wanted = home.resolve(
                safe.isEmpty()
                        ? "Study"
                        : safe.substring(
                                0, safe.offsetByCodePoints(0, Math.min(60, safe.codePointCount(0, safe.length())))));
        try {
            Files.createDirectories(home);
            Path folder = Files.createDirectory(Engine.unusedFolder(wanted));
            DurableFile.replace(
                    folder.resolve(FILE), Json.text(Contents.empty(name)).getBytes(StandardCharsets.UTF_8));
            return open(folder);
        } catch (IOException e) {
            throw FileProblems.writing(wanted, e);
        }
    }

    /** Read-only if it is open elsewhere or cannot be written. */
    public static Study open(Path given) {
        Path folder = given.toAbsolutePath().normalize();
        Contents before = peek(folder);
        try {
            Optional<StudyLock> lock = StudyLock.take(folder);
            // Its last holder may have saved between the reading and the locking.
            return lock.isPresent()
                    ? new Study(folder, lock, Optional.empty(), peek(folder))
                    : new Study(folder, lock, Optional.of("it is open in another window"), before);
        } catch (IOException e) {
            return new Study(folder, Optional.empty(), Optional.of("its folder cannot be written or locked"), before);
        }
    }

    /** As it is at this moment, without its lock. */
    static Study read(Path folder) {
        return new Study(folder, Optional.empty(), Optional.of("it was opened for reading"), peek(folder));
    }

    /** So that an edited list cannot reach outside the folder. */
    static void checkName(String name) {
        if (!name.matches("\\w[\\w.-]*")) {
            throw new IllegalArgumentException("'" + name + "' is no plain name");
        }
    }

    static String now() {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    }

    public Path folder() {
        return folder;
    }

    /** Why it cannot be changed, if it cannot. */
    public Optional<String> readOnly() {
        return readOnly;
    }

    public Contents contents() {
        return contents;
    }

    public StudyTables tables() {
        return tables;
    }

    synchronized void refuseIfReadOnly() {
        if (readOnly.isPresent() || closed) {
            throw new InputException(
                    folder,
                    "the study is read-only, because " + readOnly.orElse("it was closed"),
                    "Close it elsewhere or copy it to a folder of your own, then open it again");
        }
    }

    public synchronized Contents change(UnaryOperator<Contents> change) {
        refuseIfReadOnly();
        Contents next = change.apply(contents);
        if (!next.equals(contents)) {
            String text = Json.text(next);
            // What could not be read again must not replace what can.
            Json.parse(text, folder.resolve(FILE), Contents.class, Contents.FORMAT_VERSION);
            DurableFile.replace(folder.resolve(FILE), text.getBytes(StandardCharsets.UTF_8));
            contents = next;
        }
        return next;
    }

    /** A recording that the study has already is not added twice. */
    public synchronized Source add(List<Path> files, ReadOptions options, Header header) {
        Source fresh = Source.of("r" + (contents.recordings().size() + 1), files, options, header, folder);
        Source source = contents.recordings().stream()
                .filter(known -> known.fingerprint().equals(fresh.fingerprint())
                        && known.reading().equals(fresh.reading())
                        && isAtOrLost(known, folder, files))
                .findFirst()
                .map(known -> Source.of(known.id(), files, options, header, folder))
                .orElse(fresh);
        if (readOnly.isEmpty() || contents.source(source.id()).isEmpty()) {
            change(now -> now.with(source));
        } else {
            contents = contents.with(source);
        }
        return source;
    }

    /** The same samples under another path, while the old one exists, may be another header's reading of them. */
    static boolean isAtOrLost(Source source, Path folder, List<Path> files) {
        return source.places(folder).isEmpty() || isAt(source, folder, files);
    }

    static boolean isAt(Source source, Path folder, List<Path> files) {
        return source.places(folder)
                .contains(files.stream()
                        .map(file -> file.toAbsolutePath().normalize())
                        .toList());
    }

    /** Empty if its files are gone, or are no longer that recording. */
    public Optional<Found> find(Catalog catalog, Source source) {
        return source.places(folder).stream()
                .flatMap(files -> verified(catalog, source, files).stream())
                .findFirst();
    }

    private static Optional<Found> verified(Catalog catalog, Source source, List<Path> files) {
        Recording joined = new Recordings(catalog).join(files, source.reading().options());
        if (Source.fingerprint(joined.header()).equals(source.fingerprint())) {
            return Optional.of(new Found(source, files, joined));
        }
        joined.close();
        return Optional.empty();
    }

    /** @param first where its first file is now; the others are looked for beside it */
    public Source relocate(Catalog catalog, Source source, Path first) {
        List<Path> files = Stream.concat(
                        Stream.of(first),
                        source.files().stream()
                                .skip(1)
                                .map(file -> first.resolveSibling(file.replaceFirst(".*[/\\\\]", ""))))
                .toList();
        try (Recording joined = verified(catalog, source, files)
                .orElseThrow(() -> new InputException(
                        first,
                        "it is not the recording " + source.title() + " that this study's marks and results belong to",
                        "Choose that recording, or add this one to the study as another"))
                .joined()) {
            Source moved = Source.of(source.id(), files, source.reading().options(), joined.header(), folder);
            synchronized (this) {
                contents = readOnly.isEmpty() ? change(now -> now.with(moved)) : contents.with(moved);
            }
            return moved;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        try {
            tables.close();
            if (lock.isPresent()) {
                lock.get().close();
            }
        } catch (IOException e) {
            throw FileProblems.writing(folder, e);
        }
    }
}
