package org.focalis.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.focalis.core.Seeds;
import org.focalis.core.Span;
import org.focalis.core.sleep.SleepStage;

/** What happens when. Each minute is drawn on its own, so that a week needs no more memory than a minute. */
record Script(Scenario scenario, Anatomy anatomy, long seed) {
    /** Of the zone's rate, for its three contacts; a bipolar channel sees both of its contacts' events. */
    private static final double[] ZONE_SHARES = {0.65, 0.35, 0.75};
    /** Healthy tissue has a few ripples too, a minute and contact. */
    private static final double NORMAL_RIPPLES = 0.1;

    private static final double HIGHEST_SHARE_OF_RATE = 0.4;

    /** Ten equal parts of a cycle, which lasts 90 minutes or, in a shorter recording, as long as that. */
    private static final List<SleepStage> CYCLE = List.of(
            SleepStage.N2,
            SleepStage.N2,
            SleepStage.N3,
            SleepStage.N3,
            SleepStage.N3,
            SleepStage.N2,
            SleepStage.R,
            SleepStage.W,
            SleepStage.N1,
            SleepStage.N2);

    /** The zone's rate in each stage, against its highest; the mean over a cycle is 0.7. */
    private static final Map<SleepStage, Double> ACTIVITY =
            Map.of(SleepStage.W, 0.2, SleepStage.N1, 0.4, SleepStage.N2, 0.8, SleepStage.N3, 1.0, SleepStage.R, 0.2);

    private static final double MEAN_ACTIVITY = 0.7;

    static final int EPOCH_SECONDS = 30;

    SleepStage stage(double time) {
        int part = EPOCH_SECONDS * Math.clamp(scenario.seconds() / CYCLE.size() / EPOCH_SECONDS, 1, 18);
        return CYCLE.get((int) (time / part) % CYCLE.size());
    }

    /** Of the zone, from 0 to 1. */
    double activity(double time) {
        return ACTIVITY.getOrDefault(stage(time), 0.0);
    }

    List<Occurrence> minute(int minute) {
        SplittableRandom random = Seeds.stream(seed, "events", minute);
        List<Occurrence> events = new ArrayList<>();
        for (int contact = 0; contact < anatomy.labels().size(); contact++) {
            int at = contact;
            if (anatomy.zone().contains(contact)) {
                times(minute, scenario.hfoRate() * ZONE_SHARES[anatomy.zone().indexOf(contact)] / MEAN_ACTIVITY, random)
                        .stream()
                        .filter(time -> random.nextDouble() < activity(time))
                        .forEach(time -> events.addAll(epileptic(time, at, random)));
            } else if (anatomy.spiking().contains(contact)) {
                times(minute, scenario.spikeRate(), random)
                        .forEach(time -> events.add(
                                spike(time, at, random.nextDouble(300, 700), random.nextDouble(0.002, 0.005))));
            } else if (Collections.disjoint(anatomy.spiking(), List.of(contact - 1, contact + 1))) {
                times(minute, NORMAL_RIPPLES, random).forEach(time -> events.add(ripple(time, at, random)));
            }
        }
        times(minute, scenario.artefactRate(), random).forEach(time -> events.add(artefact(time, random)));
        return events.stream()
                .filter(event -> event.span().end() <= scenario.seconds()
                        && !(event.hertz() > HIGHEST_SHARE_OF_RATE * scenario.rate()))
                .sorted(Comparator.comparingDouble(event -> event.span().onset()))
                .toList();
    }

    /** A Poisson process. */
    private static List<Double> times(int minute, double perMinute, SplittableRandom random) {
        List<Double> times = new ArrayList<>();
        for (double share = random.nextExponential() / perMinute;
                share < 1;
                share += random.nextExponential() / perMinute) {
            times.add(60 * (minute + share));
        }
        return times;
    }

    /** A ripple, a fast ripple or both around one instant, sometimes on a spike. */
    private List<Occurrence> epileptic(double time, int contact, SplittableRandom random) {
        double centre = time + Shapes.SPIKE_PEAK_SECONDS;
        double kind = random.nextDouble();
        List<Occurrence> events = new ArrayList<>();
        if (kind < 0.85) {
            events.add(ripple(time, contact, random));
        }
        if (kind > 0.3) {
            events.add(oscillation(
                    "fast_ripple",
                    centre,
                    random.nextDouble(270, 450),
                    random.nextDouble(12, 20),
                    random.nextDouble(4, 9),
                    contact,
                    random));
        }
        if (random.nextDouble() < 0.35) {
            events.add(spike(time, contact, random.nextDouble(150, 350), random.nextDouble(0.008, 0.012)));
        }
        return events;
    }

    private Occurrence ripple(double time, int contact, SplittableRandom random) {
        return oscillation(
                "ripple",
                time + Shapes.SPIKE_PEAK_SECONDS,
                random.nextDouble(100, 220),
                random.nextDouble(8, 12),
                random.nextDouble(7, 18),
                contact,
                random);
    }

    private Occurrence oscillation(
            String type,
            double centre,
            double hertz,
            double cycles,
            double microvolts,
            int contact,
            SplittableRandom random) {
        double seconds = cycles / hertz;
        return new Occurrence(
                type,
                new Span(centre, centre).widened(seconds / 2),
                hertz,
                Shapes.burst(hertz, seconds, random.nextDouble(2 * Math.PI)),
                Map.of(contact, microvolts * scenario.hfoSize()));
    }

    private static Occurrence spike(double time, int contact, double microvolts, double riseSeconds) {
        return new Occurrence(
                "spike",
                new Span(time, time + Shapes.SPIKE_SECONDS),
                Double.NaN,
                Shapes.spike(riseSeconds),
                Map.of(contact, microvolts));
    }

    /** A pop reaches every contact, not quite equally; muscle reaches the outermost ones. */
    private Occurrence artefact(double time, SplittableRandom random) {
        boolean pop = random.nextBoolean();
        Map<Integer, Double> sizes = new HashMap<>();
        for (int contact = 0; contact < anatomy.labels().size(); contact++) {
            if (pop || (contact + 1) % anatomy.contactsEach() == 0) {
                sizes.put(contact, pop ? random.nextDouble(400, 480) : random.nextDouble(5, 12));
            }
        }
        double seconds = pop ? Shapes.POP_SECONDS : random.nextDouble(0.5, 2);
        DoubleUnaryOperator shape = pop
                ? Shapes.pop()
                : Shapes.muscle(seconds, Math.min(600, HIGHEST_SHARE_OF_RATE * scenario.rate()), random);
        return new Occurrence("artefact", new Span(time, time + seconds), Double.NaN, shape, sizes);
    }
}
