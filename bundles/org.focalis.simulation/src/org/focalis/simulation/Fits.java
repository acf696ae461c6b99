package org.focalis.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.focalis.core.Seeds;
import org.focalis.core.Span;

/**
 * The seizures. Each pattern is planted in a bipolar channel, by adding it to the channel's first contact and all deeper ones, so that it
 * leaves the other channels as they were.
 */
final class Fits {
    /** A seizure and the pause after it take at least this long, so that their marks stay apart. */
    static final int SLOT_SECONDS = 80;

    static final int LEAD_SECONDS = 20;
    private static final double SECONDS = 35;
    private static final double FAST_SECONDS = 18;
    private static final double FAST_MICROVOLTS = 20;
    private static final double SPIKE_PERIOD_SECONDS = 0.37;
    private static final int SPREAD_EACH = 2;

    /** What a channel does in a seizure. */
    enum Part {
        ZONE(Truth.ZONE),
        FAST("fast activity only"),
        SUPPRESSED("suppression only"),
        LATE("late spiking");

        final String truth;

        Part(String truth) {
            this.truth = truth;
        }
    }

    private final Scenario scenario;
    private final Anatomy anatomy;
    private final long seed;

    /** By the channel's first contact. */
    private final Map<Integer, Part> parts = new TreeMap<>();

    Fits(Scenario scenario, Anatomy anatomy, long seed) {
        this.scenario = scenario;
        this.anatomy = anatomy;
        this.seed = seed;
        if (scenario.seizures() == 0) {
            return;
        }
        // Without a zone, a seizure starts everywhere at once.
        anatomy.pairs()
                .filter(first -> anatomy.zone().isEmpty() || anatomy.zone().contains(first))
                .forEach(first -> parts.put(first, Part.ZONE));
        List<Integer> free = anatomy.pairs()
                .filter(first ->
                        !parts.containsKey(first) && Collections.disjoint(anatomy.spiking(), List.of(first, first + 1)))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(free, Seeds.stream(seed, "spread", 0));
        List<Part> spread = List.of(Part.FAST, Part.SUPPRESSED, Part.LATE);
        IntStream.range(0, Math.min(free.size(), SPREAD_EACH * spread.size()))
                .forEach(i -> parts.put(free.get(i), spread.get(i % spread.size())));
    }

    /** They lie in the last two fifths of the recording, which leaves rest before the first. */
    List<Span> spans() {
        int slot = Math.max(SLOT_SECONDS, 2 * scenario.seconds() / 5 / Math.max(1, scenario.seizures()));
        return IntStream.range(0, scenario.seizures())
                .mapToDouble(i -> scenario.seconds() - (scenario.seizures() - i) * slot + LEAD_SECONDS)
                .mapToObj(onset -> new Span(onset, onset + SECONDS))
                .toList();
    }

    Optional<Part> spreadTo(int first) {
        return Optional.ofNullable(parts.get(first)).filter(part -> part != Part.ZONE);
    }

    /** @param ongoing a contact's activity without events, over the same samples */
    void addTo(double[] values, int contact, long first, IntFunction<double[]> ongoing) {
        double rate = scenario.rate();
        int last = contact - contact % anatomy.contactsEach() + anatomy.contactsEach() - 1;
        for (Span span : spans()) {
            long from = Math.max(first, (long) Math.ceil(span.onset() * rate));
            long to = Math.min(first + values.length, (long) Math.ceil(span.end() * rate));
            for (int pair = contact; pair < last && from < to; pair++) {
                Part part = parts.get(pair);
                if (part != null) {
                    Course course = new Course(part, Seeds.stream(seed, "seizure " + pair, (long) span.onset()));
                    double[] own = ongoing.apply(pair);
                    double[] next = ongoing.apply(pair + 1);
                    for (int i = (int) (from - first); i < to - first; i++) {
                        values[i] += course.change((first + i) / rate - span.onset(), own[i] - next[i]);
                    }
                }
            }
        }
    }

    /** One channel in one seizure. */
    private final class Course {
        private final double delay;
        private final double[] hertz;
        private final double fast;
        private final double depth;
        private final double spikes;
        private final double spikesFrom;
        private final DoubleUnaryOperator spike = Shapes.spike(0.008);

        Course(Part part, SplittableRandom random) {
            this.delay = part == Part.ZONE ? random.nextDouble(0.3) : random.nextDouble(1, 4);
            double lower = random.nextDouble(50, 70);
            this.hertz = DoubleStream.of(lower, lower * random.nextDouble(1.4, 1.8))
                    .filter(band -> band < 0.4 * scenario.rate())
                    .toArray();
            double size = scenario.seizureSize() * random.nextDouble(0.85, 1.15);
            this.fast = part == Part.ZONE || part == Part.FAST ? FAST_MICROVOLTS * size : 0;
            this.depth = part == Part.ZONE || part == Part.SUPPRESSED ? 1 - 1 / (1 + 2 * size) : 0;
            this.spikes = part == Part.LATE
                    ? random.nextDouble(500, 900)
                    : part == Part.ZONE ? random.nextDouble(150, 300) : 0;
            this.spikesFrom = part == Part.LATE ? random.nextDouble(10, 16) : FAST_SECONDS + 1;
        }

        /** In µV. */
        double change(double time, double ongoing) {
            double since = time - delay;
            double early = plateau(since, FAST_SECONDS);
            double change = -depth * early * ongoing;
            for (int band = 0; early > 0 && band < hertz.length; band++) {
                // Each band slows by a fifth.
                change += fast
                        * early
                        / (1 + band)
                        * Math.sin(2 * Math.PI * hertz[band] * since * (1 - 0.1 * since / FAST_SECONDS));
            }
            double late = spikes * plateau(time - spikesFrom, SECONDS - spikesFrom);
            return late == 0 ? change : change + late * spike.applyAsDouble((time - spikesFrom) % SPIKE_PERIOD_SECONDS);
        }
    }

    /** From 0 to 1 and back, each within half a second. */
    private static double plateau(double time, double seconds) {
        double edge = Math.min(time, seconds - time);
        return edge <= 0 ? 0 : edge >= 0.5 ? 1 : Math.pow(Math.sin(Math.PI * edge), 2);
    }
}
