package org.focalis.ui.internal.state;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.focalis.core.result.Result;
import org.focalis.engine.Catalog;
import org.focalis.engine.Decision;
import org.focalis.engine.EventKey;
import org.focalis.engine.SavedResult;
import org.focalis.study.Contents;
import org.focalis.study.ReviewLog;
import org.focalis.study.Study;
import org.focalis.study.StudyReport;
import org.focalis.study.StudyResults;

/** A result of the study, with its review. */
public final class OpenResult {
    public final Contents.Listed listed;
    public final String montage;
    public final SavedResult saved;
    public final ReviewLog log;

    /** As the analyses left it. */
    public final Result found;

    /** Of each analysis that has events. */
    public final List<EventIndex> events;

    ReviewLog.State state;
    Result reviewed;
    boolean stale;

    /** Reads it, so not on the display thread. */
    OpenResult(Catalog catalog, Study study, Contents.Listed listed, Study.Found recording) {
        StudyResults stored = new StudyResults(study);
        this.listed = listed;
        this.montage = SavedResult.montage(stored.folder(listed));
        this.log = stored.review(listed);
        this.saved = SavedResult.open(catalog, stored.folder(listed), recording.files());
        try {
            this.found = saved.found();
            this.events = withParts(found).stream()
                    .filter(part -> EventKey.fits(part.tables())
                            && (part.equals(found) || part.review().events() > 0))
                    .map(part -> new EventIndex(part, PackedRows.MOST))
                    .toList();
            this.state = log.state();
            this.stale = study.contents().isStale(listed);
            this.reviewed = after(state, stale);
        } catch (RuntimeException e) {
            saved.close();
            throw e;
        }
    }

    /** The result, then those that it was made from. */
    public static List<Result> withParts(Result result) {
        return Stream.concat(Stream.of(result), result.parts().stream()).toList();
    }

    /** Computes what a review leaves, so not on the display thread. */
    public Result after(ReviewLog.State review, boolean outdated) {
        return StudyReport.reviewed(saved, review, outdated);
    }

    public ReviewLog.State state() {
        return state;
    }

    /** It follows a decision within a moment. */
    public Result reviewed() {
        return reviewed;
    }

    public boolean isStale() {
        return stale;
    }

    public boolean canReview(EventIndex part) {
        return saved.reviewable().stream()
                .anyMatch(result -> result.provenance().analysis().equals(part.analysis()));
    }

    public Optional<Decision> decision(EventIndex part, int index) {
        Map<EventKey, Decision> made = state.of(part.analysis());
        return made.isEmpty() ? Optional.empty() : Optional.ofNullable(made.get(part.key(index)));
    }

    public List<String> warnings() {
        return Stream.concat(
                        events.stream().flatMap(part -> part.shortfall().stream()),
                        reviewed.provenance().warnings().stream())
                .toList();
    }
}
