package site.detector;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.testkit.AnalysisContract;
import org.focalis.testkit.MemoryRecording;
import org.junit.jupiter.api.Test;

class BurstsTest {
    /** Ten seconds of noise at 2000 Hz, with a burst of 300 Hz at 4 s. */
    private static Recording recording() {
        Random random = new Random(0);
        double[] values = new double[20_000];
        Arrays.setAll(
                values,
                i -> random.nextGaussian() + (i >= 8000 && i < 8120 ? 30 * Math.sin(2 * Math.PI * 300 * i / 2000) : 0));
        Channel channel = new Channel("A1", Channel.MICROVOLT, Timeline.continuous(2000, values.length));
        return new MemoryRecording(Header.of("Test", List.of(channel)), new double[][] {values});
    }

    @Test
    void keepsTheContractAndFindsThePlantedBurst() {
        List<Row> events = AnalysisContract.check(new Bursts(), recording(), Map.of())
                .tables()
                .rows("events");
        assertEquals(1, events.size());
        assertEquals(4, events.get(0).get(Standard.ONSET), 0.03);
    }
}
