package org.focalis.ictal.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.Seeds;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Run;

/** Draws the sections between seizures that a seizure is compared with. */
record Rest(Context context, Ground ground) {
    static final double SECONDS = 40;
    static final int VALIDATIONS = 2;
    static final int LEAST = VALIDATIONS + 1;
    private static final int WANTED = 12;
    private static final int ENOUGH = 6;
    private static final double FROM_MARK_SECONDS = 120;
    private static final double POST_ICTAL_SECONDS = 600;

    /** What is tried, in order. Nothing ever comes from a seizure or the 10 minutes after it. */
    private static final List<Rule> RULES = List.of(
            new Rule(FROM_MARK_SECONDS, SECONDS, ENOUGH),
            new Rule(FROM_MARK_SECONDS, 20, ENOUGH),
            new Rule(30, 20, ENOUGH),
            new Rule(10, 10, ENOUGH),
            new Rule(10, 5, ENOUGH),
            new Rule(5, 2, ENOUGH),
            new Rule(1, 2, LEAST));

    /** @param distance seconds that are left out before each onset */
    private record Rule(double distance, double seconds, int least) {}

    /** Seizures of one file, and the sections that they share. The last two of those are for validation. */
    record Group(List<Seizure> seizures, List<Section> rest) {
        /** The rest, then the seizures. */
        List<Span> reads() {
            return Stream.concat(rest.stream(), seizures.stream().map(Seizure::section))
                    .map(Section::read)
                    .toList();
        }
    }

    /** A group has no sections if there is no room for three of a third of {@code shortest} seconds. */
    List<Group> groups(List<Seizure> seizures, double shortest) {
        List<Group> groups = new ArrayList<>();
        seizures.stream()
                .collect(
                        Collectors.groupingBy(seizure -> run(seizure.onset()), LinkedHashMap::new, Collectors.toList()))
                .forEach((run, members) -> groups.add(new Group(members, draw(run, members.getFirst(), shortest))));
        return groups;
    }

    private Span run(double time) {
        return context.header().runs().stream()
                .map(Run::span)
                .filter(span -> span.contains(time))
                .findFirst()
                .orElse(new Span(0, context.header().duration()));
    }

    private List<Section> draw(Span run, Seizure first, double shortest) {
        SplittableRandom random = Seeds.stream(context.seed(), "rest", first.number());
        for (Rule rule : Stream.concat(RULES.stream(), Stream.of(new Rule(0, shortest / LEAST, LEAST)))
                .toList()) {
            List<Section> slots = slots(rule, random);
            if (slots.size() >= rule.least) {
                Collections.shuffle(slots, random);
                List<Section> chosen = best(slots, run, first.onset());
                if (chosen.size() < WANTED || !rule.equals(RULES.getFirst())) {
                    context.warn("There is little rest to compare a seizure with: "
                            + Words.count(chosen.size(), "section") + " of " + Numbers.duration(rule.seconds)
                            + " that end "
                            + Numbers.duration(rule.distance)
                            + " or more before any onset, where the method takes 12 of 40 s and 2 min.");
                }
                return chosen;
            }
        }
        return List.of();
    }

    /** Sections that most channels have clean come first, then those before the seizure, and of its own file. */
    private List<Section> best(List<Section> shuffled, Span run, double onset) {
        Comparator<Section> place = Comparator.comparing(
                        (Section slot) -> slot.span().onset() > onset)
                .thenComparing(slot -> !run.contains(slot.span().onset()));
        Map<Section, Long> spoilt = new LinkedHashMap<>();
        shuffled.stream()
                .sorted(place)
                .limit(4 * WANTED)
                .forEach(slot -> spoilt.put(
                        slot,
                        ground.fit().stream()
                                .filter(c -> !ground.isClean(c, slot.span()))
                                .count()));
        return spoilt.keySet().stream()
                .sorted(Comparator.comparing((Section slot) ->
                                2 * spoilt.getOrDefault(slot, 0L) > ground.fit().size())
                        .thenComparing(place)
                        .thenComparing(slot -> spoilt.getOrDefault(slot, 0L)))
                .limit(WANTED)
                .toList()
                .reversed();
    }

    /** The unbroken signal outside the seizures and the time after them. */
    private List<Span> quiet(double postIctal) {
        return Span.without(
                ground.stretches(),
                context.seizures().stream()
                        .map(seizure -> new Span(seizure.onset(), seizure.end() + postIctal))
                        .toList());
    }

    private List<Section> slots(Rule rule, SplittableRandom random) {
        List<Span> nearMarks = context.seizures().stream()
                .map(seizure -> new Span(seizure.onset() - rule.distance, seizure.onset()))
                .toList();
        // Long sections keep real signal in their margins; short ones are too scarce for that.
        double inset = rule.seconds >= 20 ? Section.MARGIN_SECONDS : 0;
        List<Section> slots = new ArrayList<>();
        for (Span quiet : quiet(POST_ICTAL_SECONDS)) {
            List<Span> selected = quiet.duration() <= 2 * inset
                    ? List.of()
                    : context.times().stream()
                            .flatMap(time -> time.overlap(quiet.widened(-inset)).stream())
                            .toList();
            for (Span free : Span.without(selected, nearMarks)) {
                int count = (int) (free.duration() / rule.seconds + 1e-6);
                double start = free.onset()
                        + Math.floor(random.nextDouble() * Math.max(0, free.duration() - count * rule.seconds));
                IntStream.range(0, count)
                        .forEach(i -> slots.add(Section.within(
                                new Span(start + i * rule.seconds, start + (i + 1) * rule.seconds), quiet)));
            }
        }
        return slots;
    }

    /** The user's own sections, by their starts. */
    List<Section> typed(String text) {
        List<Section> sections = new ArrayList<>();
        for (String word : text.strip().split("[\\s,;]+", 0)) {
            double start = Numbers.parse(word)
                    .orElseThrow(() -> new InputException(
                            "the section " + Words.quoted(word) + " is no number",
                            "Give seconds with a decimal point, such as 10,50,90.5"));
            Span span = new Span(start, start + SECONDS);
            sections.add(Section.within(
                    span,
                    quiet(0).stream()
                            .filter(quiet -> Ground.holds(List.of(quiet), span))
                            .findFirst()
                            .orElseThrow(() -> new InputException(
                                    "the section at " + word
                                            + " s is not 40 s of unbroken, selected signal outside the seizures",
                                    "Choose another start"))));
        }
        if (sections.size() < LEAST
                || sections.size() > 4 * WANTED
                || sections.stream().distinct().count() < sections.size()) {
            throw new InputException(
                    "sections takes 3 to 48 different starts", "Give those of the baseline, then two for validation");
        }
        return sections;
    }
}
