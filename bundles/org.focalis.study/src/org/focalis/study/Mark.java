package org.focalis.study;

import java.util.Locale;
import org.focalis.core.Span;
import org.focalis.core.recording.Annotation;
import org.focalis.engine.Artefacts;
import org.focalis.engine.Seizures;

/**
 * A time that a clinician has marked, or one of the recording's annotations.
 *
 * @param onset seconds from the recording's start
 * @param duration seconds; zero for an instant, or for a seizure whose end is not marked
 * @param by empty for an annotation
 * @param time UTC, in ISO 8601; empty for an annotation
 */
public record Mark(Kind kind, double onset, double duration, String label, String by, String time) {
    public enum Kind {
        SEIZURE,
        MOVEMENT,
        ARTEFACT,
        EVENT;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Mark {
        if (!(Double.isFinite(onset) && Double.isFinite(duration) && duration >= 0)) {
            throw new IllegalArgumentException("A mark cannot last " + duration + " s from " + onset + " s");
        }
    }

    public static Mark made(Kind kind, Span span, String label, String by) {
        // To the microsecond, as tables have it.
        return new Mark(
                kind,
                Math.rint(span.onset() * 1e6) / 1e6,
                Math.rint(span.duration() * 1e6) / 1e6,
                label.strip(),
                by,
                Study.now());
    }

    static Mark of(Annotation annotation) {
        return new Mark(
                kindOf(annotation.text()), annotation.onset(), annotation.duration(), annotation.text(), "", "");
    }

    /** What analyses take these words for. */
    public static Kind kindOf(String text) {
        return Seizures.isOnset(text) ? Kind.SEIZURE : Artefacts.isArtefact(text) ? Kind.ARTEFACT : Kind.EVENT;
    }

    public boolean isAnnotation() {
        return time.isEmpty();
    }

    public Span span() {
        return new Span(onset, onset + duration);
    }

    /** As analyses get it. The words of a seizure's or an artefact's label could change its meaning, so they stay out. */
    Annotation annotation() {
        boolean labelled = isAnnotation() || (!label.isEmpty() && (kind == Kind.MOVEMENT || kind == Kind.EVENT));
        return new Annotation(onset, duration, labelled ? label : kind.id());
    }

    /** For people. */
    public String text() {
        return isAnnotation() || (kind == Kind.EVENT && !label.isEmpty())
                ? label
                : kind.id() + (label.isEmpty() ? "" : ": " + label);
    }
}
