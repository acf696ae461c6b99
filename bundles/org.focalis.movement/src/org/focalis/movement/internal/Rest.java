package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.Seeds;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.io.Numbers;

/** The time without movement that serves as the baseline, and from which sham marks and rest trials are drawn. */
record Rest(List<Span> spans, long seed) {
    /** Between two pieces of rest, so that the filters do not make them alike. */
    static final double GAP_SECONDS = 1;

    private static final double SECTION_SECONDS = 10;
    private static final double WANTED_SECONDS = 300;
    private static final double ENOUGH_SECONDS = 60;
    private static final double LEAST_SECONDS = 5;
    private static final int LEAST_FURTHER_SECTIONS = 10;
    private static final List<Double> NEARER_SECONDS = List.of(60.0, 30.0, 10.0, 5.0, 2.0, 1.0);

    /** @param distance seconds from the nearest mark; NaN for marked rest */
    private record Choice(Rest rest, double distance) {}

    static Parameter<Double> distance(double seconds) {
        return Parameter.real(
                        "distance", 1, 3600, "How far unmarked rest keeps from every mark, if the recording allows.")
                .in("s")
                .byDefault(seconds);
    }

    /**
     * Marked rest, else the time that lies furthest from the marks, as long as that is enough. If none is, the most that can be had.
     *
     * @param allowed the time to look in
     */
    static Optional<Rest> find(
            Context context, Marks marks, List<Span> allowed, double distance, Predicate<Rest> enough) {
        List<Span> active = Stream.concat(marks.moving().stream(), context.seizures().stream())
                .toList();
        List<Span> all = Stream.concat(active.stream(), marks.others().stream()).toList();
        List<Choice> choices = Stream.concat(
                        Stream.of(new Choice(
                                of(context, Spans.without(Spans.both(allowed, marks.rests()), active)), Double.NaN)),
                        Stream.concat(
                                        Stream.of(distance),
                                        NEARER_SECONDS.stream().filter(nearer -> nearer < distance))
                                .map(seconds -> new Choice(
                                        of(context, Spans.without(allowed, Spans.widened(all, seconds))), seconds)))
                .filter(choice -> choice.rest.seconds() >= LEAST_SECONDS)
                .toList();
        Optional<Choice> chosen = choices.stream()
                .filter(choice -> enough.test(choice.rest))
                .findFirst()
                .or(() -> choices.stream().max(Comparator.comparingDouble(choice -> choice.rest.seconds())));
        chosen.ifPresent(choice -> {
            String length = Numbers.duration(choice.rest.seconds());
            if (Double.isNaN(choice.distance)) {
                context.warn("Rest is the marked rest: " + length + ".");
            } else if (choice.distance < distance) {
                context.warn(
                        "There is too little rest " + Numbers.exact(distance) + " s from every mark, so rest is the "
                                + length + " that lie " + Numbers.exact(choice.distance) + " s or more from them."
                                + (choice.distance < 5
                                        ? " So near, it may hold the preparation of a movement or its rebound."
                                        : ""));
            }
        });
        return chosen.map(Choice::rest);
    }

    private static Rest of(Context context, List<Span> spans) {
        return new Rest(spans.stream().filter(span -> span.duration() >= 1).toList(), context.seed());
    }

    /** For a baseline. @throws InputException if there is none */
    static Rest require(Context context, Marks marks, List<Span> allowed, double distance, Predicate<Rest> enough) {
        Rest rest = find(context, marks, allowed, distance, one -> one.seconds() >= ENOUGH_SECONDS && enough.test(one))
                .orElseThrow(
                        () -> new InputException(
                                "there is no rest to serve as the baseline: less than "
                                        + Numbers.duration(LEAST_SECONDS)
                                        + " of the selected signal is marked as rest or lies clear of the marks",
                                "Select more time, add a run of rest, or map marks to rest or to ignore with the parameter marks"));
        if (rest.seconds() < WANTED_SECONDS - 1) {
            context.warn("The baseline has " + Numbers.duration(rest.seconds()) + " of rest, where the method takes "
                    + Numbers.duration(WANTED_SECONDS) + ".");
        }
        return rest;
    }

    double seconds() {
        return Spans.seconds(spans);
    }

    /** 30 random sections of 10 s, or as much in shorter ones. */
    List<Span> baseline() {
        return first(sections());
    }

    /** As many again, or the baseline's own where there are hardly any more. */
    List<Span> further() {
        List<Span> sections = sections();
        List<Span> more = first(sections.subList(first(sections).size(), sections.size()));
        return more.size() >= LEAST_FURTHER_SECTIONS ? more : first(sections);
    }

    private List<Span> sections() {
        List<Span> whole = spans.stream()
                .flatMap(span -> Spans.tiles(span, SECTION_SECONDS, 0).stream())
                .toList();
        List<Span> parts = Spans.without(spans, whole).stream()
                .filter(span -> span.duration() >= 1)
                .toList();
        return Stream.concat(shuffled(whole, "sections").stream(), shuffled(parts, "parts").stream())
                .toList();
    }

    private static List<Span> first(List<Span> sections) {
        int count = 0;
        for (double seconds = 0; count < sections.size() && seconds < WANTED_SECONDS - 1e-3; count++) {
            seconds += sections.get(count).duration();
        }
        return sections.subList(0, count);
    }

    /** The wanted length, or less if most of the rest comes in shorter spans. */
    double fitting(double wanted) {
        double seconds = 0;
        for (Span span : spans.stream()
                .sorted(Comparator.comparingDouble(Span::duration).reversed())
                .toList()) {
            seconds += span.duration();
            if (2 * seconds >= seconds()) {
                return Math.min(wanted, span.duration());
            }
        }
        return wanted;
    }

    /** Every piece of this length that it holds, in a random order. */
    List<Span> slots(double seconds) {
        return shuffled(
                spans.stream()
                        .flatMap(span -> Spans.tiles(span, seconds, GAP_SECONDS).stream())
                        .toList(),
                "slots");
    }

    private List<Span> shuffled(List<Span> pieces, String purpose) {
        List<Span> order = new ArrayList<>(pieces);
        Collections.shuffle(order, Seeds.stream(seed, "rest " + purpose, 0));
        return order;
    }
}
