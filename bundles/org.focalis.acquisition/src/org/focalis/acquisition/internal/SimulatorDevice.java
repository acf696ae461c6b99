package org.focalis.acquisition.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;
import org.focalis.core.device.Device;
import org.focalis.core.result.Row;
import org.focalis.simulation.Scenario;
import org.focalis.simulation.SimulatedPatient;

/** {@code simulator}. */
public final class SimulatorDevice implements Device {
    private static final List<Parameter<?>> PARAMETERS = Stream.concat(
                    Scenario.DECLARATION.parameters().stream(), Stream.<Parameter<?>>of(Pacing.SPEED))
            .toList();

    @Override
    public String title() {
        return "Simulated patient";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return PARAMETERS;
    }

    @Override
    public void stream(Settings settings, Receiver receiver) {
        Map<String, String> scenario = settings.texts();
        scenario.remove(Pacing.SPEED.name());
        scenario.values().removeIf(Row.MISSING::equals);
        Pacing.play(new SimulatedPatient(Scenario.of(scenario), 0), settings.get(Pacing.SPEED), receiver);
    }
}
