package org.focalis.detectors.hfo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.focalis.core.Band;
import org.focalis.dsp.Fft;
import org.focalis.dsp.Sweep;

/**
 * How evenly a piece's autocorrelation spreads over Morlet wavelets of equal energy. The autocorrelation's spectrum is the piece's
 * power, so by Parseval's theorem a wavelet's share is a weighted sum of the squared power. Not for several threads.
 */
final class WaveletEntropy {
    private static final double STEP_HZ = 5;
    private static final double CYCLES = 7;
    private static final double REACH_SD = 3.5;

    private record Wavelet(int first, double[] weights) {}

    private final int length;
    private final Fft fft;
    private final double[] spectrum;
    private final double[] squaredPower;
    private final List<Wavelet> wavelets = new ArrayList<>();

    WaveletEntropy(Band band, int length, double rate) {
        this.length = length;
        this.spectrum = new double[Fft.fastLength(2 * length)];
        this.fft = Fft.of(spectrum.length);
        this.squaredPower = new double[spectrum.length / 2];
        double binHz = rate / spectrum.length;
        for (int step = 0; band.lowHz() + step * STEP_HZ <= band.highHz(); step++) {
            double centre = (band.lowHz() + step * STEP_HZ) / binHz;
            double width = centre / CYCLES;
            int first = (int) (centre - REACH_SD * width);
            int last = Math.min(squaredPower.length - 1, (int) Math.ceil(centre + REACH_SD * width));
            wavelets.add(new Wavelet(
                    first,
                    IntStream.rangeClosed(first, last)
                            .mapToDouble(bin -> Math.exp(-Math.pow((bin - centre) / width, 2)) / width)
                            .toArray()));
        }
    }

    /** From 0 to 1, which is an even spread; NaN for silence. */
    double of(double[] values, int from) {
        System.arraycopy(values, from, spectrum, 0, length);
        Arrays.fill(spectrum, length, spectrum.length, 0);
        fft.realForward(spectrum);
        for (int bin = 1; bin < squaredPower.length; bin++) {
            double power = spectrum[2 * bin] * spectrum[2 * bin] + spectrum[2 * bin + 1] * spectrum[2 * bin + 1];
            squaredPower[bin] = power * power;
        }
        double sum = 0;
        double weightedLog = 0;
        for (Wavelet wavelet : wavelets) {
            double energy = Sweep.dot(wavelet.weights, squaredPower, wavelet.first);
            sum += energy;
            weightedLog += energy > 0 ? energy * Math.log(energy) : 0;
        }
        return (Math.log(sum) - weightedLog / sum) / Math.log(wavelets.size());
    }
}
