package org.focalis.core.result;

import java.util.List;

/**
 * How much of a result's events table a clinician has checked. An event without a decision counts as it was detected.
 *
 * @param events those that the analysis found
 * @param reviewers who decided, in alphabetical order
 */
public record Review(long events, long accepted, long rejected, long reclassified, List<String> reviewers) {
    public Review {
        reviewers = List.copyOf(reviewers);
    }

    public long reviewed() {
        return accepted + rejected + reclassified;
    }
}
