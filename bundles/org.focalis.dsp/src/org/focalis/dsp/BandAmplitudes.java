package org.focalis.dsp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The amplitude in many bands, each through a Hamming FIR filter of 1 s. The bands share one forward FFT a block, and each
 * comes back at a rate that suits its width. Safe for several threads.
 */
public final class BandAmplitudes {
    /** Signal further than this from a time has no weight in its amplitude. */
    public static final double MARGIN_SECONDS = 4;
    /** How far the causal amplitude lags. */
    public static final double DELAY_SECONDS = 0.5;

    private static final double BLOCK_SECONDS = 24;
    private static final double NOTCH_HZ = 1.5;
    /** One pass needs a wider notch for the same depth. */
    private static final double CAUSAL_NOTCH_HZ = 2.5;
    /** Beyond this distance from a band's edges, two passes are over 100 dB down. */
    private static final double SKIRT_HZ = 4;
    /** A band from 0 Hz would otherwise measure the amplifier's offset and drift. */
    private static final double DRIFT_HZ = 0.2;
    /** Bounds the tables of a micro-wire's causal filters. */
    private static final double HIGHEST_HZ = 1100;

    private static final double SLOWEST_RATE = 16;

    private final double rate;
    private final boolean causal;
    private final int block;
    private final int half;
    private final Fft fft;
    private final List<Response> responses;

    /** A pass band, which may start at 0 Hz. */
    public record Pass(double lowHz, double highHz) {}

    /**
     * @param gains real and imaginary parts, from the FFT's term {@code first} on, which may be negative
     * @param length samples that a block has in this band; a power of two
     */
    private record Response(int first, double[] gains, int length, Fft fft) {}

    /**
     * @param notches the frequencies to take out
     * @param causal one pass of a complex filter over the last second, instead of forward and back with the Hilbert transform
     */
    public BandAmplitudes(List<Pass> bands, List<Double> notches, double rate, boolean causal) {
        if (bands.stream().anyMatch(band -> !(band.lowHz >= 0 && band.highHz > band.lowHz && band.highHz < rate / 2))) {
            throw new IllegalArgumentException(bands + " are not all bands at a rate of " + rate + " Hz");
        }
        this.rate = rate;
        this.causal = causal;
        this.block = powerOfTwo(BLOCK_SECONDS * rate);
        this.half = (int) Math.round(rate * DELAY_SECONDS);
        this.fft = Fft.of(block);
        List<Double> below =
                notches.stream().filter(hertz -> hertz + NOTCH_HZ < rate / 2).toList();
        double[] stopped = new double[2 * half + 1];
        for (double hertz : below) {
            double[] taps = unitTaps(new Pass(hertz - NOTCH_HZ, hertz + NOTCH_HZ));
            Arrays.setAll(stopped, i -> stopped[i] + taps[i]);
        }
        double[] notch = spectrum(stopped, -half);
        this.responses = bands.stream()
                .map(band -> causal ? onePass(band, below) : twoPasses(band, notch))
                .toList();
    }

    private static int powerOfTwo(double least) {
        return 2 * Integer.highestOneBit((int) Math.ceil(least) - 1);
    }

    private double hamming(int tap) {
        return 0.54 + 0.46 * Math.cos(Math.PI * (tap - half) / half);
    }

    /** The real part of the filter that passes the band's positive frequencies, or at a phase of π/2 its imaginary part. */
    private double[] taps(Pass band, double phase) {
        double[] taps = new double[2 * half + 1];
        Arrays.setAll(taps, i -> {
            double angle = 2 * Math.PI * (i - half) / rate;
            return hamming(i)
                    * (i == half
                            ? 2 * Math.cos(phase) * (band.highHz - band.lowHz) / rate
                            : (Math.sin(angle * band.highHz - phase) - Math.sin(angle * band.lowHz - phase))
                                    / (Math.PI * (i - half)));
        });
        return taps;
    }

    /** With a gain of 1 in the band's middle. */
    private double[] unitTaps(Pass band) {
        double[] taps = taps(band, 0);
        double middle = band.lowHz == 0 ? 0 : Math.PI * (band.lowHz + band.highHz) / rate;
        double gain = IntStream.range(0, taps.length)
                .mapToDouble(i -> taps[i] * Math.cos(middle * (i - half)))
                .sum();
        return Arrays.stream(taps).map(tap -> tap / gain).toArray();
    }

    private double[] spectrum(double[] taps, int firstLag) {
        double[] placed = new double[block];
        for (int i = 0; i < taps.length; i++) {
            placed[Math.floorMod(firstLag + i, block)] = taps[i];
        }
        fft.realForward(placed);
        return placed;
    }

    private Response response(Pass band, int first, double[] gains) {
        double wanted = Math.max(SLOWEST_RATE, 2 * (band.highHz - band.lowHz + SKIRT_HZ));
        int length = Math.min(block, powerOfTwo(wanted * block / rate));
        return new Response(first, gains, length, Fft.of(length));
    }

    private int term(double hertz) {
        return Math.clamp(Math.round(hertz * block / rate), 1, block / 2 - 1);
    }

