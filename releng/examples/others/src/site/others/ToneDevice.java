package site.others;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;
import org.focalis.core.device.Device;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Timeline;

/** An amplifier's adapter. A real one would read its blocks from a socket or a vendor's library. */
public final class ToneDevice implements Device {
    private static final Parameter<Double> HERTZ = Parameter.real("frequency", 1, 400, "Of the calibration tone.")
            .in("Hz")
            .byDefault(10.0);
    private static final int RATE = 1000;
    private static final int BLOCK = 50;

    @Override
    public String title() {
        return "A calibration tone";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(HERTZ);
    }

    @Override
    public void stream(Settings settings, Receiver receiver) {
        receiver.started(Header.of(title(), List.of(new Channel("A1", Channel.MICROVOLT, Timeline.continuous(RATE, 0))))
                .withSimulated(true));
        double turn = 2 * Math.PI * settings.get(HERTZ) / RATE;
        long begun = System.nanoTime();
        for (long first = 0; receiver.wantsMore(); first += BLOCK) {
            LockSupport.parkNanos(begun + TimeUnit.SECONDS.toNanos(first + BLOCK) / RATE - System.nanoTime());
            receiver.samples(first, new double[][] {
                LongStream.range(first, first + BLOCK)
                        .mapToDouble(i -> 100 * Math.sin(turn * i))
                        .toArray()
            });
        }
    }
}
