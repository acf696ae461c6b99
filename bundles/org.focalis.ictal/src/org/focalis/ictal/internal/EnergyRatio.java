package org.focalis.ictal.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.focalis.core.Band;
import org.focalis.core.Span;
import org.focalis.core.recording.Signal;
import org.focalis.dsp.Fft;
import org.focalis.stats.Moments;
import org.focalis.stats.Order;

/**
 * Fast over slow energy in sliding windows, and where it rises (Bartolomei et al. 2008).
 *
 * @param times the windows' middles
 * @param values NaN for a window with an artefact
 */
record EnergyRatio(double[] times, double[] values) {
    static final double WINDOW_SECONDS = 1;
    static final double STEP_SECONDS = 0.25;
    static final double EARLIEST_SECONDS = 5;
    static final double LATEST_SECONDS = 30;
    static final double MEAN_SECONDS = 5;
    private static final Band SLOW = new Band(3.5, 12.4);
    private static final Band FAST = new Band(12.4, 97);
    private static final int LEAST_PRE_ICTAL = 8;

    /** @param clean the parts of the span that windows may lie in */
    static EnergyRatio of(Signal signal, Span span, List<Span> clean) {
        int length = 2 * (int) (WINDOW_SECONDS * signal.rate() / 2);
        double[] taper = IntStream.range(0, length)
                .mapToDouble(i -> 0.5 - 0.5 * Math.cos(2 * Math.PI * i / length))
                .toArray();
        int count = (int) Math.floor((span.duration() - WINDOW_SECONDS) / STEP_SECONDS + 1e-6) + 1;
        double[] times = IntStream.range(0, count)
                .mapToDouble(i -> span.onset() + i * STEP_SECONDS + WINDOW_SECONDS / 2)
                .toArray();
        double[] values = new double[times.length];
        double[] window = new double[length];
        Fft fft = Fft.of(length);
        for (int i = 0; i < values.length; i++) {
            Span own = new Span(times[i], times[i]).widened(WINDOW_SECONDS / 2);
            int from = (int) Math.max(
                    0,
                    Math.min(
                            signal.values().length - length,
                            Math.round((own.onset() - signal.onset()) * signal.rate())));
            values[i] = Double.NaN;
            if (Ground.holds(clean, own) && from + length <= signal.values().length) {
                double mean = Moments.of(signal.values(), from, from + length).mean();
                for (int k = 0; k < length; k++) {
                    window[k] = taper[k] * (signal.values()[from + k] - mean);
                }
                fft.realForward(window);
                double ratio = energy(window, FAST, signal.rate()) / energy(window, SLOW, signal.rate());
                values[i] = Double.isFinite(ratio) ? ratio : Double.NaN;
            }
        }
        return new EnergyRatio(times, values);
    }

    private static double energy(double[] packed, Band band, double rate) {
        double sum = 0;
        for (int k = (int) Math.ceil(band.lowHz() * packed.length / rate);
                k * rate / packed.length <= band.highHz();
                k++) {
            sum += packed[2 * k] * packed[2 * k] + packed[2 * k + 1] * packed[2 * k + 1];
        }
        return sum;
    }

    private double[] between(double after, double until) {
        return Order.known(IntStream.range(0, times.length)
                .filter(i -> times[i] > after + 1e-6 && times[i] <= until + 1e-6)
                .mapToDouble(i -> values[i])
                .toArray());
    }

    /** The mean before detections count; if there is little of that, before the onset. */
    double preIctal(double onset) {
        double[] early = between(Double.NEGATIVE_INFINITY, onset - EARLIEST_SECONDS - WINDOW_SECONDS / 2);
        return Moments.of(
                        early.length >= LEAST_PRE_ICTAL
                                ? early
                                : between(Double.NEGATIVE_INFINITY, onset - WINDOW_SECONDS / 2))
                .mean();
    }

    /** The highest mean between two times over the mean before them. A change of sleep stage since the rest does not move it. */
    double rise(double from, double to) {
        return highestMean(from, to)
                / Moments.of(between(Double.NEGATIVE_INFINITY, from)).mean();
    }

    double meanAfter(double time) {
        return Moments.of(between(time, time + MEAN_SECONDS)).mean();
    }

    /** The highest mean over 5 s between two times, or the mean of all that there is. */
    double highestMean(double from, double to) {
        return Order.largest(DoubleStream.concat(
                        DoubleStream.of(Math.max(from, times[0] - STEP_SECONDS)),
                        Arrays.stream(times)
                                .filter(time ->
                                        time > from && time + MEAN_SECONDS <= Math.min(to, times[times.length - 1])))
                .map(this::meanAfter)
                .toArray());
    }

    /** The Page-Hinkley sum U, which skips windows without a value. */
    double[] sums(double bias) {
        double[] sums = new double[values.length];
        Moments seen = Moments.NONE;
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                seen = seen.plus(values[i]);
                sum += values[i] - seen.mean() - bias;
            }
            sums[i] = Double.isNaN(values[i]) ? Double.NaN : sum;
        }
        return sums;
    }

    /** The time of U's minimum before the first alarm that counts; NaN if there is none. After one that is too early the test starts anew. */
    double detection(double onset, double bias, double threshold) {
        double[] sums = sums(bias);
        double lowest = Double.POSITIVE_INFINITY;
        double time = Double.NaN;
        for (int i = 0; i < sums.length; i++) {
            boolean alarm = sums[i] - lowest > threshold;
            if (alarm && time >= onset - EARLIEST_SECONDS - 1e-6) {
                return time <= onset + LATEST_SECONDS + 1e-6 ? time : Double.NaN;
            } else if (alarm || sums[i] <= lowest) {
                lowest = sums[i];
                time = times[i];
            }
        }
        return Double.NaN;
    }
}
