package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;

class CohortTest extends ProductTest {
    private void copy(Path result, Path target) throws IOException {
        Files.createDirectories(target);
        try (Stream<Path> files = Files.list(result)) {
            for (Path file : files.toList()) {
                Files.copy(file, target.resolve(file.getFileName()));
            }
        }
    }

    /** The outcomes are those of Fedele et al. 2017, whose HFO area was wholly resected in all 13 free patients and in 3 of the other 7. */
    @Test
    void theOutcomeTableHasThePublishedCountsAndExactIntervals() throws Exception {
        focalis.succeed(
                "run",
                "hfo.ste",
                focalis.simulate("p.edf", "hfo_rate=60", "spike_rate=0", "artefact_rate=0"),
                "--out",
                "one",
                "--no-report");
        List<String> area = focalis.table("one/channels.tsv").stream()
                .filter(row -> row.get("in_area").equals("true"))
                .map(row -> row.get("name"))
                .toList();
        Files.writeString(
                folder.resolve("whole.csv"),
                "name,resected\n" + area.stream().map(name -> name + ",yes\n").collect(Collectors.joining()));
        Files.writeString(
                folder.resolve("other.csv"),
                "name,resected\n" + (area.getFirst().startsWith("A'") ? "A1" : "A'1") + ",yes\n");
        StringBuilder table = new StringBuilder("Our patients\n\nPatient;Result folder;Implantation;ILAE;Group\n");
        int recurring = 0;
        for (Map<String, String> row :
                focalis.table(SharedData.file("hfo/ds003498/participants.tsv").toString())) {
            String id = row.get("\uFEFFparticipant_id");
            copy(folder.resolve("one"), folder.resolve("results").resolve(id));
            boolean whole = row.get("ilae").equals("1") || ++recurring <= 3;
            table.append(String.join(
                            ";",
                            id,
                            "results\\" + id,
                            whole ? "whole.csv" : "other.csv",
                            row.get("ilae"),
                            row.get("epilepsy"))
                    + "\r\n");
        }
        Files.writeString(folder.resolve("patients.csv"), table, StandardCharsets.UTF_16);
        assertContains(
                focalis.succeed("cohort", "patients.csv", "--out", "out").out(),
                "20 patients, 20 with an outcome and 13 free",
                "sensitivity 4 of 7 (18–90 %), specificity 13 of 13 (75–100 %), positive predictive value 4 of 4 (40–100 %), negative predictive value 13 of 16 (54–96 %), accuracy 17 of 20 (62–97 %)");
        assertEquals(List.of("all", "seizure-free", "ETE", "TLE"), focalis.column("out/aucs.tsv", "group"));
        assertContains(
                focalis.pdfText("out/report.pdf"), "AUC against the resected channels (simulated)", "sub-20 hfo.ste");

        Files.writeString(folder.resolve("lost.csv"), "result,engel\none,IA\nabsent,II\n");
        focalis.refuse("absent is no folder (line 3)", "cohort", "lost.csv", "--out", "lost");
        assertFalse(Files.exists(folder.resolve("lost")));
    }
}
