package org.focalis.dsp;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** A cascade of second-order sections. */
public final class IirFilter implements Filter {
    /** (b0 + b1/z + b2/z²) / (1 + a1/z + a2/z²). */
    record Section(double b0, double b1, double b2, double a1, double a2) {
        Section times(double factor) {
            return new Section(b0 * factor, b1 * factor, b2 * factor, a1, a2);
        }
    }

    private final Section[] sections;

    IirFilter(List<Section> sections) {
        this.sections = sections.toArray(new Section[0]);
    }

    /** Pads and starts as SciPy's sosfiltfilt does, so that the ends agree with the reference too. */
    @Override
    public double[] zeroPhase(double[] values) {
        int each = 3 * (2 * sections.length + 1);
        double[] padded = Padding.reflected(values, each);
        pass(padded, 0, 1);
        pass(padded, padded.length - 1, -1);
        return Arrays.copyOfRange(padded, each, each + values.length);
    }

    private void pass(double[] values, int start, int step) {
        // Transposed direct form II, started as if the first value had lasted for ever.
        double[] state = new double[2 * sections.length];
        double level = values[start];
        for (int s = 0; s < sections.length; s++) {
            Section section = sections[s];
            double out = level * (section.b0 + section.b1 + section.b2) / (1 + section.a1 + section.a2);
            state[2 * s] = out - section.b0 * level;
            state[2 * s + 1] = section.b2 * level - section.a2 * out;
            level = out;
        }
        for (int n = 0, i = start; n < values.length; n++, i += step) {
            double in = values[i];
            for (int s = 0; s < sections.length; s++) {
                Section section = sections[s];
                double out = section.b0 * in + state[2 * s];
                state[2 * s] = section.b1 * in - section.a1 * out + state[2 * s + 1];
                state[2 * s + 1] = section.b2 * in - section.a2 * out;
                in = out;
            }
            values[i] = in;
        }
    }

    @Override
    public double gain(double cyclesPerSample) {
        Complex delay = new Complex(0, -2 * Math.PI * cyclesPerSample).exp();
        double gain = 1;
        for (Section s : sections) {
            gain *= delay.multiply(s.b2).add(s.b1).multiply(delay).add(s.b0).abs()
                    / delay.multiply(s.a2).add(s.a1).multiply(delay).add(1).abs();
        }
        return gain;
    }
}
