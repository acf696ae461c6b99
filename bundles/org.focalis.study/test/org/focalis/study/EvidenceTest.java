package org.focalis.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.focalis.core.result.Result;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.engine.Engine;
import org.focalis.engine.Inputs;
import org.focalis.engine.Outcome;
import org.focalis.engine.Request;
import org.focalis.engine.Selection;
import org.focalis.localisation.cohort.Cohort;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvidenceTest {
    @TempDir
    Path folder;

    private Request.Output output(String name) {
        return new Request.Output(folder.resolve(name), true, false);
    }

    private Outcome run(String analysis, String... seizureWords) {
        Selection selection = new Selection(
                Optional.empty(),
                List.of("C48-C49", "C58-C59"),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                List.of(),
                Optional.empty(),
                Selection.Artefacts.KEEP,
                List.of(seizureWords));
        Inputs inputs = new Inputs(List.of(SharedData.file("ictal/sample_ecog.edf")));
        return new Engine(Clinic.CATALOG)
                .run(new Request(analysis, inputs, selection, Map.of(), 0, 1, output("one")), Clinic.QUIET);
    }

    /** Both channels have fast activity at 110 Hz from 6.4 s on. Only the first has broad bursts, every 1.4 s from 11 s on. */
    @Test
    void realFastActivityIsNoMuscleAndNearASeizureNothingIs() {
        try (Outcome unmarked = run("quality.artefacts", "crisis")) {
            assertEquals(
                    "crisis", unmarked.result().provenance().selection().given().get("seizure_words"));
            List<Row> marks = unmarked.result().tables().rows("events");
            assertFalse(marks.isEmpty());
            for (Row mark : marks) {
                assertEquals("muscle C48-C49", mark.get(Standard.TRIAL_TYPE) + " " + mark.get(Standard.CHANNEL));
                assertTrue(mark.get(Standard.ONSET) > 10.5);
            }
        }
        try (Outcome marked = run("quality.artefacts")) {
            assertEquals(List.of(), marked.result().tables().rows("events"));
        }
    }

    @Test
    void aCohortOpensWithoutItsPatients() throws IOException {
        run("hfo.ste").close();
        Files.writeString(folder.resolve("contacts.csv"), "name,resected\nC48,yes\n");
        Path table = Files.writeString(folder.resolve("patients.csv"), "result,implantation\none,contacts.csv\n");
        assertFalse(Cohort.isResult(folder.resolve("one")));
        try (Outcome made = Cohort.of(table, 0).write(Clinic.CATALOG, output("cohort"), Clinic.QUIET)) {
            Files.move(folder.resolve("one"), folder.resolve("gone"));
            assertTrue(Cohort.isResult(made.folder()));
            Result opened = Cohort.open(made.folder());
            assertEquals(made.result().findings(), opened.findings());
            assertEquals(1, opened.figures().size());
            assertEquals(made.result().figures(), opened.figures());
        }
    }
}
