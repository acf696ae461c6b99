package org.focalis.detectors.hfo.internal;

import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Settings;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Channel;

/** {@code hfo.morphology}. */
public final class MorphologyAnalysis implements Analysis {
    private static final Parameter<Double> RIPPLE_PERCENTILE = percentile("ripple_percentile", 95, "ripple");
    private static final Parameter<Double> FAST_PERCENTILE = percentile("fast_ripple_percentile", 70, "fast ripple");
    private static final Parameter<Double> RIPPLE_LARGEST = largest("ripple_largest", 30, "ripple");
    private static final Parameter<Double> FAST_LARGEST = largest("fast_ripple_largest", 20, "fast ripple");
    private static final Parameter<Double> AREA = Parameter.real(
                    "area_percentile",
                    1,
                    99.9,
                    "The area is the channels above this percentile of all channels' rates.")
            .in("%")
            .byDefault(95.0);
    private static final Parameter<Double> EPOCH = DetectionPlan.epochParameter(300);

    private static final Declaration DECLARATION = Declaration.of(
                    "Ripples and fast ripples by their morphology",
                    "Ripples (80–240 Hz) and fast ripples (250–490 Hz) are found apart, after a zero-phase equiripple filter."
                            + " Thresholds come from quiet samples, whose Stockwell spectrum is flat. An event's smoothed envelope"
                            + " stays above a percentile of the quiet envelope for 20 ms (ripple) or 10 ms (fast ripple), stays under"
                            + " a largest size, and holds 6 half-waves in a row above the 99th percentile of the quiet signal. A ripple"
                            + " that overlaps a fast ripple is reported again as both (FRandR). Only these are evidence, since sharp"
                            + " spikes set off ripples. The HFO area is the channels whose FRandR rate exceeds a percentile of all"
                            + " channels' rates, without those marked eloquent.")
            .citing("Burnos et al. 2016, Clin Neurophysiol 127:2140", "Fedele et al. 2017, Sci Rep 7:13836")
            .taking(
                    RIPPLE_PERCENTILE,
                    FAST_PERCENTILE,
                    RIPPLE_LARGEST,
                    FAST_LARGEST,
                    AREA,
                    EPOCH,
                    DetectionPlan.SPIKES,
                    Coincidence.SHARE)
            .needing(DetectionPlan.NEEDS_RATE)
            .giving(new Evidence("hfo", "FRandR", HfoTables.rateOf(Hfo.BOTH))
                    .counting(HfoTables.ACTIVE_WINDOWS)
                    .needing(new Need.Rate(
                            Rates.LEAST_FOR_FAST_RIPPLES, "fast ripples, and ripples alone are no evidence")));

    private static Parameter<Double> percentile(String name, double value, String event) {
        return Parameter.real(name, 1, 99.99, "The " + event + " threshold, as a percentile of the quiet envelope.")
                .in("%")
                .byDefault(value);
    }

    private static Parameter<Double> largest(String name, double value, String event) {
        return Parameter.real(name, 1, 10_000, "A " + event + " whose envelope exceeds this is taken for an artefact.")
                .in("µV")
                .byDefault(value);
    }

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        Settings settings = context.settings();
        MorphologyDetector.Rule ripple = new MorphologyDetector.Rule(
                Hfo.RIPPLE,
                MorphologyFilters.RIPPLE,
                settings.get(RIPPLE_PERCENTILE) / 100,
                20,
                settings.get(RIPPLE_LARGEST));
        MorphologyDetector.Rule fast = new MorphologyDetector.Rule(
                Hfo.FAST_RIPPLE,
                MorphologyFilters.FAST_RIPPLE,
                settings.get(FAST_PERCENTILE) / 100,
                10,
                settings.get(FAST_LARGEST));
        for (Channel channel : context.header().channels()) {
            if (Rates.reaches(channel.rate(), Rates.LEAST)
                    && !Rates.reaches(channel.rate(), Rates.LEAST_FOR_FAST_RIPPLES)) {
                context.warn("Fast ripples need a sampling rate of " + Numbers.exact(Rates.LEAST_FOR_FAST_RIPPLES)
                        + " Hz. At " + Numbers.rounded(channel.rate(), 3)
                        + " Hz only ripples are detected, and those give no HFO area.");
            }
        }
        return new MorphologyPlan(
                context,
                new MorphologyDetector(ripple, fast),
                settings.get(EPOCH),
                new Area.AbovePercentile(settings.get(AREA)));
    }
}
