package org.focalis.dsp;

/** A linear filter for one sampling rate. Safe for several threads. */
public sealed interface Filter permits IirFilter, FirFilter {
    /** Filters forward and back. The signal is continued past each end by its point reflection there. */
    double[] zeroPhase(double[] values);

    /** The amplitude gain of one pass, at a frequency given in cycles a sample. */
    double gain(double cyclesPerSample);
}
