package org.focalis.detectors.artefacts.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.focalis.dsp.Fft;
import org.focalis.dsp.Range;
import org.focalis.stats.Order;

/**
 * Finds bursts of muscle by three signs together. They outlast an HFO or a spike. They fill every
 * band from 180 to 450 Hz, where an HFO or a seizure's rhythm fills one. And they raise those bands more than the lower ones, since the
 * spectrum of muscle is flatter than the brain's; polyspikes and the high gamma of a task raise the lower ones more.
 */
final class Muscle {
    /** Below this rate the bands that tell muscle from high gamma are not recorded. */
    private static final double LEAST_RATE = 950;

    private static final double[] EDGES_HZ = {20, 90, 180, 270, 360, 450};
    private static final int LOW_BANDS = 2;
    private static final double FRAME_SECONDS = 0.05;

    /** Of a band's power over its lower quartile in the block. Noise does that in about one frame of twenty. */
    private static final double RISE = 4;

    /** Of the high bands' rise over the low ones'. The end of a suppression or of a lower gain raises all alike. */
    private static final double TILT = 2;

    /** Of the highest rise among the high bands over the lowest. A strong rhythm leaks into the others, but far more weakly. */
    private static final double UNEVENNESS = 20;

    /** Frames overlap by half, so a band must be raised for 0.225 s within 0.325 s. */
    private static final int WINDOW_FRAMES = 13;

    private static final int RAISED_FRAMES = 9;

    private Muscle() {}

    /** The samples of each burst. Muscle that lasts over three quarters of the block passes for its background. */
    static List<Range> bursts(double[] values, double rate) {
        int length = Fft.fastLength((int) (FRAME_SECONDS * rate));
        int hop = (int) Math.round(FRAME_SECONDS * rate / 2);
        int frames = (values.length - 1 - length) / hop + 1;
        if (rate < LEAST_RATE || frames < WINDOW_FRAMES) {
            return List.of();
        }
        double[][] rises = powers(values, rate, length, hop, frames);
        for (double[] band : rises) {
            double usual = Order.quantile(band, 0.25);
            if (!(usual > 0)) {
                return List.of();
            }
            Arrays.setAll(band, frame -> band[frame] / usual);
        }
        return Range.merged(
                Range.where(0, frames - WINDOW_FRAMES + 1, first -> isBurst(rises, first)).stream()
                        .map(run -> new Range(run.start() * hop, (run.stop() + WINDOW_FRAMES - 2) * hop + length))
                        .toList(),
                1);
    }

    /** By band and frame, of the first differences, which the slow waves cannot leak into. */
    private static double[][] powers(double[] values, double rate, int length, int hop, int frames) {
        double[] taper = IntStream.range(0, length)
                .mapToDouble(i -> Math.pow(Math.sin(Math.PI * i / length), 2))
                .toArray();
        int[] bins = Arrays.stream(EDGES_HZ)
                .mapToInt(hertz -> (int) Math.ceil(hertz * length / rate))
                .toArray();
        double[][] powers = new double[bins.length - 1][frames];
        double[] packed = new double[length];
        Fft fft = Fft.of(length);
        for (int frame = 0; frame < frames; frame++) {
            for (int i = 0, at = frame * hop; i < length; i++, at++) {
                packed[i] = taper[i] * (values[at + 1] - values[at]);
            }
            fft.realForward(packed);
            for (int band = 0; band < powers.length; band++) {
                for (int i = 2 * bins[band]; i < 2 * bins[band + 1]; i++) {
                    powers[band][frame] += packed[i] * packed[i];
                }
            }
        }
        return powers;
    }

    private static boolean isBurst(double[][] rises, int first) {
        for (int band = LOW_BANDS; band < rises.length; band++) {
            int raised = 0;
            for (int frame = first; frame < first + WINDOW_FRAMES; frame++) {
                raised += rises[band][frame] > RISE ? 1 : 0;
            }
            if (raised < RAISED_FRAMES) {
                return false;
            }
        }
        // Medians, since one click would rule a mean.
        double[] medians = Arrays.stream(rises)
                .mapToDouble(band -> Order.quantile(Arrays.copyOfRange(band, first, first + WINDOW_FRAMES), 0.5))
                .toArray();
        double[] high =
                Arrays.stream(medians, LOW_BANDS, medians.length).sorted().toArray();
        return high[high.length - 1] < UNEVENNESS * high[0]
                && Order.quantile(high, 0.5) > TILT * Order.largest(Arrays.copyOf(medians, LOW_BANDS));
    }
}
