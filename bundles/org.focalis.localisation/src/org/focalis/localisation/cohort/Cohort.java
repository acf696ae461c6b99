package org.focalis.localisation.cohort;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Column;
import org.focalis.core.result.Result;
import org.focalis.core.result.Tables;
import org.focalis.engine.SavedResult;
import org.focalis.engine.StoredResult;
import org.focalis.engine.Synthesis;

/** How the methods did on a table of patients. */
public final class Cohort {
    static final Column<String> PATIENT = Column.text("patient", "Patient");
    static final Column<String> GROUP = Column.text("group", "Group");
    static final Column<Long> PATIENTS = Column.whole("patient_count", "Patients");

    private static final String ID = "cohort";
    private static final Declaration DECLARATION = Declaration.of(
                    "Cohort",
                    "A channel counts as onset zone or resected if one of its contacts is. Each AUC is the chance that such a channel ranks above another of its patient."
                            + " The fingerprint is graded against the onset zone, or else the resection: every other channel that ranks as high as the lowest zone channel is a false positive. Its exponents are chosen among 1024 pairs, for each patient on the others alone."
                            + " In the outcome table, an area that is wholly resected predicts freedom from seizures (ILAE 1), and a recurrence is a positive; the intervals are exact (Clopper-Pearson, 95 %)."
                            + " One-sided binomial tests ask how often ψ is higher on the seizure side, and in how many seizures a measure sets the focal channels apart.")
            .citing("Grinenko et al. 2018, Brain 141:117", "Fedele et al. 2017, Sci Rep 7:13836");

    private Cohort() {}

    /** @throws InputException if the table, or a folder or file that it names, is wrong */
    public static Synthesis of(Path table, long seed) {
        List<String> warnings = new ArrayList<>();
        List<Patient> patients = PatientTable.read(table, warnings::add);
        List<StoredResult> results =
                patients.stream().flatMap(patient -> patient.results().stream()).toList();
        long simulated = results.stream()
                .filter(result -> result.provenance().simulated())
                .count();
        if (simulated > 0 && simulated < results.size()) {
            warnings.add("Simulated and real patients are mixed.");
        }
        List<Path> inputs = Stream.of(
                        Stream.of(table),
                        patients.stream().flatMap(patient -> patient.implantation().stream()),
                        patients.stream()
                                .flatMap(patient -> patient.tops().stream())
                                .map(StoredResult::file))
                .flatMap(Function.identity())
                .toList();
        return new Synthesis(ID, DECLARATION, new Statistics(patients, seed), inputs, simulated > 0, seed, warnings);
    }

    public static boolean isResult(Path folder) {
        return SavedResult.isResult(folder)
                && SavedResult.provenance(folder).analysis().equals(ID);
    }

    /** A finished folder, which needs none of the patients' results. */
    public static Result open(Path folder) {
        return Synthesis.open(folder, DECLARATION, new Statistics(List.of(), 0));
    }

    /** All, the seizure-free, and each of the table's own groups. A patient who is free vouches for the marked zone. */
    static SequencedMap<String, List<Patient>> groups(List<Patient> patients) {
        SequencedMap<String, List<Patient>> groups = new LinkedHashMap<>(Map.of("all", patients));
        groups.put(
                "seizure-free",
                patients.stream()
                        .filter(patient -> patient.free().orElse(false))
                        .toList());
        patients.stream()
                .filter(patient -> patient.group().isPresent())
                .collect(Collectors.groupingBy(
                        patient -> patient.group().orElseThrow(),
                        () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER),
                        Collectors.toList()))
                .forEach((name, members) -> groups.put(groups.containsKey(name) ? "group " + name : name, members));
        groups.values().removeIf(List::isEmpty);
        return groups;
    }

    private record Statistics(List<Patient> patients, long seed) implements Plan {
        @Override
        public List<Stage> stages() {
            return List.of();
        }

        @Override
        public void summarise(Tables tables, Summary summary) {
            summary.say(Words.count(patients.size(), "patient") + ", "
                    + patients.stream()
                            .filter(patient -> patient.free().isPresent())
                            .count() + " with an outcome and "
                    + patients.stream()
                            .filter(patient -> patient.free().orElse(false))
                            .count() + " free of seizures.");
            Aucs.write(patients, summary);
            Grading.write(patients, summary);
            OutcomeTable.write(patients, summary);
            SideCounts.write(patients, summary);
            SeizureContrasts.write(patients, seed, summary);
        }

        @Override
        public List<Figure> figures(Tables tables, Recording recording) {
            return Aucs.figures(tables);
        }
    }
}
