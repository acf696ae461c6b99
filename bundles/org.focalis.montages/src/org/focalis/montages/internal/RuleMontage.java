package org.focalis.montages.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.montage.Montage;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;

/** A montage that follows from the channels' kinds and contacts. */
abstract class RuleMontage implements Montage {
    private final String title;
    private final String needs;

    /** @param needs completes "it needs ..." */
    RuleMontage(String title, String needs) {
        this.title = title;
        this.needs = needs;
    }

    abstract List<Derivation> derive(Header recorded, List<String> warnings);

    @Override
    public String title() {
        return title;
    }

    @Override
    public Recording apply(Recording recorded, Optional<Path> table) {
        List<String> warnings = new ArrayList<>();
        List<Derivation> derivations = derive(recorded.header(), warnings);
        return new DerivedRecording(
                recorded,
                derivations,
                warnings,
                () -> new InputException(
                        "the montage gives no channel, because it needs " + needs,
                        "Describe the contacts with --implantation, or use --montage recorded"));
    }

    /** Each member against the mean of the sound channels of the reference that were sampled as it was. */
    static List<Derivation> againstMean(Header recorded, Collection<Integer> members, Collection<Integer> reference) {
        List<Channel> channels = recorded.channels();
        Map<Timeline, List<Integer>> sound = reference.stream()
                .filter(i -> channels.get(i).fault().isEmpty())
                .collect(Collectors.groupingBy(i -> channels.get(i).timeline(), Collectors.toUnmodifiableList()));
        List<Derivation> derivations = new ArrayList<>();
        for (int member : members) {
            List<Integer> mean = sound.getOrDefault(channels.get(member).timeline(), List.of());
            if (!Faults.isExcluded(channels.get(member)) && !mean.isEmpty() && !mean.equals(List.of(member))) {
                derivations.add(Derivation.referenced(recorded, member, mean));
            }
        }
        return derivations;
    }

    static List<Derivation> againstOwnElectrode(Header recorded, ChannelKind kind, List<String> warnings) {
        return Electrode.of(recorded, kind, warnings).stream()
                .flatMap(electrode ->
                        againstMean(
                                recorded,
                                electrode.channels().values(),
                                electrode.channels().values())
                                .stream())
                .toList();
    }

    static List<Integer> indices(Header recorded, Predicate<Channel> test) {
        return IntStream.range(0, recorded.channels().size())
                .filter(i -> test.test(recorded.channels().get(i)))
                .boxed()
                .toList();
    }
}
