package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;

class SeizureTest extends ProductTest {
    /** The file that holds the seizures has next to no rest of its own. */
    @Test
    void markedSeizuresOfASecondFileAreComparedWithTheFirst() throws Exception {
        Path rest = focalis.simulate("rest.edf", "rate=256", "duration=500", "contacts=8");
        Path seizures = focalis.simulate("seizures.edf", "rate=256", "duration=160", "contacts=8", "seizures=2");
        Product.Answer answer =
                focalis.succeed("run", "ictal.fingerprint", rest, seizures, "--out", "out", "--no-report");
        assertContains(answer.out(), "over 2 seizures");
        assertContains(answer.err(), "ends at 100 Hz");
        assertTrue(focalis.table("out/sections.tsv").stream()
                .allMatch(
                        row -> row.get("trial_type").equals("seizure") == Double.parseDouble(row.get("onset")) > 500));
        List<String> truth = focalis.column("seizures.truth.channels.tsv", "truth");
        List<String> ranks = focalis.column("out/channels.tsv", "rank");
        assertEquals("zone", truth.get(ranks.indexOf("1")));
        focalis.refuse("no seizure is marked", "run", "ictal.fingerprint", rest, "--out", "none");
    }

    @Test
    void aRealClipOfThreeSecondsGivesAnIndexThatIsCalledUnreliable() throws Exception {
        Product.Answer answer = focalis.briefly(
                "run",
                "ictal.epileptogenicity",
                SharedData.file("ictal/pt01_seizure1.csv"),
                "--rate",
                1000,
                "--seizure",
                1,
                "--montage",
                "recorded",
                "--out",
                "out",
                "--no-report");
        assertContains(
                answer.err(), "Less reliable than usual", "1 s of unbroken signal before its onset and 2 s after");
        assertContains(answer.out(), "too little rest");
        assertEquals(84, Collections.frequency(focalis.column("out/channels.tsv", "status"), "good"));
    }
}
