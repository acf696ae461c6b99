package org.focalis.simulation;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.focalis.core.Seeds;
import org.focalis.dsp.Fft;

/** Ongoing activity: Gaussian noise with the spectrum of mesial temporal sleep EEG, mains, and a heartbeat. */
final class Background {
    private static final double BLOCK_SECONDS = 4;
    private static final double REFERENCE_SIZE = 1.5;

    private final Scenario scenario;
    private final long seed;
    private final int block;
    private final double[] amplitudes;
    private final double[] window;

    Background(Scenario scenario, long seed) {
        this.scenario = scenario;
        this.seed = seed;
        this.block = Integer.highestOneBit((int) (BLOCK_SECONDS * scenario.rate() * 1.5));
        double resolution = (double) scenario.rate() / block;
        this.amplitudes = IntStream.range(0, block / 2)
                .mapToDouble(k -> block * Math.sqrt(density(k * resolution) * resolution) / 2)
                .toArray();
        // The squares of two overlapping sine windows add to one, so independent blocks join with even power.
        this.window = IntStream.range(0, block)
                .mapToDouble(i -> Math.sin(Math.PI * (i + 0.5) / block))
                .toArray();
    }

    /** One contact's power density in µV²/Hz: slow waves, a knee in the beta band, and the amplifier's floor and low-pass. */
    private static double density(double hertz) {
        double brain = 750 / (1 + Math.pow(hertz / 1.5, 2)) / (1 + Math.pow(hertz / 14, 1.6));
        return (brain + 0.0015) / (1 + Math.pow(hertz / 800, 4));
    }

    double[] reference(long first, int count) {
        return noise("reference", REFERENCE_SIZE, first, count);
    }

    double[] contact(String label, long first, double[] reference) {
        SplittableRandom traits = Seeds.stream(seed, "traits " + label, 0);
        double[] values = noise(label, traits.nextDouble(0.8, 1.25), first, reference.length);
        double mains = traits.nextDouble(3, 12);
        // One second holds whole cycles of the mains and of its third harmonic.
        double[] hum = new double[scenario.rate()];
        double third = 3 * scenario.mainsHz() < 0.4 * scenario.rate() ? 0.03 : 0;
        Arrays.setAll(hum, i -> {
            double phase = 2 * Math.PI * scenario.mainsHz() * i / hum.length;
            return mains * (Math.sin(phase) + third * Math.sin(3 * phase));
        });
        int place = (int) (first % hum.length);
        for (int i = 0; i < values.length; i++) {
            values[i] += hum[place] - reference[i];
            place = place + 1 == hum.length ? 0 : place + 1;
        }
        return values;
    }

    /** 62 beats a minute. */
    double[] heart(long first, int count) {
        double[] values = noise("ECG", 0.2, first, count);
        for (int i = 0; i < count; i++) {
            double sinceBeat = ((double) (first + i) / scenario.rate()) % 0.97;
            values[i] += 700 * Shapes.bell(sinceBeat - 0.2, 0.01) + 140 * Shapes.bell(sinceBeat - 0.48, 0.05);
        }
        return values;
    }

    private double[] noise(String name, double size, long first, int count) {
        double[] values = new double[count];
        double[] packed = new double[block];
        Fft fft = Fft.of(block);
        int hop = block / 2;
        for (long index = first / hop - 1; index * hop < first + count; index++) {
            SplittableRandom random = Seeds.stream(seed, name, index);
            packed[0] = 0;
            packed[1] = 0;
            for (int i = 2; i < block; i++) {
                packed[i] = random.nextGaussian() * amplitudes[i / 2];
            }
            fft.realInverse(packed);
            int shift = (int) (index * hop - first);
            for (int i = Math.max(0, -shift); i < Math.min(block, count - shift); i++) {
                values[shift + i] += size * window[i] * packed[i];
            }
        }
        return values;
    }
}
