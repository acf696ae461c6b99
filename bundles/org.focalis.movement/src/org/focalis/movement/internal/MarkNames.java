package org.focalis.movement.internal;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;

/** Gives marks their meaning: by the user's mapping, or else by their own words. */
final class MarkNames {
    static final Parameter<String> MAPPING = Parameter.of(
            "marks",
            new Domain.Text(),
            "What the marks' names mean, such as T0=rest,T1=left fist,T2=right fist. Default: names such as 'left hand' and 'rest' speak for themselves.");

    private static final String EXAMPLE = "--set marks=\"NAME=left hand,NAME=right hand,NAME=rest\"";
    /** A name is taken unasked only if it has no other word, or 'left temporal spike' would pass for a task. */
    private static final Pattern BODY = Pattern.compile(
            "(hand|fist|finger|thumb|wrist|elbow|arm|forearm|shoulder|bicep|tricep|deltoid|flexor|extensor|leg|knee|ankle|toe|limb|quadricep|grip|grasp)s?"
                    + "|foot|feet|tibialis|tongue|tap|tapping|flexion|extension|simple|complex");

    private static final Set<String> FILLERS =
            Set.of("movement", "move", "task", "sleep", "nocturnal", "onset", "start");
    private static final Set<String> ENDS = Set.of("end", "offset", "stop");
    private static final Pattern IN_SEIZURE =
            Pattern.compile("(seizure|ictal|sz) (movement|motor)( onset)?|motor onset");
    /** Free text may name the patient, and a refusal may reach a report. A task's name repeats. */
    private static final int LEAST_REPEATS = 3;

    private final Map<String, Meaning> mapped = new LinkedHashMap<>();
    private final Map<String, Long> found;
    private final Purpose purpose;

    /** Decides which names speak for themselves. */
    enum Purpose {
        TASKS,
        /** For an analysis that may run unasked, where a bare 'movement' is more likely an artefact. */
        SIDED_TASKS,
        SLEEP
    }

    MarkNames(Optional<String> mapping, List<Annotation> annotations, Purpose purpose) {
        this.purpose = purpose;
        this.found = annotations.stream()
                .collect(Collectors.groupingBy(mark -> mark.text().strip(), TreeMap::new, Collectors.counting()));
        String text = mapping.orElse("");
        Arrays.stream(text.split(text.contains(";") ? ";" : ",", 0))
                .filter(entry -> !entry.isBlank())
                .forEach(this::map);
    }

    /** In lower case, with single spaces. */
    static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .strip()
                .replaceAll("\\s+", " ")
                .toLowerCase(Locale.ROOT);
    }

    static List<String> words(String text) {
        return Arrays.stream(plain(text).split("[^\\p{L}\\p{N}]+", 0))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    static boolean isBodyWord(String word) {
        return BODY.matcher(word).matches();
    }

    private void map(String entry) {
        int sign = entry.lastIndexOf('=');
        String name = plain(entry.substring(0, Math.max(0, sign)));
        List<String> words = words(entry.substring(sign + 1));
        if (name.isEmpty() || words.isEmpty()) {
            throw new InputException(
                    Words.quoted(entry) + " in the parameter marks is not NAME=MEANING; " + namesFound(1),
                    "Write " + EXAMPLE);
        }
        List<String> names = found.keySet().stream()
                .map(MarkNames::plain)
                .filter(one ->
                        name.endsWith("*") ? one.startsWith(name.substring(0, name.length() - 1)) : one.equals(name))
                .distinct()
                .toList();
        if (names.isEmpty()) {
            throw new InputException(
                    "no mark is named " + Words.quoted(entry.substring(0, sign)) + "; " + namesFound(1),
                    "Use those names in the parameter marks, with ; between the entries if a name has a comma");
        }
        Meaning meaning = switch (String.join(" ", words)) {
            case "rest", "baseline" -> Meaning.Role.REST;
            case "end", "offset" -> Meaning.Role.END;
            case "seizure" -> Meaning.Role.SEIZURE;
            case "ignore" -> Meaning.Role.IGNORE;
            default -> Meaning.Movement.of(words);
        };
        for (String one : names) {
            Meaning earlier = mapped.put(one, meaning);
            if (earlier != null && !earlier.equals(meaning)) {
                throw new InputException(
                        "the parameter marks gives " + Words.quoted(one) + " two meanings", "Keep one");
            }
        }
    }

    Meaning of(String name) {
        Meaning given = mapped.get(plain(name));
        if (given != null) {
            return given;
        }
        Meaning own = ownMeaning(words(name));
        // Whoever names some movements means those alone.
        return own instanceof Meaning.Movement && mapped.values().stream().anyMatch(Meaning.Movement.class::isInstance)
                ? Meaning.Role.OTHER
                : own;
    }

    private Meaning ownMeaning(List<String> words) {
        if (words.equals(List.of("rest"))) {
            return Meaning.Role.REST;
        } else if (IN_SEIZURE.matcher(String.join(" ", words)).matches()) {
            return Meaning.Role.SEIZURE;
        }
        List<String> telling = words.stream()
                .filter(word -> !FILLERS.contains(word) && !ENDS.contains(word))
                .toList();
        Meaning.Movement movement = Meaning.Movement.of(telling);
        boolean moves = words.contains(Meaning.Movement.ANY) || words.stream().anyMatch(MarkNames::isBodyWord);
        boolean asleep = words.contains("sleep") || words.contains("nocturnal");
        boolean suits = purpose == Purpose.SLEEP
                ? !words.contains("task") && !words.contains("simple") && !words.contains("complex")
                : !asleep && (purpose == Purpose.TASKS || movement.side() != Side.UNKNOWN);
        if (!moves || !suits || !telling.stream().allMatch(word -> isBodyWord(word) || Side.of(word) != Side.UNKNOWN)) {
            return Meaning.Role.OTHER;
        }
        return words.stream().anyMatch(ENDS::contains) ? Meaning.Role.END : movement;
    }

    private String namesFound(int leastRepeats) {
        List<String> names = found.entrySet().stream()
                .filter(entry -> entry.getValue() >= leastRepeats)
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(entry -> Words.quoted(entry.getKey()) + " (" + entry.getValue() + ")")
                .toList();
        return found.isEmpty()
                ? "there are no marks"
                : names.isEmpty()
                        ? "no name occurs " + leastRepeats + " times"
                        : "the names found are " + Words.list(names);
    }

    InputException noMovement() {
        return new InputException(
                "no " + (purpose == Purpose.SLEEP ? "sleep movement" : "motor task") + " is marked; "
                        + namesFound(mapped.isEmpty() ? LEAST_REPEATS : 1),
                found.isEmpty()
                        ? "Give movement marks with --events, or let movement.onsets propose them from EMG"
                        : "Say what the names mean with " + EXAMPLE + ", or give movement marks with --events");
    }
}