    private Response twoPasses(Pass band, double[] notch) {
        double[] once = spectrum(unitTaps(band), -half);
        int first = term(band.lowHz - SKIRT_HZ);
        double[] gains = new double[2 * (term(band.highHz + SKIRT_HZ) - first + 1)];
        for (int i = 0; i < gains.length; i += 2) {
            int k = first + i / 2;
            double drift = band.lowHz > 0 ? 1 : -Math.expm1(-Math.pow(k * rate / block / DRIFT_HZ, 2));
            gains[i] = 2 * drift * Math.pow(once[2 * k] * (1 - notch[2 * k]), 2);
        }
        return response(band, first, gains);
    }

    /** The whole response is kept, since cutting its skirts off would let later samples in. */
    private Response onePass(Pass band, List<Double> notches) {
        double[] real = causalSpectrum(band, notches, 0);
        double[] imaginary = causalSpectrum(band, notches, Math.PI / 2);
        int last = term(HIGHEST_HZ);
        double[] gains = new double[2 * (2 * last + 1)];
        for (int k = -last; k <= last; k++) {
            int at = 2 * Math.abs(k);
            int sign = Integer.signum(k);
            gains[2 * (k + last)] = k == 0 ? 0 : real[at] - sign * imaginary[at + 1];
            gains[2 * (k + last) + 1] = k == 0 ? 0 : sign * real[at + 1] + imaginary[at];
        }
        return response(band, -last, gains);
    }

    private double[] causalSpectrum(Pass band, List<Double> notches, double phase) {
        double[] taps = taps(band, phase);
        for (double hertz : notches) {
            Pass cut = new Pass(
                    Math.max(band.lowHz, hertz - CAUSAL_NOTCH_HZ), Math.min(band.highHz, hertz + CAUSAL_NOTCH_HZ));
            if (cut.highHz > cut.lowHz) {
                double[] out = taps(cut, phase);
                Arrays.setAll(taps, i -> taps[i] - out[i]);
            }
        }
        // Taps that add to zero pass no offset.
        double excess = Arrays.stream(taps).sum()
                / IntStream.range(0, taps.length).mapToDouble(this::hamming).sum();
        Arrays.setAll(taps, i -> taps[i] - excess * hamming(i));
        return spectrum(taps, 0);
    }

    /**
     * The mean amplitude in cells of time, by band. A causal one is NaN until its filter has had a second of signal.
     *
     * @param values finite and unbroken
     * @param from seconds from the first value to the first cell
     */
    public float[][] means(double[] values, double from, int cells, double cellSeconds) {
        float[][] means = new float[responses.size()][cells];
        int step = (int) ((block / rate - 2 * MARGIN_SECONDS) / cellSeconds);
        double[] spectrum = new double[block];
        for (int cell = 0; cell < cells; cell += step) {
            double onset = from + cell * cellSeconds;
            int start = (int) Math.floor((onset - MARGIN_SECONDS) * rate);
            load(values, start, spectrum);
            fft.realForward(spectrum);
            for (int b = 0; b < means.length; b++) {
                double[] sums = runningSums(responses.get(b), spectrum);
                double perSample = (double) responses.get(b).length / block;
                double width = cellSeconds * rate * perSample;
                // A sample stands for the time around it, or if causal for the time after it.
                double place = (onset * rate - start) * perSample + (causal ? 0 : 0.5);
                double before = between(sums, place);
                for (int i = 0; i < Math.min(step, cells - cell); i++) {
                    double after = between(sums, place + (i + 1) * width);
                    boolean filling = causal && onset + i * cellSeconds < 2 * DELAY_SECONDS;
                    means[b][cell + i] = filling ? Float.NaN : (float) ((after - before) / width);
                    before = after;
                }
            }
        }
        return means;
    }

    private void load(double[] values, int start, double[] into) {
        if (start >= 0 && start + block <= values.length) {
            System.arraycopy(values, start, into, 0, block);
        } else {
            Arrays.setAll(into, i -> Padding.at(values, start + i));
        }
        // The FFT joins the block's ends, and a step there would ring far into the slowest band.
        double level = Arrays.stream(into, 0, half).sum() / half;
        double slope = causal ? 0 : (Arrays.stream(into, block - half, block).sum() / half - level) / (block - half);
        for (int i = 0; i < block; i++) {
            into[i] -= level + slope * i;
        }
    }

    /** Folding the filtered spectrum takes every n-th sample of the band's analytic signal, exactly. */
    private double[] runningSums(Response response, double[] spectrum) {
        double[] folded = new double[2 * response.length];
        double[] gains = response.gains;
        for (int i = 0, k = response.first; i < gains.length; i += 2, k++) {
            double real = spectrum[2 * Math.abs(k)];
            double imaginary = k < 0 ? -spectrum[1 - 2 * k] : spectrum[2 * k + 1];
            int at = 2 * (k & (response.length - 1));
            folded[at] += real * gains[i] - imaginary * gains[i + 1];
            folded[at + 1] += real * gains[i + 1] + imaginary * gains[i];
        }
        response.fft.inverse(folded);
        double scale = (double) response.length / block;
        double[] sums = new double[response.length + 1];
        for (int i = 0; i < response.length; i++) {
            sums[i + 1] =
                    sums[i] + scale * Math.sqrt(folded[2 * i] * folded[2 * i] + folded[2 * i + 1] * folded[2 * i + 1]);
        }
        return sums;
    }

    private static double between(double[] sums, double place) {
        int whole = (int) place;
        return sums[whole] + (place - whole) * (sums[whole + 1] - sums[whole]);
    }
}
