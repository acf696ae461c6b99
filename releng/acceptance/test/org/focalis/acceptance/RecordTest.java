package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.focalis.probe.Desktop;
import org.focalis.testkit.ExpectedValues;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;

/** Amplifiers, from the command line and in the window. */
class RecordTest extends WindowTest {
    @Test
    void aReplayOfARealFileIsRecordedSampleForSample() throws Exception {
        Path file = SharedData.file("ictal/sample_ecog.edf");
        assertContains(
                focalis.succeed("record", "replay:" + file, "--set", "speed=10", "--out", "copy.vhdr")
                        .out(),
                "0 gaps",
                "HFOs (1/min)");
        JsonNode copy =
                focalis.succeed("info", "copy.vhdr", "--json", "--statistics").json();
        JsonNode expected = ExpectedValues.of(file).json();
        for (String key : List.of("/channels/5/first/4", "/channels/5/mean", "/channels/5/sd")) {
            assertEquals(expected.at(key).asDouble(), copy.at(key).asDouble(), 1e-3);
        }
        assertEquals(21_658, copy.at("/channels/0/samples").asInt());
        assertEquals("eeg sz start", copy.at("/annotations/1/text").asText());
        assertEquals(10.22874, copy.at("/annotations/1/onset").asDouble(), 1e-3);
    }

    @Test
    void aKilledRecordingKeepsWhatItHadReported() throws Exception {
        Process process = focalis.command("record", "simulator", "--set", "electrodes=2", "--out", "live.bdf")
                .start();
        String reported;
        try {
            reported = process.errorReader()
                    .lines()
                    .filter(line -> line.contains(" s of "))
                    .findFirst()
                    .orElseThrow();
        } finally {
            process.destroyForcibly().waitFor();
        }
        JsonNode info = focalis.succeed("info", "live.bdf", "--json").json();
        assertTrue(
                info.get("duration").asDouble() >= Double.parseDouble(reported.split(" ", 0)[0]) - 0.2,
                reported + info.get("duration"));
        assertTrue(info.get("simulated").asBoolean());
    }

    @Test
    void theLiveViewShowsRatesAndOpensWhatItRecorded() throws Exception {
        Desktop desktop = start(focalis.command());
        desktop.see("Button", "Open a recording");
        desktop.active("Focalis");
        desktop.press("ctrl+shift+r");
        desktop.active("Record from an amplifier");
        desktop.select("Device", "simulator");
        desktop.fill("electrodes", "2");
        desktop.click("Button", "^Record$");
        desktop.see("Canvas", "^Live traces to \\d+ s, with rates on 14 channels");
        desktop.click("Button", "^Stop");
        desktop.see("Label", "^Stopped. .* of 17 channels at 2000 Hz, .* 0 gaps");
        desktop.click("Button", "^Open the recording");
        desktop.active("(simulated)");
        desktop.see("Canvas", "^Traces from 0 .* A1-A2");
    }
}
