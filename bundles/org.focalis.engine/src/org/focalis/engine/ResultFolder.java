package org.focalis.engine;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.focalis.core.InputException;
import org.focalis.core.result.Provenance;

/**
 * A result's folder. Work goes into a draft inside it, and {@code provenance.json} moves up last, so a folder is finished
 * exactly when it has that file. Only what an earlier result lists as its own is ever deleted.
 */
public final class ResultFolder implements Closeable {
    public static final String PROVENANCE = "provenance.json";

    private static final String DRAFT = "unfinished";
    private static final String LOCK = "focalis.lock";
    /** The provenance of a result that is being replaced, kept in the draft until its files are gone. */
    private static final String REPLACED = "replaced.json";
    /** Checked before the work; every name is checked again before anything moves. */
    private static final List<String> USUAL_OUTPUTS = List.of(
            "events.tsv",
            "channels.tsv",
            "windows.tsv",
            "pairs.tsv",
            Conclusions.FILE,
            SavedInputs.FILE,
            "finding.json",
            "report.html",
            "report.pdf");

    private final Path folder;
    private final Path draft;
    private final boolean created;
    private final FileChannel lock;
    private volatile boolean published;

    private ResultFolder(Path folder, boolean created, FileChannel lock) {
        this.folder = folder;
        this.draft = folder.resolve(DRAFT);
        this.created = created;
        this.lock = lock;
    }

    public static ResultFolder claim(Request.Output output) throws IOException {
        Path folder = output.folder();
        Path draft = folder.resolve(DRAFT);
        Engine.refuseIfFinished(output);
        if (Files.exists(draft)
                && !Files.exists(draft.resolve(LOCK))
                && !(Files.isDirectory(draft) && Folders.list(draft).isEmpty())) {
            throw inTheWay(folder, DRAFT);
        }
        boolean created = !Files.exists(folder);
        Files.createDirectories(folder);
        Files.createDirectories(draft);
        FileChannel lock = FileChannel.open(draft.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!tryLock(lock)) {
            lock.close();
            throw new InputException(
                    folder, "another run is writing to it", "Wait for that run, or choose another folder");
        }
        ResultFolder claimed = new ResultFolder(folder, created, lock);
        try {
            claimed.clearInterruptedRun();
            claimed.refuseForeignFiles(USUAL_OUTPUTS);
            return claimed;
        } catch (IOException | RuntimeException e) {
            claimed.close();
            throw e;
        }
    }

    /** Before anything is written, since only that version knows which of the folder's files are its own. */
    static void refuseIfNewer(Path folder) {
        for (Path file :
                List.of(folder.resolve(PROVENANCE), folder.resolve(DRAFT).resolve(REPLACED))) {
            if (formatVersion(file) > Provenance.FORMAT_VERSION) {
                throw new InputException(folder, "it holds a result of a newer Focalis", "Choose another folder");
            }
        }
    }

    private static int formatVersion(Path provenance) {
        try {
            return Json.read(provenance).path("format_version").asInt();
        } catch (IOException | InputException absentOrForeign) {
            return 0;
        }
    }

    private static boolean tryLock(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    /** Where the result's files are now. */
    public Path path() {
        return published ? folder : draft;
    }

    public void publish(List<String> outputs) throws IOException {
        refuseForeignFiles(outputs);
        // From here on this file tells a later run that the folder's files are half moved.
        if (Files.exists(folder.resolve(PROVENANCE))) {
            Files.move(folder.resolve(PROVENANCE), draft.resolve(REPLACED));
        } else {
            Files.copy(draft.resolve(PROVENANCE), draft.resolve(REPLACED));
        }
        deleteOutputsOf(draft.resolve(REPLACED));
        for (String name : outputs) {
            Files.move(draft.resolve(name), folder.resolve(name));
        }
        Files.move(draft.resolve(PROVENANCE), folder.resolve(PROVENANCE), StandardCopyOption.ATOMIC_MOVE);
        published = true;
    }

    private void clearInterruptedRun() throws IOException {
        if (Files.exists(draft.resolve(REPLACED)) && !Files.exists(folder.resolve(PROVENANCE))) {
            deleteOutputsOf(draft.resolve(REPLACED));
            deleteOutputsOf(draft.resolve(PROVENANCE));
        }
        for (Path entry : Folders.list(draft)) {
            if (!entry.endsWith(LOCK) && (published || !entry.endsWith(Resumption.FOLDER))) {
                Folders.delete(entry);
            }
        }
    }

    private void refuseForeignFiles(List<String> names) throws IOException {
        List<String> own = outputsOf(folder.resolve(PROVENANCE));
        for (String part : own) {
            // A part's folder is replaced whole, so it must hold nothing of the user's.
            if (Files.isDirectory(folder.resolve(part))) {
                List<String> listed = outputsOf(folder.resolve(part).resolve(PROVENANCE));
                for (Path entry : Folders.list(folder.resolve(part))) {
                    if (!entry.endsWith(PROVENANCE) && !listed.contains(String.valueOf(entry.getFileName()))) {
                        throw inTheWay(folder, folder.relativize(entry).toString());
                    }
                }
            }
        }
        for (String name : names) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS) && !own.contains(name)) {
                throw inTheWay(folder, name);
            }
        }
    }

    private static InputException inTheWay(Path folder, String name) {
        return new InputException(
                folder,
                "it holds '" + name + "', which is no part of a Focalis result and would be overwritten",
                "Choose another folder, or move that away");
    }

    private void deleteOutputsOf(Path provenance) throws IOException {
        for (String name : outputsOf(provenance)) {
            Folders.delete(folder.resolve(name));
        }
    }

    /** Plain names only, so that an edited list cannot reach outside the folder. */
    private List<String> outputsOf(Path provenance) throws IOException {
        if (!Files.exists(provenance)) {
            return List.of();
        }
        JsonNode document;
        try {
            document = Json.read(provenance);
        } catch (com.fasterxml.jackson.core.JacksonException e) {
            throw inTheWay(folder, PROVENANCE);
        }
        if (!document.path("outputs").isArray()) {
            throw inTheWay(folder, PROVENANCE);
        }
        return document.path("outputs")
                .valueStream()
                .map(JsonNode::asText)
                .filter(name -> name.matches("\\w[\\w.-]*") && !name.equals(DRAFT))
                .toList();
    }

    @Override
    public void close() throws IOException {
        try {
            clearInterruptedRun();
        } finally {
            lock.close();
        }
        if (Files.exists(draft.resolve(Resumption.FOLDER))) {
            return;
        }
        Folders.delete(draft);
        if (created && Folders.list(folder).isEmpty()) {
            Files.delete(folder);
        }
    }
}
