package org.focalis.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;
import org.junit.jupiter.api.Test;

class MovingPatientTest {
    @Test
    void theUsualRunsHoldThirtyTrialsOfEachSideAndTask() {
        Header header = new MovingPatient(MovementScenario.of("tasks", Map.of()), 0).header();
        assertEquals(3, header.segments().size());
        assertEquals(
                Map.of("left simple", 30L, "left complex", 30L, "right simple", 30L, "right complex", 30L),
                header.annotations().stream().collect(Collectors.groupingBy(Annotation::text, Collectors.counting())));
    }

    @Property(tries = 10, seed = "1")
    void theSamplesDoNotDependOnHowTheyAreAskedFor(@ForAll @IntRange(min = 0, max = 15_000) int first) {
        MovingPatient patient =
                new MovingPatient(MovementScenario.of("tasks", Map.of("rate", "250", "rest", "0", "trials", "3")), 1);
        int[] channels = {1, 30};
        double[][] whole = patient.read(channels, 0, 20_000);
        double[][] part = patient.read(channels, first, 3000);
        for (int c = 0; c < channels.length; c++) {
            assertArrayEquals(Arrays.copyOfRange(whole[c], first, first + 3000), part[c], 1e-6);
        }
    }
}
