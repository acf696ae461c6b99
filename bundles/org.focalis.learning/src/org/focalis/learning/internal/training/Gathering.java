package org.focalis.learning.internal.training;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.learning.internal.events.Event;
import org.focalis.learning.internal.events.Extractor;
import org.focalis.learning.internal.events.FeatureSource;
import org.focalis.learning.internal.events.Measured;
import org.focalis.learning.internal.events.Origin;

/** Reads the inputs of a training, labels their events, and refuses what cannot be learnt from. */
final class Gathering {
    static final int LEAST_OF_A_CLASS = 20;

    /** Names that differ in letter case or in how accents are encoded are one. */
    static final Comparator<String> ALIKE = Comparator.comparing(
            name -> Normalizer.normalize(name, Normalizer.Form.NFKC), String.CASE_INSENSITIVE_ORDER);

    private static final int ENOUGH_OF_A_CLASS = 100;
    private static final int MOST_EVENTS = 2_000_000;

    private final Options options;
    private final Consumer<String> warn;
    private final List<Path> files = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();

    private final Map<String, String> spellings = new TreeMap<>(ALIKE);

    private record Entry(String patient, Path table, Measured measured) {
        Event event() {
            return measured.event();
        }
    }

    /** The same for two rows of one waveform. */
    private record Fingerprint(Event.Place place, int features) {}

    Gathering(Options options, Consumer<String> warn) {
        this.options = options;
        this.warn = warn;
    }

    /**
     * @param unnamed the patient of the rows that name none
     * @return whether there were such rows
     */
    boolean add(Path table, Optional<String> named, String unnamed) {
        FeatureSource source = FeatureSource.read(table);
        files.addAll(source.files());
        source.events()
                .forEach(row -> entries.add(new Entry(
                        spellings.computeIfAbsent(named.or(row::patient).orElse(unnamed), first -> first),
                        table,
                        row.measured())));
        if (entries.size() > MOST_EVENTS) {
            throw new InputException(table, "with it there are more than 2 million events, the limit", "Give fewer");
        } else if (source.events().isEmpty()) {
            warn.accept("There are no events of " + named.orElse(unnamed) + ".");
        }
        return named.isEmpty()
                && source.events().stream().anyMatch(row -> row.patient().isEmpty());
    }

    Cohort cohort() {
        List<Entry> typed = ofType();
        List<Entry> measured =
                kept(typed, entry -> Extractor.hasWaveform(entry.measured.features()), "without features");
        Labels labels = Labels.chosen(
                options.get(Options.LABELS), measured.stream().map(Entry::event).toList());
        List<Entry> used = once(
                kept(
                        measured,
                        entry -> labels.of(entry.event()).isPresent(),
                        (labels == Labels.REVIEW ? "" : "rejected or ") + "without a label from " + labels.id()),
                labels);
        Map<String, Integer> patients = new LinkedHashMap<>();
        Map<List<String>, Integer> channels = new HashMap<>();
        boolean[] positive = new boolean[used.size()];
        IntStream.range(0, positive.length)
                .forEach(i -> positive[i] = labels.of(used.get(i).event()).orElseThrow());
        int[] patient = used.stream()
                .mapToInt(entry -> patients.computeIfAbsent(entry.patient, _ -> patients.size()))
                .toArray();
        int[] channel = used.stream()
                .mapToInt(entry -> channels.computeIfAbsent(
                        List.of(entry.patient, entry.event().channel()), _ -> channels.size()))
                .toArray();
        Cohort cohort = new Cohort(
                List.copyOf(patients.keySet()),
                used.stream().map(Entry::measured).toList(),
                patient,
                channel,
                positive,
                labels,
                files.stream().distinct().toList());
        checkClasses(cohort);
        checkOrigins(cohort);
        return cohort;
    }

