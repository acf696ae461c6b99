package org.focalis.dsp;

import java.util.Arrays;

/** A filter given by its taps, applied through the FFT by overlap and save. */
public final class FirFilter implements Filter {
    private final double[] taps;
    private final Fft fft;
    /** The squared gain at each FFT frequency: both passes in one. */
    private final double[] power;

    public FirFilter(double[] taps) {
        this.taps = taps.clone();
        int block = Integer.highestOneBit(taps.length) * 32;
        this.fft = Fft.of(block);
        this.power = Arrays.copyOf(taps, block);
        fft.realForward(power);
        power[0] *= power[0];
        power[1] *= power[1];
        for (int i = 2; i < block; i += 2) {
            power[i] = power[i] * power[i] + power[i + 1] * power[i + 1];
            power[i + 1] = power[i];
        }
    }

    public double[] taps() {
        return taps.clone();
    }

    @Override
    public double[] zeroPhase(double[] values) {
        int reach = taps.length - 1;
        double[] padded = Padding.reflected(values, reach);
        double[] filtered = new double[values.length];
        double[] block = new double[power.length];
        int fresh = block.length - 2 * reach;
        for (int from = 0; from < values.length; from += fresh) {
            int length = Math.min(block.length, padded.length - from);
            System.arraycopy(padded, from, block, 0, length);
            Arrays.fill(block, length, block.length, 0);
            fft.realForward(block);
            for (int i = 0; i < block.length; i++) {
                block[i] *= power[i];
            }
            fft.realInverse(block);
            System.arraycopy(block, reach, filtered, from, Math.min(fresh, values.length - from));
        }
        return filtered;
    }

    @Override
    public double gain(double cyclesPerSample) {
        double cos = Math.cos(2 * Math.PI * cyclesPerSample);
        double sin = Math.sin(2 * Math.PI * cyclesPerSample);
        double real = 0;
        double imaginary = 0;
        for (double tap : taps) {
            double turned = real * cos - imaginary * sin + tap;
            imaginary = real * sin + imaginary * cos;
            real = turned;
        }
        return Math.hypot(real, imaginary);
    }
}
