package org.focalis.devices.network.internal;

import java.io.IOException;
import java.util.List;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;
import org.focalis.core.device.Device;

/** A FieldTrip buffer, version 1. The client asks for what is new since it connected. */
public final class FieldTripDevice implements Device {
    private static final int PORT = 1972;
    private static final Parameter<String> ADDRESS = Link.address(PORT);
    private static final Parameter<Double> MICROVOLTS = Parameter.real(
                    "microvolts", 1e-9, 1e9, "The size of 1 in the samples, where the buffer gives no resolutions.")
            .in("µV");
    private static final Parameter<Boolean> BACKLOG = Parameter.of(
                    "backlog", new Domain.Flag(), "Start with the oldest samples that the buffer still holds.")
            .byDefault(false);

    @Override
    public String title() {
        return "FieldTrip buffer";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ADDRESS, MICROVOLTS, BACKLOG);
    }

    @Override
    public void stream(Settings settings, Receiver receiver) throws IOException {
        try (Link link = new Link(settings.find(ADDRESS), PORT, receiver)) {
            link.talk(() -> {
                while (receiver.wantsMore()) {
                    new FieldTripClient(link, receiver)
                            .follow(settings.find(MICROVOLTS), settings.get(BACKLOG) && receiver.isFirstStart());
                }
            });
        }
    }
}
