package org.focalis.engine;

import java.util.List;
import java.util.Optional;
import org.focalis.core.analysis.Need;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Header;
import org.focalis.core.result.Provenance;

/**
 * What to analyse, as the user typed it.
 *
 * @param montage an id or a table's file; empty for bipolar where the labels allow it, else as recorded
 * @param channels names or patterns in that montage; none for all brain channels
 * @param from seconds or a clock time
 * @param seizures each {@code ONSET} or {@code ONSET..END}
 * @param stages none for all time, scored or not
 * @param intervals such as {@code 6x300}
 * @param seizureWords what makes an annotation a seizure; none for {@link Seizures#USUAL_WORDS}
 */
public record Selection(
        Optional<String> montage,
        List<String> channels,
        Optional<String> from,
        Optional<String> to,
        List<String> seizures,
        List<String> stages,
        Optional<String> intervals,
        Artefacts artefacts,
        List<String> seizureWords) {

    /** Which artefacts are left out of the time. */
    public enum Artefacts {
        /** Those that are detected or marked if the analysis needs clean time, else none. */
        AUTO,
        KEEP,
        MARKED,
        /** The marked ones too. */
        DETECTED
    }

    public static final Selection ALL = new Selection(
            Optional.empty(),
            List.of(),
            Optional.empty(),
            Optional.empty(),
            List.of(),
            List.of(),
            Optional.empty(),
            Artefacts.AUTO);

    public Selection {
        channels = List.copyOf(channels);
        seizures = List.copyOf(seizures);
        stages = List.copyOf(stages);
        seizureWords = seizureWords.stream()
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** With the usual words for seizures. */
    public Selection(
            Optional<String> montage,
            List<String> channels,
            Optional<String> from,
            Optional<String> to,
            List<String> seizures,
            List<String> stages,
            Optional<String> intervals,
            Artefacts artefacts) {
        this(montage, channels, from, to, seizures, stages, intervals, artefacts, List.of());
    }

    /** With what was left open decided by an analysis's needs. */
    public Selection suiting(List<Need> needs, Header recorded) {
        boolean wires = needs.contains(new Need.MicroWires())
                && recorded.channels().stream()
                                .filter(channel -> channel.kind() == ChannelKind.MICRO
                                        && channel.contacts().size() == 1
                                        && channel.fault().isEmpty())
                                .count()
                        > 1;
        Artefacts usual = needs.contains(new Need.Clean()) ? Artefacts.DETECTED : Artefacts.KEEP;
        return new Selection(
                montage.or(() -> Optional.of("mixed").filter(_ -> wires)),
                channels,
                from,
                to,
                seizures,
                stages,
                intervals,
                artefacts == Artefacts.AUTO ? usual : artefacts,
                seizureWords);
    }

    public Selection withSeizureWords(List<String> words) {
        return new Selection(montage, channels, from, to, seizures, stages, intervals, artefacts, words);
    }

    /** Those that a finished run was given. */
    public static List<String> seizureWordsOf(Provenance run) {
        return Optional.ofNullable(run.selection().given().get(ProvenanceMaker.SEIZURE_WORDS))
                .map(text -> List.of(text.split(",", 0)))
                .orElse(List.of());
    }
}
