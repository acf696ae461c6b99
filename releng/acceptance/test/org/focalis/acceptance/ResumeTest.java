package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs that are killed, checked afterwards, or made for many patients. */
class ResumeTest extends ProductTest {
    @Test
    void aKilledRunGoesOnToTheSameBytesAndVerifyNoticesAnEdit() throws Exception {
        Path file = focalis.simulate("p.edf", "duration=100", "hfo_rate=40");
        Function<String, Object[]> command = out -> new Object[] {
            "run", "hfo.stockwell", file, "--set=epoch=5", "--threads=1", "--no-report", "--out=" + out
        };
        Process process =
                Product.brief(focalis.command(command.apply("broken"))).start();
        File journal =
                folder.resolve("broken/unfinished/journal/hfo.stockwell-1.log").toFile();
        while (journal.length() < 4000 && process.isAlive()) {
            Thread.sleep(5);
        }
        process.destroyForcibly().waitFor();
        assertContains(focalis.briefly(command.apply("broken")).err(), "Going on after");
        focalis.briefly(command.apply("whole"));
        for (String table : List.of("events.tsv", "epochs.tsv", "channels.tsv")) {
            assertEquals(
                    -1, Files.mismatch(folder.resolve("whole/" + table), folder.resolve("broken/" + table)), table);
        }
        assertContains(focalis.briefly("verify", "broken").out(), "3 of 20 units and the summary give the same rows");
        List<String> events = Files.readAllLines(folder.resolve("broken/events.tsv"));
        Files.write(folder.resolve("broken/events.tsv"), events.subList(0, events.size() - 1));
        // Without its checksums, only computing again can show the loss.
        Path description = folder.resolve("broken/result.json");
        Files.writeString(description, Files.readString(description).replaceAll("\"checksum\".*", ""));
        assertContains(
                Product.finish(Product.brief(focalis.command("verify", "broken")))
                        .err(),
                ".tsv of hfo.stockwell");
    }

    @Test
    void aBatchGoesPastAFailureAndKeepsOnlyWhatIsTheSame() throws Exception {
        focalis.simulate("p.edf", "duration=4");
        Files.writeString(folder.resolve("patients.csv"), "Patient;Recording\nlost;absent.edf\nP 2;p.edf\n");
        List<String> command = List.of("batch", "patients.csv", "--analysis=hfo.ste", "--out=all", "--no-report");
        for (String status : List.of("finished", "kept", "failed")) {
            Product.Answer answer = Product.finish(Product.brief(focalis.command(
                    Stream.concat(command.stream(), Stream.of("--set=factor=" + (status.equals("failed") ? 4 : 5)))
                            .toArray())));
            assertEquals(2, answer.code(), answer.err());
            assertEquals(List.of("failed", status), focalis.column("all/batch.tsv", "status"));
        }
        assertContains(
                focalis.column("all/batch.tsv", "message").toString(), "no such file", "other inputs or settings");
        Files.writeString(folder.resolve("patients.csv"), "patient,recording\n../up,p.edf\n");
        focalis.refuse("cannot name a folder", command.toArray());
    }
}
