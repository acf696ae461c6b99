package org.focalis.study;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.focalis.core.InputException;
import org.focalis.core.io.FileProblems;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Words;
import org.focalis.core.result.Signature;
import org.focalis.engine.Decision;
import org.focalis.engine.EventKey;
import org.focalis.engine.Json;

/**
 * The decisions on one result and its signatures, a line of JSON each. Lines are only added, so the file is the review's
 * whole history. A last line without its end was never shown as done, and is dropped.
 */
public final class ReviewLog {
    private static final int FORMAT_VERSION = 1;
    private static final String CLEARED = "cleared";
    private static final String SIGNED = "signed";

    private final Path file;
    private final Study study;
    private final Map<String, Map<EventKey, Decision>> decisions = new HashMap<>();
    private Optional<Signature> last = Optional.empty();
    private boolean signed;
    private long length;

    /**
     * The review at one moment.
     *
     * @param decisions by analysis
     * @param signature the last one, unless a decision followed it
     * @param comment that of the last signature, even so
     */
    public record State(Map<String, Map<EventKey, Decision>> decisions, Optional<Signature> signature, String comment) {
        public Map<EventKey, Decision> of(String analysis) {
            return decisions.getOrDefault(analysis, Map.of());
        }
    }

    /** An empty text is none. */
    private record Entry(
            int formatVersion,
            String time,
            String by,
            String action,
            String analysis,
            EventKey event,
            String newType,
            String comment) {}

    ReviewLog(Path file, Study study) {
        this.file = file;
        this.study = study;
        Limits.size(file, Limits.JSON_MEGABYTES);
        try {
            byte[] content = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
            int whole = content.length;
            while (whole > 0 && content[whole - 1] != '\n') {
                whole--;
            }
            length = whole;
            new String(content, 0, whole, StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .forEach(line -> apply(Json.parse(line, file, Entry.class, FORMAT_VERSION)));
        } catch (IOException e) {
            throw FileProblems.reading(file, e);
        }
    }

    private void apply(Entry entry) {
        signed = entry.action.equals(SIGNED);
        if (signed) {
            last = Optional.of(new Signature(entry.by, entry.comment, entry.time));
            return;
        }
        Map<EventKey, Decision> made = decisions.computeIfAbsent(entry.analysis, _ -> new HashMap<>());
        if (entry.action.equals(CLEARED)) {
            made.remove(entry.event);
        } else {
            Decision.Verdict verdict = Arrays.stream(Decision.Verdict.values())
                    .filter(known -> known.id().equals(entry.action))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            file, Words.quoted(entry.action) + " is no decision", "Restore the file from a backup"));
            made.put(entry.event, new Decision(verdict, entry.newType, entry.by, entry.time));
        }
    }

    public synchronized State state() {
        return new State(
                decisions.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, entry -> Map.copyOf(entry.getValue()))),
                last.filter(_ -> signed),
                last.map(Signature::comment).orElse(""));
    }

    /** @param verdict empty to take a decision back */
    public State decide(
            String analysis, EventKey event, Optional<Decision.Verdict> verdict, String newType, String by) {
        return append(new Entry(
                FORMAT_VERSION,
                Study.now(),
                by,
                verdict.map(Decision.Verdict::id).orElse(CLEARED),
                analysis,
                event,
                newType,
                ""));
    }

    public State sign(String name, String comment) {
        return append(
                new Entry(FORMAT_VERSION, Study.now(), name, SIGNED, "", new EventKey("", "", "", ""), "", comment));
    }

    private synchronized State append(Entry entry) {
        study.refuseIfReadOnly();
        byte[] line = (Json.line(entry) + "\n").getBytes(StandardCharsets.UTF_8);
        try {
            Files.createDirectories(file.resolveSibling(""));
            try (FileChannel out = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                out.truncate(length);
                DurableFile.write(out, line, length);
            }
        } catch (IOException e) {
            throw FileProblems.writing(file, e);
        }
        if (length == 0) {
            DurableFile.flushFolderOf(file);
        }
        length += line.length;
        apply(entry);
        return state();
    }
}
