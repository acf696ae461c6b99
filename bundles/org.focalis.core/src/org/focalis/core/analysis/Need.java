package org.focalis.core.analysis;

/** What an analysis cannot do without. The engine supplies it, or refuses with the remedy. Kinds may be added. */
public sealed interface Need {
    /**
     * At least one selected channel sampled this fast.
     *
     * @param purpose what the rate is for, as in "needed for fast ripples"
     */
    record Rate(double hertz, String purpose) implements Need {}

    /** At least one seizure mark. */
    record Seizures() implements Need {}

    /** A hypnogram. */
    record Sleep() implements Need {}

    /** The result of another analysis on the same selection; it is computed once, however many need it. */
    record ResultOf(String analysisId) implements Need {}

    /** The results of all analyses that declare evidence, as far as the inputs allow them. */
    record AllEvidence() implements Need {}

    /** Time without marked or detected artefacts, unless the user asks to keep them. */
    record Clean() implements Need {}

    /** Micro-wires against their bundles beside the bipolar channels, unless the user chooses a montage. */
    record MicroWires() implements Need {}
}
