package org.focalis.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.Seeds;
import org.focalis.core.Span;
import org.focalis.core.sleep.SleepStage;

/** When a simulated patient moves. */
record MovementScript(List<Act> acts, List<Span> runs, List<Span> seizures) {
    static final String SIMPLE = "simple";
    static final String COMPLEX = "complex";
    static final String SEIZURE = "seizure";
    static final int EPOCH_SECONDS = 30;

    private static final int PAUSE_SECONDS = 120;
    private static final double SEIZURE_SECONDS = 40;
    private static final double UNTIL_MOTOR_SECONDS = 12;
    /** A cycle of an hour, in blocks of 5 minutes. */
    private static final List<SleepStage> CYCLE = Stream.of("N2 N2 N3 N3 N3 N2 N2 R R W N1 N2".split(" ", 0))
            .map(SleepStage::valueOf)
            .toList();

    private static final Map<SleepStage, Double> AN_HOUR = Map.of(
            SleepStage.W, 100.0, SleepStage.N1, 80.0, SleepStage.N2, 50.0, SleepStage.N3, 12.0, SleepStage.R, 50.0);

    /**
     * @param what a task, a limb or the moving part of a seizure
     * @param vigour a factor on the brain's response, which varies between movements
     */
    record Act(Span span, boolean left, String what, double vigour) {
        String side() {
            return left ? "left" : "right";
        }

        String mark() {
            return switch (what) {
                case SEIZURE -> "motor onset";
                case SIMPLE, COMPLEX -> side() + " " + what;
                default -> "sleep movement " + side() + " " + what;
            };
        }
    }

    static MovementScript draw(MovementScenario scenario, long seed) {
        SplittableRandom random = Seeds.stream(seed, "movements", 0);
        return scenario.asleep() ? night(scenario, random) : tasks(scenario, random);
    }

    static SleepStage stage(double seconds) {
        return CYCLE.get((int) (seconds / 300) % CYCLE.size());
    }

    private static Act act(double onset, double seconds, boolean left, String what, SplittableRandom random) {
        return new Act(
                new Span(Math.rint(100 * onset) / 100, Math.rint(100 * (onset + seconds)) / 100),
                left,
                what,
                Math.exp(0.3 * random.nextGaussian()));
    }

    private static MovementScript tasks(MovementScenario scenario, SplittableRandom random) {
        List<Act> acts = new ArrayList<>();
        List<Span> runs = new ArrayList<>();
        for (int run = 0; run < scenario.runs(); run++) {
            int each = scenario.trials() * (run + 1) / scenario.runs() - scenario.trials() * run / scenario.runs();
            List<Integer> kinds = IntStream.range(0, 4 * each).boxed().collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(kinds, random);
            double start = runs.isEmpty() ? 0 : runs.getLast().end() + PAUSE_SECONDS;
            double time = start + scenario.restSeconds() + 5;
            for (int kind : kinds) {
                acts.add(act(time, random.nextDouble(2, 3), kind % 2 == 0, kind % 4 < 2 ? SIMPLE : COMPLEX, random));
                time = acts.getLast().span.end() + random.nextDouble(4, 6);
            }
            runs.add(new Span(start, Math.ceil(time)));
        }
        return new MovementScript(acts, runs, List.of());
    }

    private static MovementScript night(MovementScenario scenario, SplittableRandom random) {
        List<Span> seizures = IntStream.rangeClosed(1, scenario.seizures())
                .mapToDouble(i -> Math.rint(
                        scenario.nightSeconds() * (i + random.nextDouble(-0.1, 0.1)) / (scenario.seizures() + 1)))
                .mapToObj(onset -> new Span(onset, onset + SEIZURE_SECONDS))
                .toList();
        List<Act> acts = new ArrayList<>();
        seizures.forEach(seizure -> acts.add(act(
                seizure.onset() + UNTIL_MOTOR_SECONDS, SEIZURE_SECONDS - UNTIL_MOTOR_SECONDS, true, SEIZURE, random)));
        for (int second = 15; second < scenario.nightSeconds() - 15; second++) {
            double time = second;
            if (3600 * random.nextDouble() < AN_HOUR.getOrDefault(stage(time), 0.0)
                    && seizures.stream()
                            .noneMatch(seizure -> seizure.widened(20).contains(time))) {
                acts.add(act(
                        time + random.nextDouble(),
                        random.nextDouble(2, 5),
                        random.nextBoolean(),
                        random.nextInt(3) == 0 ? "arm" : "leg",
                        random));
                second += 7;
            }
        }
        acts.sort(Comparator.comparingDouble(act -> act.span.onset()));
        return new MovementScript(acts, List.of(new Span(0, scenario.nightSeconds())), seizures);
    }
}
