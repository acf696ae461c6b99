package org.focalis.measures.internal.kernels;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.focalis.dsp.Fft;

/**
 * Iterative amplitude-adjusted surrogates (Schreiber and Schmitz 2000, Physica D 142:346) of one window or of a pair, whose
 * cross-spectrum they keep. Not for several threads.
 */
public final class Surrogates {
    private static final int ROUNDS = 120;

    private static final double TINY = 1e-300;

    private final double[][] originals;
    private final double[][] values;
    private final double[][] targets;

    /** The targets' phases, as numbers of size one. */
    private final double[][] phases;

    private final Fft fft;
    private final Ladder[] ladders;

    /** @param signals of one even length */
    public Surrogates(double[]... signals) {
        int length = signals[0].length;
        originals = signals;
        fft = Fft.of(length);
        ladders = new Ladder[signals.length];
        values = new double[signals.length][];
        targets = new double[signals.length][];
        phases = new double[signals.length][];
        for (int s = 0; s < signals.length; s++) {
            ladders[s] = new Ladder(signals[s]);
            values[s] = ladders[s].sorted.clone();
            targets[s] = signals[s].clone();
            fft.realForward(targets[s]);
            phases[s] = targets[s].clone();
            toUnit(phases[s]);
        }
    }

    /** A surrogate for each signal. */
    public double[][] next(SplittableRandom random) {
        return from(
                Arrays.stream(originals).map(signal -> shuffled(signal, random)).toArray(double[][]::new));
    }

    private static double[] shuffled(double[] signal, SplittableRandom random) {
        double[] shuffled = new double[signal.length];
        for (int i = 0; i < signal.length; i++) {
            int other = random.nextInt(i + 1);
            shuffled[i] = shuffled[other];
            shuffled[other] = signal[i];
        }
        return shuffled;
    }

    /** @param current where the rounds start; it becomes the result */
    double[][] from(double[][] current) {
        int length = current[0].length;
        double[] turn = new double[length];
        double[] work = new double[length];
        boolean changed = true;
        for (int round = 0; round < ROUNDS && changed; round++) {
            Arrays.fill(turn, 0);
            for (int s = 0; s < current.length; s++) {
                System.arraycopy(current[s], 0, work, 0, length);
                fft.realForward(work);
                if (current.length > 1) {
                    toUnit(work);
                }
                addTurn(work, phases[s], turn);
            }
            toUnit(turn);
            turn[0] = 1;
            changed = false;
            for (int s = 0; s < current.length; s++) {
                turned(targets[s], turn, work);
                fft.realInverse(work);
                ladders[s].sortAgain(work);
                changed |= rank(values[s], ladders[s].order, current[s]);
            }
        }
        return current;
    }

    /** Tells whether that changed anything. */
    private static boolean rank(double[] sorted, int[] order, double[] signal) {
        long differences = 0;
        for (int i = 0; i < order.length; i++) {
            differences |= Double.doubleToRawLongBits(signal[order[i]]) ^ Double.doubleToRawLongBits(sorted[i]);
            signal[order[i]] = sorted[i];
        }
        return differences != 0;
    }

    /** Of a packed spectrum, whose first two terms are real. */
    private static void toUnit(double[] spectrum) {
        spectrum[0] = Math.signum(spectrum[0]);
        spectrum[1] = Math.signum(spectrum[1]);
        for (int i = 2; i < spectrum.length; i += 2) {
            double factor = 1 / Math.sqrt(spectrum[i] * spectrum[i] + spectrum[i + 1] * spectrum[i + 1] + TINY);
            spectrum[i] *= factor;
            spectrum[i + 1] *= factor;
        }
    }

    /** Adds the spectrum times the conjugate of the phases. */
    private static void addTurn(double[] spectrum, double[] phase, double[] turn) {
        turn[1] += spectrum[1] * phase[1];
        for (int i = 2; i < turn.length; i += 2) {
            turn[i] += spectrum[i] * phase[i] + spectrum[i + 1] * phase[i + 1];
            turn[i + 1] += spectrum[i + 1] * phase[i] - spectrum[i] * phase[i + 1];
        }
    }

    private static void turned(double[] target, double[] turn, double[] out) {
        out[0] = target[0] * turn[0];
        out[1] = target[1] * turn[1];
        for (int i = 2; i < out.length; i += 2) {
            out[i] = target[i] * turn[i] - target[i + 1] * turn[i + 1];
            out[i + 1] = target[i] * turn[i + 1] + target[i + 1] * turn[i];
        }
    }
}
