package org.focalis.dsp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** A cascade of second-order sections. */
public final class IirFilter implements Filter {
    /** (b0 + b1/z + b2/z²) / (1 + a1/z + a2/z²). */
    record Section(double b0, double b1, double b2, double a1, double a2) {
        static final Section IDENTITY = new Section(1, 0, 0, 0, 0);

        DoubleStream factors() {
            return DoubleStream.of(b0, b1, b2, -a1, -a2);
        }

        double poleRadius() {
            double spread = a1 * a1 / 4 - a2;
            return spread < 0 ? Math.sqrt(a2) : Math.abs(a1) / 2 + Math.sqrt(spread);
        }

        Section times(double factor) {
            return new Section(b0 * factor, b1 * factor, b2 * factor, a1, a2);
        }
    }

    /** The share of an impulse that is left when the filter counts as having forgotten it. */
    private static final double FORGOTTEN = 1e-14;
    /** A page of traces is done before vector code would be compiled. */
    private static final int FEWEST_FOR_LANES = 100_000;

    private final Section[] sections;

    IirFilter(List<Section> sections) {
        this.sections = sections.toArray(new Section[0]);
    }

    /** This filter, and then another. */
    public IirFilter then(IirFilter next) {
        return new IirFilter(Stream.concat(Arrays.stream(sections), Arrays.stream(next.sections))
                .toList());
    }

    /** Pads and starts as SciPy's sosfiltfilt does, so that the ends agree with the reference too. */
    @Override
    public double[] zeroPhase(double[] values) {
        double radius =
                Arrays.stream(sections).mapToDouble(Section::poleRadius).max().orElse(0);
        double remembered = Math.log(FORGOTTEN) / Math.log(radius) + 8 * sections.length;
        if (!VectorModule.QUADS || !(radius < 1) || values.length < Math.max(FEWEST_FOR_LANES, 16 * remembered)) {
            return inTurn(values);
        }
        int memory = (int) remembered;
        double[] filtered = new double[values.length];
        VectorCascade.middle(
                IntStream.iterate(0, s -> s < sections.length, s -> s + 4)
                        .mapToObj(s -> Arrays.stream(group(s))
                                .flatMapToDouble(Section::factors)
                                .toArray())
                        .toList(),
                memory,
                values,
                filtered);
        System.arraycopy(inTurn(Arrays.copyOf(values, 2 * memory)), 0, filtered, 0, memory);
        System.arraycopy(
                inTurn(Arrays.copyOfRange(values, values.length - 2 * memory, values.length)),
                memory,
                filtered,
                values.length - memory,
                memory);
        return filtered;
    }

    private Section[] group(int first) {
        return IntStream.range(first, first + 4)
                .mapToObj(i -> i < sections.length ? sections[i] : Section.IDENTITY)
                .toArray(Section[]::new);
    }

    private double[] inTurn(double[] values) {
        int each = 3 * (2 * sections.length + 1);
        double[] padded = Padding.reflected(values, each);
        pass(padded, 0, 1);
        pass(padded, padded.length - 1, -1);
        return Arrays.copyOfRange(padded, each, each + values.length);
    }

    private void pass(double[] values, int start, int step) {
        double level = values[start];
        for (int s = 0; s < sections.length; s += 4) {
            level = four(group(s), level, values, start, step);
        }
    }

    /**
     * Up to four sections at once, in transposed direct form II. Their states stay in registers, and each works on while the one before waits for its own result.
     *
     * @param level the filter starts as if this input had lasted for ever
     * @return the same for the sections that follow
     */
    private static double four(Section[] group, double level, double[] values, int start, int step) {
        double[] state = new double[8];
        double steady = level;
        for (int s = 0; s < 4; s++) {

            double out = steady * (group[s].b0 + group[s].b1 + group[s].b2) / (1 + group[s].a1 + group[s].a2);
            state[2 * s] = out - group[s].b0 * steady;
            state[2 * s + 1] = group[s].b2 * steady - group[s].a2 * out;
            steady = out;
        }
        Section p = group[0];
        Section q = group[1];
        Section r = group[2];
        Section t = group[3];
        double p1 = state[0];
        double p2 = state[1];
        double q1 = state[2];
        double q2 = state[3];
        double r1 = state[4];
        double r2 = state[5];
        double t1 = state[6];
        double t2 = state[7];
        for (int n = 0, i = start; n < values.length; n++, i += step) {
            double in = values[i];
            double afterP = p.b0 * in + p1;
            p1 = (p.b1 * in + p2) - p.a1 * afterP;
            p2 = p.b2 * in - p.a2 * afterP;
            double afterQ = q.b0 * afterP + q1;
            q1 = (q.b1 * afterP + q2) - q.a1 * afterQ;
            q2 = q.b2 * afterP - q.a2 * afterQ;
            double afterR = r.b0 * afterQ + r1;
            r1 = (r.b1 * afterQ + r2) - r.a1 * afterR;
            r2 = r.b2 * afterQ - r.a2 * afterR;
            double out = t.b0 * afterR + t1;
            t1 = (t.b1 * afterR + t2) - t.a1 * out;
            t2 = t.b2 * afterR - t.a2 * out;
            values[i] = out;
        }
        return steady;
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
