package org.focalis.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Need;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.core.sleep.Hypnogram;

/**
 * What a request selects, resolved against its recording.
 *
 * @param recording in its montage, with the selected channels alone
 * @param times what is selected of the range, in order
 * @param notices the choices that were made for the user
 * @param detected the artefacts that each channel goes without, in order
 */
record Scope(
        Recording recording,
        String montage,
        Span range,
        List<Span> times,
        Optional<Hypnogram> hypnogram,
        List<Span> seizures,
        List<String> notices,
        List<String> warnings,
        Map<String, List<Span>> detected) {
    static Scope of(Catalog catalog, Recording recorded, Selection selection, Inputs.Scoring scoring) {
        if (recorded.header().channels().isEmpty()) {
            throw new InputException("it holds annotations but no signal", "Give the recording that it belongs to");
        }
        Montaged montaged = Montaged.of(catalog, recorded, selection.montage());
        Recording selected = Subset.of(montaged.recording(), ChannelChoice.of(montaged, selection.channels()));
        Header header = selected.header();
        List<String> warnings = new ArrayList<>(header.warnings());
        unseen(recorded.header(), header).ifPresent(warnings::add);
        Span range = new Times(header).range(selection.from(), selection.to(), warnings::add);
        List<String> notices = new ArrayList<>(List.of("Montage: " + montaged.choice() + ", "
                + Words.count(header.channels().size(), "channel") + "."));
        List<String> aside = montaged.recording().header().channels().stream()
                .filter(channel -> !header.channels().contains(channel))
                .map(Channel::name)
                .toList();
        if (selection.channels().isEmpty() && !aside.isEmpty()) {
            notices.add("Not analysed unless named with --channels: " + Words.list(aside) + ".");
        }
        List<Span> seizures = Seizures.find(header, selection.seizures(), selection.seizureWords(), notices::add);
        Optional<Hypnogram> hypnogram = new Hypnograms(catalog).aligned(header, scoring, notices::add, warnings::add);
        List<Span> inStages = TimeChoice.inStages(range, hypnogram, selection.stages());
        List<Span> staged =
                selection.artefacts() == Selection.Artefacts.KEEP || selection.artefacts() == Selection.Artefacts.AUTO
                        ? inStages
                        : TimeChoice.withoutArtefacts(inStages, header, warnings::add);
        List<Span> times = selection
                .intervals()
                .map(typed -> TimeChoice.intervals(typed, staged, header, seizures, warnings::add))
                .orElse(staged);
        if (selection.intervals().isPresent()) {
            notices.add("Intervals from "
                    + Words.list(times.stream()
                            .map(span -> Numbers.rounded(span.onset(), 3))
                            .toList()) + " s.");
        } else if (header.channels().stream()
                .allMatch(channel -> times.stream()
                        .allMatch(span -> channel.timeline().within(span).isEmpty()))) {
            throw new InputException("the chosen stages lie in gaps of the recording", "Choose other --stages");
        }
        Header withFiles = header.withFiles(
                Stream.concat(header.files().stream(), scoring.file().stream()).toList());
        return new Scope(
                Subset.relabelled(selected, withFiles),
                montaged.choice(),
                range,
                times,
                hypnogram,
                seizures,
                notices,
                warnings,
                Map.of());
    }

    /** A ranking that lacks the contacts under suspicion would seem to speak against them. */
    private static Optional<String> unseen(Header recorded, Header selected) {
        Set<String> seen = selected.channels().stream()
                .filter(channel -> channel.fault().isEmpty())
                .flatMap(channel -> channel.contacts().stream())
                .map(Contact::name)
                .collect(Collectors.toSet());
        List<String> unseen = recorded.channels().stream()
                .filter(channel -> channel.has(Contact.Mark.SEIZURE_ONSET) || channel.has(Contact.Mark.RESECTED))
                .filter(channel -> channel.contacts().stream().noneMatch(contact -> seen.contains(contact.name())))
                .map(channel -> channel.name()
                        + channel.fault().map(fault -> " (" + fault + ")").orElse(""))
                .toList();
        return Optional.of("Marked as onset zone or resected, but in no selected channel: " + Words.list(unseen) + ".")
                .filter(_ -> !unseen.isEmpty());
    }

    /**
     * What an earlier run selected. Its channels and times are taken as they were, not chosen again.
     *
     * @param tabled the names in its table of channels
     */
    static Scope again(
            Catalog catalog,
            Recording recorded,
            String montage,
            Provenance.Selection then,
            Set<String> tabled,
            Inputs.Scoring scoring) {
        Montaged montaged = Montaged.of(catalog, recorded, Optional.of(montage));
        List<String> names = montaged.recording().header().channels().stream()
                .map(Channel::name)
                .toList();
        if (!names.containsAll(then.channels())) {
            throw new InputException(
                    "its recording no longer has the channels that were analysed", "Run the analysis again");
        } else if (!Set.copyOf(then.channels())
                .containsAll(names.stream().filter(tabled::contains).toList())) {
            throw new InputException(
                    "its provenance lacks a channel of its tables, so it is damaged, or was edited",
                    "Restore it from a backup");
        }
        Recording selected = Subset.of(
                montaged.recording(),
                then.channels().stream().map(names::indexOf).toList());
        return new Scope(
                selected,
                montaged.choice(),
                new Span(then.from(), then.to()),
                then.times(),
                new Hypnograms(catalog).aligned(selected.header(), scoring, _ -> {}, _ -> {}),
                then.seizures(),
                List.of(),
                List.of(),
                Map.of());
    }

    /** Without the events of an artefact detector, each on its own channel. */
    Scope without(Tables artefacts) {
        Map<String, List<Span>> marks = new HashMap<>();
        Map<String, String> causes = new HashMap<>();
        artefacts.forEach(Standard.EVENTS.name(), row -> {
            marks.computeIfAbsent(row.get(Standard.CHANNEL), _ -> new ArrayList<>())
                    .add(new Span(row.get(Standard.ONSET), row.get(Standard.ONSET) + row.get(Standard.DURATION)));
            causes.merge(
                    row.get(Standard.CHANNEL),
                    row.get(Standard.TRIAL_TYPE),
                    (one, other) -> one.equals(other) ? one : "artefact");
        });
        Scope clean = new Scope(recording, montage, range, times, hypnogram, seizures, notices, warnings, marks);
        // A channel that has no time left gets the cause as its status.
        List<Channel> channels = new ArrayList<>(recording.header().channels());
        IntStream.range(0, channels.size())
                .filter(c -> !spans(c).isEmpty() && clean.spans(c).isEmpty())
                .forEach(c -> channels.set(
                        c,
                        channels.get(c)
                                .withFault(causes.getOrDefault(channels.get(c).name(), "artefact"))));
        return new Scope(
                Subset.relabelled(recording, recording.header().withChannels(channels)),
                montage,
                range,
                times,
                hypnogram,
                seizures,
                notices,
                warnings,
                marks);
    }

    /** The same channels at other times. */
    Scope during(List<Span> other, List<String> moreWarnings) {
        return new Scope(
                recording,
                montage,
                range,
                other,
                hypnogram,
                seizures,
                notices,
                Stream.concat(warnings.stream(), moreWarnings.stream()).toList(),
                detected);
    }

    double seconds(int index) {
        return spans(index).stream().mapToDouble(Span::duration).sum();
    }

    List<Span> spans(int index) {
        Channel channel = recording.header().channels().get(index);
        return channel.fault().isPresent()
                ? List.of()
                : Span.without(times, detected.getOrDefault(channel.name(), List.of())).stream()
                        .flatMap(span -> channel.timeline().within(span).stream())
                        .map(channel.timeline()::span)
                        .toList();
    }

    /** The cause and the remedy, if these inputs cannot meet the need. */
    Optional<InputException> lack(Need need) {
        double fastest = recording.header().channels().stream()
                .mapToDouble(Channel::rate)
                .max()
                .orElse(0);
        return Optional.ofNullable(
                switch (need) {
                    case Need.Rate rate
                    when fastest < rate.hertz() * (1 - 1e-9) ->
                        new InputException(
                                "the sampling rate of " + Numbers.rounded(fastest, 3) + " Hz is too low for "
                                        + rate.purpose(),
                                "Use a recording sampled at " + Numbers.exact(rate.hertz()) + " Hz or more");
                    case Need.Seizures _
                    when seizures.isEmpty() ->
                        new InputException(
                                "no seizure is marked",
                                "Give its onset with --seizure, or its annotation's word with --seizure-words");
                    case Need.Sleep _
                    when hypnogram.isEmpty() ->
                        new InputException("there are no sleep stages", "Give them with --hypnogram");
                    default -> null;
                });
    }

    void refuseIfLacking(List<Need> needs) {
        needs.stream().flatMap(need -> lack(need).stream()).findFirst().ifPresent(lack -> {
            throw lack;
        });
    }
}
