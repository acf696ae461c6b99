package org.focalis.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.io.FileProblems;
import org.focalis.core.result.Provenance;
import org.focalis.engine.Catalog;
import org.focalis.engine.Folders;
import org.focalis.engine.SavedResult;

/** The results of a study, and their reviews. */
public record StudyResults(Study study) {
    public Path folder(Contents.Listed result) {
        return study.folder().resolve("results").resolve(result.name());
    }

    private Path log(String name) {
        return study.folder().resolve("reviews").resolve(name + ".jsonl");
    }

    public ReviewLog review(Contents.Listed result) {
        return study.reviews.computeIfAbsent(result.name(), name -> new ReviewLog(log(name), study));
    }

    public List<Contents.Listed> finished() {
        return study.contents().results().stream()
                .filter(result -> SavedResult.isResult(folder(result)))
                .toList();
    }

    /** The place of the next run. No name is given twice, so a review can never meet another result. */
    public Contents.Listed next(String analysis, String recording) {
        Set<String> finished = finished().stream().map(Contents.Listed::name).collect(Collectors.toSet());
        String basis = study.contents().notes().basis(recording);
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> new Contents.Listed(analysis + "-" + number, recording, basis))
                .filter(result -> !finished.contains(result.name())
                        && !SavedResult.isResult(folder(result))
                        && !Files.exists(log(result.name()))
                        && !Files.exists(removed(result)))
                .findFirst()
                .orElseThrow();
    }

    /** Call it before the run starts. */
    public void list(Contents.Listed result) {
        study.change(now -> now.withResults(Stream.concat(others(now, result), Stream.of(result))));
    }

    private static Stream<Contents.Listed> others(Contents contents, Contents.Listed result) {
        return contents.results().stream().filter(other -> !other.name().equals(result.name()));
    }

    /** Copies a result of the command line into the study, unless it is there already. */
    public Contents.Listed adopt(Catalog catalog, Path from, String recording) {
        Provenance provenance = SavedResult.provenance(from);
        return finished().stream()
                .filter(known -> known.recording().equals(recording)
                        && SavedResult.provenance(folder(known)).equals(provenance))
                .findFirst()
                .orElseGet(() -> {
                    Contents.Listed result = next(provenance.analysis(), recording);
                    list(result);
                    try {
                        Folders.delete(folder(result));
                    } catch (IOException e) {
                        throw FileProblems.writing(folder(result), e);
                    }
                    SavedResult.copy(catalog, from, folder(result), study.tables()::keep);
                    return result;
                });
    }

    private Path removed(Contents.Listed result) {
        return study.folder().resolve("removed").resolve(result.name());
    }

    /** Its folder moves to {@code removed}, and its review stays. */
    public void remove(Contents.Listed result) {
        study.refuseIfReadOnly();
        try {
            Files.createDirectories(removed(result).resolveSibling(""));
            Files.move(folder(result), removed(result));
        } catch (IOException e) {
            throw FileProblems.writing(removed(result), e);
        }
        study.change(now -> now.withResults(others(now, result)));
    }
}
