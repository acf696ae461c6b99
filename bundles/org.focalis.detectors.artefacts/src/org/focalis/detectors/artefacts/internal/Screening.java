package org.focalis.detectors.artefacts.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.recording.Signal;
import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;
import org.focalis.dsp.Saturation;
import org.focalis.dsp.Welch;
import org.focalis.stats.Moments;
import org.focalis.stats.Order;

/** Looks for artefacts in a block of one channel. Sizes are in robust standard deviations of that block, so that no unit matters. */
final class Screening {
    private static final double STEP_SECONDS = 0.002;
    private static final double STEP_SD = 5;
    private static final double TRANSIENT_SD = 8;

    /** It holds whole cycles of 50 and of 60 Hz. */
    private static final double MAINS_SECONDS = 0.5;

    private static final double MAINS_RISE = 4;
    private static final double MAINS_OVER_NEIGHBOURS = 5;
    private static final double MAINS_LEAST_SHARE = 0.1;
    private static final double MAINS_RULING_SHARE = 0.75;
    private static final double PULSE_LEAST_SECONDS = 20;
    private static final double PULSE_SHARE = 0.6;
    private static final int SPREAD_SAMPLES = 4096;

    private final Signal signal;
    private final double[] values;
    private final double rate;
    private final List<Suspect> found = new ArrayList<>();

    private Screening(Signal signal) {
        this.signal = signal;
        this.values = signal.values();
        this.rate = signal.rate();
    }

    /** @param signal without missing values */
    static List<Suspect> of(Signal signal) {
        Screening screening = new Screening(signal);
        Saturation.flat(signal.values(), signal.rate()).forEach(run -> screening.add(Suspect.FLAT, run, Double.NaN));
        boolean alive = screening.found.stream()
                        .mapToDouble(flat -> flat.span().duration())
                        .sum()
                < 0.4 * signal.span().duration();
        Saturation.clipped(signal.values(), signal.rate()).stream()
                .filter(run -> run.length() < Math.min(signal.rate(), signal.values().length))
                .forEach(run -> screening.add(Suspect.CLIPPED, run, Double.NaN));
        if (alive && signal.span().duration() >= 1) {
            screening.steps();
            screening.transients();
            DoubleStream.of(50, 60)
                    .filter(hertz -> hertz + 8 < signal.rate() / 2)
                    .forEach(screening::mains);
            screening.pulse();
            Muscle.bursts(signal.values(), signal.rate())
                    .forEach(run -> screening.add(Suspect.MUSCLE, run, Double.NaN));
        }
        return screening.found;
    }

    private void add(String type, Range range, double hertz) {
        found.add(new Suspect(type, new Span(signal.time(range.start()), signal.time(range.stop())), hertz));
    }

    private int samples(double seconds) {
        return (int) Math.max(1, Math.round(seconds * rate));
    }

    /** From the quartiles of a sample of the block. */
    private double spread(IntToDoubleFunction at) {
        // An odd stride does not fall in step with the mains.
        int stride = values.length / SPREAD_SAMPLES | 1;
        double[] some = IntStream.iterate(1, i -> i < values.length - 1, i -> i + stride)
                .mapToDouble(at)
                .toArray();
        return (Order.quantile(some, 0.75) - Order.quantile(some, 0.25)) / 1.349;
    }

    private double mean(int from, int to) {
        return Moments.of(values, Math.max(0, from), Math.min(values.length, to))
                .mean();
    }

    /** A jump within 2 ms from a steady level, of which half still stands 30 to 60 ms later. A spike rises more slowly, and has fallen by then. */
    private void steps() {
        int rise = samples(STEP_SECONDS);
        double least = STEP_SD * spread(i -> values[i]);
        for (int i = samples(0.03); least > 0 && i < values.length - samples(0.06) - rise; i++) {
            double jump = values[i + rise] - values[i];
            if (Math.abs(jump) > least) {
                double before = mean(i - samples(0.03), i);
                if (Math.abs(values[i] - before) < 0.5 * Math.abs(jump)
                        && (mean(i + samples(0.03), i + samples(0.06) + 1) - before) / jump > 0.5) {
                    add(Suspect.STEP, new Range(i, i + rise), Double.NaN);
                    i += samples(0.06);
                }
            }
        }
    }

    /** Sharp corners. They are artefacts only if most channels have one at the same instant. */
    private void transients() {
        IntToDoubleFunction corner = i -> values[i + 1] - 2 * values[i] + values[i - 1];
        double least = TRANSIENT_SD * spread(corner);
        for (int i = 1; least > 0 && i < values.length - 1; i++) {
            if (Math.abs(values[i + 1] - 2 * values[i] + values[i - 1]) > least) {
                add(Suspect.TRANSIENT, new Range(i, i + 1), Double.NaN);
                i += samples(0.1);
            }
        }
    }

    /** The mean square of the sine at one frequency within a range, by Goertzel's recurrence on the first differences, which the slow waves cannot leak into. */
    private double power(int from, int length, double hertz) {
        double turn = 2 * Math.cos(2 * Math.PI * hertz / rate);
        double last = 0;
        double before = 0;
        for (int i = from + 1; i <= from + length; i++) {
            double next = values[i] - values[i - 1] - before + turn * last;
            before = last;
            last = next;
        }
        return 2 * (last * last + before * before - turn * last * before) / length / length / (2 - turn);
    }

    /** A second or more of a narrow peak that is far above the block's usual hum, or that is most of the signal. */
    private void mains(double hertz) {
        int length = samples(MAINS_SECONDS);
        double[] powers = IntStream.range(0, (values.length - 1) / length)
                .mapToDouble(i -> power(i * length, length, hertz))
                .toArray();
        double raised = MAINS_RISE * MAINS_RISE * Order.quantile(powers, 0.25);
        Range.where(0, powers.length, i -> {
                    double share = powers[i]
                            / Math.pow(
                                    Moments.of(values, i * length, (i + 1) * length)
                                            .populationSd(),
                                    2);
                    return (share > MAINS_RULING_SHARE || (share > MAINS_LEAST_SHARE && powers[i] > raised))
                            && powers[i]
                                    > MAINS_OVER_NEIGHBOURS
                                            * MAINS_OVER_NEIGHBOURS
                                            * DoubleStream.of(-6, -4, 4, 6)
                                                    .map(off -> power(i * length, length, hertz + off))
                                                    .average()
                                                    .orElseThrow();
                })
                .stream()
                .filter(run -> run.length() >= 2)
                .forEach(run -> add(Suspect.MAINS, new Range(run.start() * length, run.stop() * length), hertz));
    }

    /** One narrow peak at 48 to 120 beats a minute that holds most of the power from 0.4 to 8 Hz. Slow waves are broad, and periodic spikes spread over their harmonics. */
    private void pulse() {
        int each = Math.max(1, (int) (rate / 32));
        if (signal.span().duration() < PULSE_LEAST_SECONDS || rate < 32) {
            return;
        }
        double[] slow = IntStream.range(0, values.length / each)
                .mapToDouble(i -> mean(i * each, (i + 1) * each))
                .toArray();
        int length = (int) (16 * rate / each);
        double[] density = Welch.density(slow, length, rate / each);
        double resolution = rate / each / length;
        int peak = Samples.argMax(density, new Range((int) (0.8 / resolution), (int) (2 / resolution) + 1));
        if (Arrays.stream(density, peak - 1, peak + 2).sum()
                > PULSE_SHARE
                        * Arrays.stream(density, (int) (0.4 / resolution), (int) (8 / resolution))
                                .sum()) {
            add(Suspect.PULSE, new Range(0, values.length), peak * resolution);
        }
    }
}
