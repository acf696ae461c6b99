package org.focalis.study;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.core.io.FileProblems;
import org.focalis.core.result.Result;
import org.focalis.engine.Monitor;
import org.focalis.engine.SavedReport;
import org.focalis.engine.SavedResult;

/** The report of a result that lies in a study, as its review leaves it. The study is only read, so a window may have it open. */
public final class StudyReport {
    public static final String STALE =
            "The marks, the hypnogram or the implantation have changed since this ran. Run it again to take them into account.";

    private StudyReport() {}

    /** The study among whose results, listed or removed, the folder lies. */
    public static Optional<Path> studyOf(Path result) {
        return Optional.ofNullable(real(result).getParent())
                .filter(parent -> parent.endsWith("results") || parent.endsWith("removed"))
                .map(Path::getParent)
                .filter(Study::isStudy);
    }

    /** Through links, so that no way to a result passes its review by. */
    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            throw FileProblems.reading(folder, e);
        }
    }

    /** A name without an ending for a report that is written now. */
    public static String stem(Contents.Listed result) {
        return result.name() + "-"
                + DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT)
                        .format(LocalDateTime.now(ZoneId.systemDefault()));
    }

    /** @param stale whether the study's notes have changed since it ran */
    public static Result reviewed(SavedResult saved, ReviewLog.State review, boolean stale) {
        return saved.reviewed(review.decisions(), review.signature(), stale ? List.of(STALE) : List.of());
    }

    /** The usual place is the study's folder of reports. Gives what it wrote. */
    public static List<Path> write(SavedReport report, Monitor monitor) {
        Path folder = real(report.folder());
        try (Study study = Study.read(studyOf(folder).orElseThrow())) {
            StudyResults results = new StudyResults(study);
            Contents.Listed listed = results.finished().stream()
                    .filter(result -> results.folder(result).equals(folder))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            report.folder(),
                            "its study does not list it",
                            "Copy it out of the study for a report without its review"));
            if (report.out()
                    .filter(file -> file.toAbsolutePath().normalize().startsWith(folder.resolveSibling("")))
                    .isPresent()) {
                throw new InputException(
                        report.out().orElseThrow(),
                        "it lies among the study's results, which are never changed",
                        "Choose another place");
            }
            ReviewLog.State review = results.review(listed).state();
            try (SavedResult saved = SavedResult.open(report.catalog(), folder, recording(report, study, listed))) {
                return report.write(
                        reviewed(saved, review, study.contents().isStale(listed)),
                        study.folder().resolve("reports").resolve(stem(listed)),
                        monitor);
            }
        }
    }

    private static List<Path> recording(SavedReport report, Study study, Contents.Listed listed) {
        Source source = study.contents()
                .source(listed.recording())
                .orElseThrow(() -> new InputException(
                        study.folder(),
                        "it lists a result of a recording that it does not have",
                        "Restore study.json from a backup"));
        Study.Found found = study.find(
                        report.catalog(),
                        report.moved().isEmpty()
                                ? source
                                : study.relocate(
                                        report.catalog(), source, report.moved().getFirst()))
                .orElseThrow(() -> report.lost(source.title()));
        found.joined().close();
        return found.files();
    }
}
