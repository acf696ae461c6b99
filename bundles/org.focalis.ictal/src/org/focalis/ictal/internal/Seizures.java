package org.focalis.ictal.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;

/** The marked seizures that have enough signal around them. */
final class Seizures {
    static final Need.Rate RATE = new Need.Rate(200, "the fast activity of seizures");

    /** The two methods look at the same fast activity, so they share a vote. */
    static final String KIND = "ictal";

    private Seizures() {}

    static Parameter<Double> shortest(double seconds) {
        return Parameter.real(
                        "shortest", 1, 10, "A seizure with less signal than this before or after its onset is skipped.")
                .in("s")
                .byDefault(seconds);
    }

    /**
     * @param before seconds of signal that the method takes before an onset, if they are there
     * @throws InputException if none is left
     */
    static List<Seizure> usable(Context context, Ground ground, double before, double after, double shortest) {
        List<Seizure> usable = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        for (int i = 0; i < context.seizures().size(); i++) {
            double onset = context.seizures().get(i).onset();
            String name = "the seizure at " + Numbers.rounded(onset, 3) + " s";
            Optional<Span> stretch = ground.stretches().stream()
                    .filter(span -> span.contains(onset))
                    .findFirst();
            if (stretch.isEmpty()) {
                skipped.add(name
                        + (onset < 0 || onset >= context.header().duration()
                                ? " lies outside the recording"
                                : " lies in a gap or outside the selected time"));
                continue;
            }
            Span span = new Span(onset - before, onset + after)
                    .overlap(stretch.get())
                    .orElseThrow();
            // In the same words for both methods, so that a localisation says it once.
            String has = name + " has " + Numbers.duration(onset - stretch.get().onset())
                    + " of unbroken signal before its onset and "
                    + Numbers.duration(stretch.get().end() - onset) + " after it";
            if (Math.min(onset - span.onset(), span.end() - onset) < shortest - Ground.SLACK_SECONDS) {
                skipped.add(has + ", where " + Numbers.duration(shortest) + " are needed on each side");
                continue;
            } else if (span.duration() < before + after - Ground.SLACK_SECONDS) {
                context.warn("Less reliable than usual: " + has + ", where the fingerprint takes "
                        + sides(FingerprintAnalysis.BEFORE_SECONDS, FingerprintAnalysis.AFTER_SECONDS)
                        + ", and the epileptogenicity index "
                        + sides(EpileptogenicityAnalysis.BEFORE_SECONDS, EpileptogenicityAnalysis.AFTER_SECONDS) + ".");
            }
            usable.add(new Seizure(i + 1, onset, Section.within(span, stretch.get())));
        }
        if (usable.isEmpty()) {
            throw new InputException(
                    "no seizure can be analysed: " + Words.list(skipped),
                    "Check the marks, give a longer recording around them, or lower the parameter shortest");
        }
        skipped.forEach(cause -> context.warn("Skipped: " + cause + "."));
        return usable;
    }

    private static String sides(double before, double after) {
        return Numbers.duration(before) + " and " + Numbers.duration(after);
    }
}
