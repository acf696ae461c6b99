package org.focalis.detectors.hfo.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.focalis.core.Band;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Preset;
import org.focalis.core.analysis.Settings;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Channel;

/** The parameters that the single-band detectors have in common. */
record BandSettings(Band band, double shortestMs, double mergeMs, int peaks) {
    static final Parameter<Double> LOW = Parameter.real("low", 30, 480, "Lower edge of the pass band.")
            .in("Hz")
            .byDefault(80.0);
    static final Parameter<Double> HIGH = Parameter.real(
                    "high", 50, 500, "Upper edge of the pass band; cut to what the sampling rate allows.")
            .in("Hz")
            .byDefault(500.0);
    static final Parameter<Double> SHORTEST = Parameter.real("shortest", 1, 200, "Least time above the threshold.")
            .in("ms")
            .byDefault(6.0);
    static final Parameter<Double> MERGE = Parameter.real("merge", 0, 200, "Candidates closer than this become one.")
            .in("ms")
            .byDefault(10.0);
    static final Parameter<Integer> PEAKS = Parameter.whole(
                    "peaks", 0, 50, "Least number of half-waves that stand out.")
            .byDefault(6);

    static final Preset RIPPLES = new Preset("Ripples, 80–250 Hz", Map.of(HIGH.name(), "250"));
    static final Preset FAST_RIPPLES = new Preset("Fast ripples, 250–500 Hz", Map.of(LOW.name(), "250"));

    private static final String BUTTERWORTH =
            "The signal is band-passed with a zero-phase Butterworth filter of order 4.";
    private static final String CLASSIC =
            " This classic method also counts the ringing of sharp spikes and artefacts. The HFO area is the channels whose rate exceeds half the highest rate.";

    /** Of a classic detector: its own method and parameters, between those that all have. */
    static Declaration classic(String title, String method, String paper, Parameter<?>... own) {
        return Declaration.of(title, BUTTERWORTH + " " + method + CLASSIC)
                .citing(paper)
                .taking(Stream.<List<Parameter<?>>>of(
                                List.of(LOW, HIGH), List.of(own), List.of(DetectionPlan.SPIKES, Coincidence.SHARE))
                        .flatMap(List::stream)
                        .toArray(Parameter<?>[]::new))
                .offering(RIPPLES, FAST_RIPPLES)
                .needing(DetectionPlan.NEEDS_RATE);
    }

    static BandSettings of(Context context) {
        return of(context, SHORTEST, MERGE, context.settings().get(PEAKS));
    }

    static BandSettings of(Context context, Parameter<Double> shortest, Parameter<Double> merge, int peaks) {
        Settings settings = context.settings();
        if (settings.get(HIGH) < settings.get(LOW) + Rates.NARROWEST_BAND_HZ) {
            throw new InputException(
                    "the band from " + Numbers.exact(settings.get(LOW)) + " to " + Numbers.exact(settings.get(HIGH))
                            + " Hz is empty or too narrow",
                    "Set high at least " + Numbers.exact(Rates.NARROWEST_BAND_HZ) + " Hz above low");
        }
        Band band = new Band(settings.get(LOW), settings.get(HIGH));
        double fastest = context.header().channels().stream()
                .mapToDouble(Channel::rate)
                .max()
                .orElse(0);
        if (!Rates.allows(band, fastest)) {
            throw new InputException(
                    "the sampling rate of " + Numbers.rounded(fastest, 3) + " Hz is too low for a band from "
                            + Numbers.exact(band.lowHz()) + " Hz",
                    "Lower the band, or use a recording sampled at " + Numbers.exact(Rates.needed(band))
                            + " Hz or more");
        }
        return new BandSettings(band, settings.get(shortest), settings.get(merge), peaks);
    }

    List<String> types(double rate) {
        return Rates.allows(band, rate) ? List.of(Hfo.ANY) : List.of();
    }
}
