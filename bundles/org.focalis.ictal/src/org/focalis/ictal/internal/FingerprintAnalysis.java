package org.focalis.ictal.internal;

import java.util.Arrays;
import java.util.List;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Settings;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.result.Standard;

/** {@code ictal.fingerprint}. */
public final class FingerprintAnalysis implements Analysis {
    static final double BEFORE_SECONDS = 10;
    static final double AFTER_SECONDS = 30;

    private static final Parameter<Double> FAST_EXPONENT = Parameter.real(
                    "fast_exponent", 0, 5, "The power a of the fast activity in the score.")
            .byDefault(1.0);
    private static final Parameter<Double> SUPPRESSION_EXPONENT = Parameter.real(
                    "suppression_exponent", 0, 5, "The power b of the suppression in the score.")
            .byDefault(1.0);
    private static final Parameter<Double> CYCLES =
            Parameter.real("cycles", 6, 15, "Cycles of a wavelet.").byDefault(12.0);
    private static final Parameter<String> SEPARATIONS = Parameter.of(
                    "separations", new Domain.Text(), "Scales between the key values of each kernel.")
            .byDefault("4,6,9,13");
    private static final Parameter<Integer> GRID = Parameter.whole(
                    "grid", 10, 100, "Times a second at which the map is taken.")
            .in("Hz")
            .byDefault(50);
    private static final Parameter<Double> LOWEST_TROUGH = Parameter.real(
                    "lowest_trough", 5, 70, "No trough lies below this.")
            .in("Hz")
            .byDefault(20.0);
    private static final Parameter<Double> SUPPRESSION_WINDOW = Parameter.real(
                    "suppression_window", 0, 5, "The suppression is averaged over this time.")
            .in("s")
            .byDefault(0.5);
    private static final Parameter<String> SECTIONS = Parameter.of(
            "sections",
            new Domain.Text(),
            "Starts in seconds of the baseline sections and then of the two for validation. Default: drawn by the seed.");
    private static final Parameter<Double> SHORTEST = Seizures.shortest(6);

    private static final Declaration DECLARATION = Declaration.of(
                    "Ictal fingerprint",
                    "Where a seizure starts, narrow bands of fast activity appear while the low frequencies are suppressed. Morlet amplitudes from 1 to 200 Hz, 10 s before to 30 s after each onset, are compared with sections of rest."
                            + " Kernels find a box around two bands. The change within it is the fast activity (MBFA), and the share of suppressed scales below it the suppression (LFS)."
                            + " A channel's score is the highest product of their powers over time, and the channels are ordered by their mean rank over the seizures. The baseline sections are scored in the same way, to tell what chance gives.")
            .citing("Grinenko et al. 2018, Brain 141:117")
            .taking(
                    FAST_EXPONENT,
                    SUPPRESSION_EXPONENT,
                    CYCLES,
                    SEPARATIONS,
                    GRID,
                    LOWEST_TROUGH,
                    SUPPRESSION_WINDOW,
                    SECTIONS,
                    SHORTEST)
            .needing(new Need.Seizures(), Seizures.RATE)
            .giving(new Evidence(Seizures.KIND, "Fingerprint", Standard.SCORE)
                    .tested(Trials.P)
                    .whereAboveRest(Trials.ABOVE_REST));

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        Settings settings = context.settings();
        if (settings.get(FAST_EXPONENT) + settings.get(SUPPRESSION_EXPONENT) == 0) {
            throw new InputException("with both exponents at 0 all channels score alike", "Raise one of them");
        }
        Fingerprint fingerprint = new Fingerprint(
                settings.get(CYCLES),
                separations(settings.get(SEPARATIONS)),
                settings.get(GRID),
                settings.get(LOWEST_TROUGH),
                settings.get(SUPPRESSION_WINDOW));
        Ground ground = new Ground(context);
        List<Seizure> seizures =
                Seizures.usable(context, ground, BEFORE_SECONDS, AFTER_SECONDS, settings.get(SHORTEST));
        Rest rest = new Rest(context, ground);
        List<Rest.Group> groups = settings.find(SECTIONS)
                .filter(text -> !text.isBlank())
                .map(text -> List.of(new Rest.Group(seizures, rest.typed(text))))
                .orElseGet(() -> rest.groups(seizures, settings.get(SHORTEST)));
        if (groups.stream().anyMatch(group -> group.rest().isEmpty())) {
            throw new InputException(
                    "there is no baseline: " + Numbers.duration(settings.get(SHORTEST))
                            + " of selected signal are needed outside the seizures and the 10 minutes after them",
                    "Give a longer recording, or add a file without a seizure");
        }
        ground.fit().stream()
                .map(c -> context.header().channels().get(c).rate())
                .distinct()
                .filter(rate -> Wavelets.scales(rate) < Wavelets.SCALES)
                .forEach(rate -> context.warn("At a sampling rate of " + Numbers.rounded(rate, 3)
                        + " Hz the fingerprint ends at " + Numbers.rounded(Wavelets.hertz(Wavelets.scales(rate) - 1), 0)
                        + " Hz instead of 200 Hz, and misses faster activity."));
        return new FingerprintPlan(
                context.header().channels(),
                new FingerprintKernel(
                        fingerprint, ground, settings.get(FAST_EXPONENT), settings.get(SUPPRESSION_EXPONENT)),
                groups,
                Trials.batches(context, ground));
    }

    private static int[] separations(String text) {
        if (!text.strip().matches("(?:[1-9]|1\\d|20)(?:[\\s,;]+(?:[1-9]|1\\d|20)){0,7}")) {
            throw new InputException(
                    "the parameter separations cannot be " + Words.quoted(text),
                    "Give up to eight whole numbers from 1 to 20, such as 4,6,9,13");
        }
        return Arrays.stream(text.strip().split("[\\s,;]+", 0))
                .mapToInt(Integer::parseInt)
                .toArray();
    }
}