    private List<Entry> ofType() {
        List<Entry> hfos = kept(entries, entry -> !entry.event().isNoHfo(), "marked as artefacts, spikes or seizures");
        List<Entry> typed = hfos.stream()
                .filter(entry -> options.type().equals(Event.ANY_TYPE)
                        || entry.event().type().equals(options.type()))
                .toList();
        if (hfos.isEmpty()) {
            throw new InputException(
                    "there are no HFOs to learn from", "Give results of hfo.features that hold events");
        } else if (typed.isEmpty()) {
            throw new InputException(
                    "no event is of the type " + Words.quoted(options.type()),
                    "Set type to one of "
                            + Words.list(hfos.stream()
                                    .map(entry -> entry.event().type())
                                    .distinct()
                                    .toList()));
        }
        return typed;
    }

    private List<Entry> kept(List<Entry> from, Predicate<Entry> test, String others) {
        Map<Boolean, List<Entry>> parts = from.stream().collect(Collectors.partitioningBy(test));
        List<Entry> lost = parts.getOrDefault(false, List.of());
        if (!lost.isEmpty()) {
            warn.accept("Left out: " + Words.count(lost.size(), "event") + " " + others + ", of "
                    + Words.list(lost.stream().map(Entry::patient).distinct().toList()) + ".");
        }
        return parts.getOrDefault(true, List.of());
    }

    /** A waveform on both sides of a split would flatter the validation. A FRandR repeats its ripple, whose label stands. */
    private List<Entry> once(List<Entry> labelled, Labels labels) {
        Map<Fingerprint, Entry> first = new LinkedHashMap<>();
        for (Entry entry : labelled) {
            first.merge(
                    new Fingerprint(entry.event().place(), Arrays.hashCode(entry.measured.features())),
                    entry,
                    (known, again) -> {
                        String event =
                                "the event at " + Numbers.exact(again.event().onset()) + " s on "
                                        + again.event().channel();
                        if (!known.patient.equals(again.patient)) {
                            throw new InputException(
                                    again.table,
                                    event + " is in both " + known.patient + " and " + again.patient
                                            + ", so they are one recording",
                                    "Give each recording once");
                        } else if (known.event().type().equals(again.event().type())
                                && !labels.of(known.event()).equals(labels.of(again.event()))) {
                            throw new InputException(
                                    again.table, event + " is given twice, with different labels", "Remove one");
                        }
                        return known.event().type().equals(Event.FRANDR) ? again : known;
                    });
        }
        return List.copyOf(first.values());
    }

    private void checkClasses(Cohort cohort) {
        int smaller = cohort.smallerClass(cohort.all());
        int positives = cohort.ofClass(cohort.all(), true).length;
        String sizes = positives + " of " + Words.count(cohort.events().size(), "event") + " are positive (labels: "
                + cohort.labels().id() + ")";
        if (smaller == 0) {
            throw new InputException(
                    "there is only one class: " + sizes,
                    "Add events of the other class, or choose other labels with --set labels=");
        } else if (smaller < LEAST_OF_A_CLASS) {
            throw new InputException(
                    "there are too few events: " + sizes,
                    "Give at least " + LEAST_OF_A_CLASS + " of each class, from more time or more patients");
        } else if (smaller < ENOUGH_OF_A_CLASS) {
            warn.accept("The smaller class has only " + smaller + " events, so every figure is uncertain.");
        }
    }

    private void checkOrigins(Cohort cohort) {
        List<String> bands =
                cohort.distinct(origin -> Numbers.exact(origin.band().lowHz()) + " to "
                        + Numbers.exact(origin.band().highHz()) + " Hz");
        if (bands.size() > 1) {
            throw new InputException(
                    "the features were measured in different bands, " + Words.list(bands),
                    "Run hfo.features with the same low and high for all");
        }
        BiConsumer<String, List<String>> mixed = (what, kinds) -> {
            if (kinds.size() > 1) {
                warn.accept("The events differ in their " + what + " (" + Words.list(kinds)
                        + "), which the model may learn instead of the tissue.");
            }
        };
        mixed.accept("detector", cohort.distinct(Origin::detector));
        mixed.accept("sampling rate", cohort.distinct(origin -> origin.wholeRate() + " Hz"));
        mixed.accept("derivation", cohort.distinct(Origin::derivation));
        mixed.accept("source", cohort.distinct(origin -> origin.simulated() ? "simulated" : "recorded"));
    }
}
