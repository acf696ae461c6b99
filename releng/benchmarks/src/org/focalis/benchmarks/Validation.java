package org.focalis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Localises simulated patients of varied strengths, with a focus and without, and sums them up with {@code cohort}. */
public final class Validation {
    /** The rules were worked out on lower seeds. */
    private static final int FIRST_SEED = 501;

    private static final int WITH_FOCUS = 20;
    private static final int WITHOUT = 9;

    private final String focalis;
    private final Path folder;

    private Validation(String focalis, Path folder) {
        this.focalis = focalis;
        this.folder = folder;
    }

    /** Takes the launcher and a folder to work in. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Validation validation = new Validation(arguments[0], Path.of(arguments[1]));
        validation.withFocus();
        validation.without();
    }

    private String run(List<String> words) throws IOException, InterruptedException {
        return Cost.of(
                        folder,
                        Map.of(),
                        Stream.concat(Stream.of(focalis), words.stream()).toList())
                .output();
    }

    /** Gives the finding's first sentence. */
    private String localise(int seed, List<String> settings) throws IOException, InterruptedException {
        Path file = folder.resolve(seed + ".edf");
        run(Stream.concat(
                        Stream.of("simulate", "--out=" + file, "--force", "--seed=" + seed),
                        Stream.concat(Stream.of("duration=600", "electrodes=3"), settings.stream())
                                .map(setting -> "--set=" + setting))
                .toList());
        String said = run(List.of(
                "localise",
                file.toString(),
                "--out=" + folder.resolve(String.valueOf(seed)),
                "--force",
                "--no-report"));
        Files.delete(file);
        String finding = said.lines().skip(1).findFirst().orElseThrow();
        System.out.println(seed + "\t" + String.join(" ", settings) + "\t" + finding);
        return finding;
    }

    /** Evenly in the logarithm. */
    private static String draw(String name, double low, double high, SplittableRandom random) {
        return String.format(Locale.ROOT, "%s=%.2f", name, low * Math.pow(high / low, random.nextDouble()));
    }

    private Set<String> channels(String table, Predicate<List<String>> test) throws IOException {
        return Files.readAllLines(folder.resolve(table)).stream()
                .map(line -> List.of(line.split("\t", -1)))
                .filter(test)
                .map(List::getFirst)
                .collect(Collectors.toSet());
    }

    /** Counts the patient once for each truth, other than the zone, that some of the channels have. */
    private void countRoles(int seed, String heading, Set<String> chosen, Map<String, Integer> counts)
            throws IOException {
        Files.readAllLines(folder.resolve(seed + ".truth.channels.tsv")).stream()
                .map(line -> line.split("\t", -1))
                .filter(cells -> chosen.contains(cells[0]) && !cells[1].equals("zone"))
                .map(cells -> heading + cells[1])
                .distinct()
                .forEach(role -> counts.merge(role, 1, Integer::sum));
    }

    private void withFocus() throws IOException, InterruptedException {
        SplittableRandom random = new SplittableRandom(FIRST_SEED);
        StringBuilder table = new StringBuilder("result\timplantation\n");
        Map<String, Integer> counts = new TreeMap<>();
        Map<String, Integer> strays = new TreeMap<>();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + WITH_FOCUS; seed++) {
            localise(
                    seed,
                    List.of(
                            "seizures=3",
                            draw("hfo_rate", 1, 12, random),
                            draw("hfo_size", 0.3, 1.5, random),
                            draw("rhythm", 15, 150, random),
                            draw("seizure_size", 0.1, 1.5, random)));
            table.append(seed + "\t" + seed + ".truth.implantation.tsv\n");
            Set<String> zone =
                    channels(seed + ".truth.channels.tsv", cells -> cells.get(1).equals("zone"));
            Set<String> named =
                    channels(seed + "/channels.tsv", cells -> cells.get(5).equals("true"));
            String verdict = named.isEmpty()
                    ? "no clear focus"
                    : named.equals(zone)
                            ? "the zone"
                            : zone.containsAll(named)
                                    ? "a part of the zone"
                                    : Collections.disjoint(zone, named)
                                            ? "other channels alone"
                                            : "zone and other channels";
            counts.merge(verdict, 1, Integer::sum);
            countRoles(seed, "named: ", named, strays);
            countRoles(
                    seed,
                    "first: ",
                    channels(seed + "/channels.tsv", cells -> cells.get(4).equals("1")),
                    strays);
        }
        System.out.println("Named: " + counts);
        System.out.println("Patients with a channel outside the zone that is " + strays);
        System.out.println(run(List.of(
                "cohort",
                Files.writeString(folder.resolve("patients.tsv"), table).toString(),
                "--out=" + folder.resolve("cohort"),
                "--force")));
    }

    /** In turn: no seizure, seizures that start everywhere at once, and such seizures with late spikes alone. All have spikes and artefacts. */
    private void without() throws IOException, InterruptedException {
        List<String> kinds = List.of("seizures=0 duration=300", "seizures=3", "seizures=3 seizure_size=0");
        int unnamed = 0;
        for (int i = 0; i < WITHOUT; i++) {
            unnamed += localise(
                                    FIRST_SEED + WITH_FOCUS + i,
                                    List.of(("hfo_rate=0 " + kinds.get(i % kinds.size())).split(" ", 0)))
                            .startsWith("No clear focus")
                    ? 1
                    : 0;
        }
        System.out.println("No clear focus in " + unnamed + " of " + WITHOUT + " patients without one.");
    }
}
