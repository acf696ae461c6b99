package org.focalis.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * {@code study.json}.
 *
 * @param results a run is listed before it starts, so that no finished one can be lost
 */
public record Contents(int formatVersion, String name, List<Source> recordings, List<Listed> results, Notes notes) {
    static final int FORMAT_VERSION = 1;

    /**
     * A result in the study.
     *
     * @param name of its folder
     * @param recording the id of its source
     * @param basis {@link Notes#basis} when it ran
     */
    public record Listed(String name, String recording, String basis) {
        public Listed {
            Study.checkName(name);
        }
    }

    public Contents {
        recordings = List.copyOf(recordings);
        results = List.copyOf(results);
    }

    public static Contents empty(String name) {
        return new Contents(FORMAT_VERSION, name, List.of(), List.of(), Notes.NONE);
    }

    public Optional<Source> source(String id) {
        return recordings.stream().filter(source -> source.id().equals(id)).findFirst();
    }

    /** Whether the marks, the hypnogram or the implantation have changed since it ran. */
    public boolean isStale(Listed result) {
        return !result.basis.equals(notes.basis(result.recording));
    }

    public Contents withNotes(Notes value) {
        return new Contents(formatVersion, name, recordings, results, value);
    }

    public Contents withName(String value) {
        return new Contents(formatVersion, value, recordings, results, notes);
    }

    /** In the place of the one with its id, else at the end. */
    Contents with(Source source) {
        List<Source> all = source(source.id()).isPresent()
                ? recordings.stream()
                        .map(known -> known.id().equals(source.id()) ? source : known)
                        .toList()
                : Stream.concat(recordings.stream(), Stream.of(source)).toList();
        return new Contents(formatVersion, name, all, results, notes);
    }

    Contents withResults(Stream<Listed> value) {
        return new Contents(formatVersion, name, recordings, value.toList(), notes);
    }
}
