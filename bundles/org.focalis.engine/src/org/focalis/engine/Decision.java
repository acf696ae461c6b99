package org.focalis.engine;

import java.util.Locale;

/**
 * What a reviewer made of one event.
 *
 * @param newType empty unless the event is reclassified
 * @param time UTC, in ISO 8601
 */
public record Decision(Verdict verdict, String newType, String reviewer, String time) {
    public enum Verdict {
        ACCEPTED,
        REJECTED,
        RECLASSIFIED;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
