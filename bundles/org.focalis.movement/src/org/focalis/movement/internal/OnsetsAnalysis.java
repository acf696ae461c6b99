package org.focalis.movement.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;

/** {@code movement.onsets}. */
public final class OnsetsAnalysis implements Analysis {
    static final Parameter<String> SIGNAL = Parameter.choice(
            "signal",
            List.of("auto", "emg", "sensor"),
            "What the channels hold. With auto, it is EMG if the kind or the label says so, and else a sensor's level, such as a force.");
    static final Parameter<Double> THRESHOLD = Parameter.real(
            "threshold",
            1.2,
            1000,
            "A movement's least height, in multiples of the resting level. Default: 3 for EMG, 15 for a sensor.");
    static final Parameter<Double> SHORTEST = Parameter.real("shortest", 0.02, 10, "The shortest movement.")
            .in("s")
            .byDefault(0.2);
    static final Parameter<Double> PAUSE = Parameter.real("pause", 0, 10, "Bursts that lie closer are one movement.")
            .in("s")
            .byDefault(0.5);
    private static final Set<ChannelKind> SOURCES = Set.of(ChannelKind.EMG, ChannelKind.OTHER);
    private static final Declaration DECLARATION = Declaration.of(
                    "Movement onsets from EMG",
                    "A muscle's activity is its Hilbert amplitude from 20 to 450 Hz without the mains, smoothed over 50 ms; a sensor's is its distance from its median."
                            + " A movement is a stretch that exceeds a multiple of the resting level, which is taken afresh every 10 minutes."
                            + " It has the name of the cue that it follows, or else that of its channel. These are proposals, for a person to correct.")
            .taking(SIGNAL, THRESHOLD, SHORTEST, PAUSE, Bands.MAINS, MarkNames.MAPPING);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        List<Channel> channels = context.header().channels();
        List<Integer> sources = IntStream.range(0, channels.size())
                .filter(c -> SOURCES.contains(channels.get(c).kind()))
                .boxed()
                .toList();
        if (sources.isEmpty()) {
            throw new InputException(
                    "no selected channel is EMG or a sensor",
                    "Choose --montage recorded and name them with --channels, as in EMG*; if one passes for EEG, give it the kind EMG in the implantation table");
        }
        return new OnsetsPlan(context, sources);
    }
}
