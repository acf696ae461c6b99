package org.focalis.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.focalis.core.InputException;
import org.focalis.core.io.Words;

/** The journals of an unfinished run, and what tells whether a later command is the same run. */
final class Resumption {
    static final String FOLDER = "journal";
    private static final String IDENTITY = "run.json";
    private static final int FORMAT_VERSION = 1;

    /** @param facts all that the tables depend on, by what a user would call it */
    record Identity(int formatVersion, Map<String, String> facts) {}

    private final Path folder;
    private final Request request;
    private final Supplier<Map<String, String>> facts;
    private boolean begun;

    /** @param facts asked for before the first unit, since the checksums take their time */
    Resumption(Path draft, Request request, Supplier<Map<String, String>> facts) {
        this.folder = draft.resolve(FOLDER);
        this.request = request;
        this.facts = facts;
    }

    /** Refuses to go on from, or without force to discard, another run's work. */
    void check() throws IOException {
        Path file = folder.resolve(IDENTITY);
        if (Files.exists(file)) {
            Map<String, String> now = facts.get();
            Map<String, String> then;
            try {
                then = Json.read(file, Identity.class, FORMAT_VERSION).facts;
            } catch (InputException damagedOrNewer) {
                then = Map.of();
            }
            List<String> changed = ProvenanceMaker.differences(now, then);
            if (!changed.isEmpty() && !request.output().force()) {
                throw new InputException(
                        request.output().folder(),
                        "it holds an unfinished run that differs in its " + Words.list(changed),
                        "Give that run's command to go on with it, or add --force to start anew");
            }
            begun = changed.isEmpty() && request.output().resumable();
        }
        if (!begun) {
            Folders.delete(folder);
        }
    }

    /** Empty for a run that is not to be resumed. */
    Optional<Path> journal(String analysis, int stage) throws IOException {
        if (!begun && request.output().resumable()) {
            Path draft = Files.createDirectories(folder).resolve(IDENTITY + ".new");
            Files.writeString(draft, Json.text(new Identity(FORMAT_VERSION, facts.get())));
            Files.move(draft, folder.resolve(IDENTITY), StandardCopyOption.ATOMIC_MOVE);
            begun = true;
        }
        return Optional.of(folder.resolve(analysis + "-" + stage + ".log")).filter(_ -> begun);
    }

    /** After a refusal, which the same command would meet again. */
    void discard() throws IOException {
        if (begun) {
            Folders.delete(folder);
        }
    }
}
