package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** From a recording to a model, and from that to another recording's ranking. */
class LearningTest extends ProductTest {
    @Test
    void aModelOfOnePatientFindsTheZoneOfAnother() throws Exception {
        focalis.simulate("a.edf", "duration=30", "hfo_rate=60", "spike_rate=60");
        focalis.succeed(
                "run",
                "hfo.features",
                "a.edf",
                "--implantation",
                "a.truth.implantation.tsv",
                "--out",
                "a",
                "--no-report");
        assertFalse(Files.exists(folder.resolve("a/hfo.ste")));
        assertEquals(focalis.column("a/hfo.morphology/events.tsv", "onset"), focalis.column("a/events.tsv", "onset"));

        Product.Answer trained =
                focalis.briefly("train", "a", "--out", "model", "--set", "trees=10", "--set", "folds=2");
        assertContains(trained.out(), "labels: soz", "With whole channels held out");
        assertFalse(trained.err().contains("INFO"), trained.err());
        assertContains(
                focalis.pdfText("model/report.pdf"),
                "(simulated data)",
                "ROC curves",
                "Confusion matrix",
                "Correlation of the features",
                "Feature importance",
                "out-of-bag");

        focalis.succeed(
                "simulate",
                "--out",
                "b.edf",
                "--seed",
                5,
                "--set",
                "electrodes=2",
                "--set",
                "contacts=5",
                "--set",
                "duration=30",
                "--set",
                "hfo_rate=40",
                "--set",
                "rate=2048");
        assertContains(
                focalis.succeed(
                                "run",
                                "hfo.classify",
                                "b.edf",
                                "--set",
                                "model=model/model.json",
                                "--out",
                                "b",
                                "--to",
                                20)
                        .err(),
                "learnt from simulated recordings",
                "this one is at 2048 Hz");
        List<String> truth = focalis.column("b.truth.channels.tsv", "truth");
        List<Map<String, String>> channels = focalis.table("b/channels.tsv");
        for (int c = 0; c < channels.size(); c++) {
            Map<String, String> channel = channels.get(c);
            assertEquals(truth.get(c).equals("zone"), Integer.parseInt(channel.get("rank")) <= 3, channel.toString());
            assertEquals(3 * Double.parseDouble(channel.get("count")), Double.parseDouble(channel.get("rate")), 1e-3);
        }
        assertEquals(Set.of("positive", "negative"), Set.copyOf(focalis.column("b/events.tsv", "trial_type")));
        assertContains(
                Product.finish(Product.brief(focalis.command(
                                "run",
                                "hfo.features",
                                "b.edf",
                                "--set",
                                "events=a/hfo.morphology/events.tsv",
                                "--out",
                                "c")))
                        .err(),
                "found in another recording");
    }
}
