package org.focalis.learning.internal.models;

/**
 * How much work one fit may do.
 *
 * @param trees of a forest, and rounds of boosting
 * @param events the most that one tree, or one of the other classifiers, learns from
 * @param checkCancelled throws if the work is no longer wanted
 */
public record Effort(int trees, int events, Runnable checkCancelled) {
    public Effort atMost(int fewerEvents) {
        return new Effort(trees, Math.min(events, fewerEvents), checkCancelled);
    }
}
