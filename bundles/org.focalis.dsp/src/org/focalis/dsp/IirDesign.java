package org.focalis.dsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Band-pass filters from analogue low-pass prototypes, by the bilinear transform. */
public final class IirDesign {
    private IirDesign() {}

    /** @param order the prototype's; the band-pass has twice as many poles, and is 3 dB down at its edges */
    public static IirFilter butterworth(int order, double lowHz, double highHz, double rate) {
        return bandPass(Prototype.butterworth(order), lowHz, highHz, rate);
    }

    /** The lowest order that keeps the pass band within {@code rippleDb} and both stop bands {@code stopDb} down. */
    public static IirFilter elliptic(
            double lowHz, double highHz, double transitionHz, double rippleDb, double stopDb, double rate) {
        checkEdges(lowHz - transitionHz, highHz + transitionHz, rate);
        double low = warp(lowHz, rate);
        double high = warp(highHz, rate);
        double stopEdge = DoubleStream.of(warp(lowHz - transitionHz, rate), warp(highHz + transitionHz, rate))
                .map(edge -> Math.abs((edge * edge - low * high) / (edge * (high - low))))
                .min()
                .orElseThrow();
        return bandPass(Prototype.elliptic(stopEdge, rippleDb, stopDb), lowHz, highHz, rate);
    }

    /** A Butterworth filter of order 2, 3 dB down at its edge. */
    public static IirFilter highPass(double hertz, double rate) {
        return secondOrder(hertz, rate, Math.sqrt(0.5), 1, 0);
    }

    /** A Butterworth filter of order 2, 3 dB down at its edge. */
    public static IirFilter lowPass(double hertz, double rate) {
        return secondOrder(hertz, rate, Math.sqrt(0.5), 0, 1);
    }

    /** @param quality the centre over the width at which it is 3 dB down */
    public static IirFilter notch(double hertz, double quality, double rate) {
        double half = Math.tan(Math.PI * hertz / quality / rate);
        return secondOrder(hertz, rate, Math.sin(2 * Math.PI * hertz / rate) / (2 * half), 1, 1);
    }

    /** The analogue (high·s² + low) / (s² + s/quality + 1), with s = 1 at the given frequency. */
    private static IirFilter secondOrder(double hertz, double rate, double quality, double high, double low) {
        checkEdges(hertz / 2, hertz, rate);
        double k = warp(hertz, rate);
        double scale = 1 / (1 + k / quality + k * k);
        double outer = (high + low * k * k) * scale;
        return new IirFilter(List.of(new IirFilter.Section(
                outer,
                2 * (low * k * k - high) * scale,
                outer,
                2 * (k * k - 1) * scale,
                (1 - k / quality + k * k) * scale)));
    }

    private static IirFilter bandPass(Prototype prototype, double lowHz, double highHz, double rate) {
        checkEdges(lowHz, highHz, rate);
        double low = warp(lowHz, rate);
        double high = warp(highHz, rate);
        List<IirFilter.Section> sections = new ArrayList<>();
        for (int i = 0; i < prototype.poles().size(); i++) {
            Complex[] poles = split(prototype.poles().get(i), low, high);
            Complex[] zeros = prototype.zeros().isEmpty()
                    ? new Complex[] {Complex.ONE, Complex.ONE.negate()}
                    : split(prototype.zeros().get(i), low, high);
            for (int side = 0; side < 2; side++) {
                sections.add(section(zeros[side], zeros[side].conjugate(), poles[side], poles[side].conjugate()));
            }
        }
        prototype.realPole().ifPresent(pole -> {
            Complex[] poles = split(new Complex(pole), low, high);
            sections.add(section(Complex.ONE, Complex.ONE.negate(), poles[0], poles[1]));
        });
        double centre = Math.atan(Math.sqrt(low * high)) / Math.PI;
        sections.set(0, sections.get(0).times(prototype.centreGain() / new IirFilter(sections).gain(centre)));
        return new IirFilter(sections);
    }

    /** The two digital roots that a prototype's root becomes, the lower frequency first. */
    private static Complex[] split(Complex root, double low, double high) {
        Complex half = root.multiply((high - low) / 2);
        Complex spread = half.multiply(half).subtract(low * high).sqrt();
        return Stream.of(half.add(spread), half.subtract(spread))
                .sorted(Comparator.comparingDouble(Complex::abs))
                .map(s -> Complex.ONE.add(s).divide(Complex.ONE.subtract(s)))
                .toArray(Complex[]::new);
    }

    private static IirFilter.Section section(Complex zeroA, Complex zeroB, Complex poleA, Complex poleB) {
        return new IirFilter.Section(
                1,
                -zeroA.add(zeroB).getReal(),
                zeroA.multiply(zeroB).getReal(),
                -poleA.add(poleB).getReal(),
                poleA.multiply(poleB).getReal());
    }

    private static double warp(double hertz, double rate) {
        return Math.tan(Math.PI * hertz / rate);
    }

    static void checkEdges(double lowHz, double highHz, double rate) {
        if (!(lowHz > 0 && highHz > lowHz && highHz < rate / 2)) {
            throw new IllegalArgumentException(lowHz + " to " + highHz + " Hz is no band at a rate of " + rate + " Hz");
        }
    }
}
