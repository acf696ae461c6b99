package org.focalis.acquisition.internal;

import java.nio.file.Path;
import java.util.List;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;
import org.focalis.core.device.Device;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.io.Limits;
import org.focalis.core.recording.Recording;
import org.focalis.engine.Catalog;
import org.focalis.engine.Recordings;

/** {@code replay}. */
public final class ReplayDevice implements Device {
    private static final Parameter<Path> FILE =
            Parameter.of("file", new Domain.InputFile(), "The recording to play, in any format that Focalis reads.");
    private static final Parameter<Double> RATE = Parameter.real(
                    "rate", 1, Limits.HERTZ, "Sampling rate of a file that does not say it.")
            .in("Hz");

    @Override
    public String title() {
        return "Replay of a file";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, Pacing.SPEED, RATE);
    }

    @Override
    public void stream(Settings settings, Receiver receiver) {
        Path file = settings.find(FILE)
                .orElseThrow(() ->
                        new InputException("the recording to replay is missing", "Give it as the parameter file"));
        // Whoever found this device has already been told of the bundles that were skipped.
        try (Recording source = new Recordings(Catalog.installed(_ -> {}))
                .join(
                        List.of(file),
                        settings.find(RATE).map(ReadOptions.NONE::withRate).orElse(ReadOptions.NONE))) {
            Pacing.play(source, settings.get(Pacing.SPEED), receiver);
        }
    }
}
