package org.focalis.engine;

import java.util.List;
import java.util.Optional;

/**
 * What to analyse, as the user typed it.
 *
 * @param montage an id or a table's file; empty for bipolar where the labels allow it, else as recorded
 * @param channels names or patterns in that montage; none for all brain channels
 * @param from seconds or a clock time
 * @param seizures each {@code ONSET} or {@code ONSET..END}
 * @param stages none for all time, scored or not
 * @param intervals such as {@code 6x300}
 */
public record Selection(
        Optional<String> montage,
        List<String> channels,
        Optional<String> from,
        Optional<String> to,
        List<String> seizures,
        List<String> stages,
        Optional<String> intervals,
        Artefacts artefacts) {

    /** Which artefacts are left out of the time. */
    public enum Artefacts {
        KEEP,
        MARKED
    }

    public static final Selection ALL = new Selection(
            Optional.empty(),
            List.of(),
            Optional.empty(),
            Optional.empty(),
            List.of(),
            List.of(),
            Optional.empty(),
            Artefacts.KEEP);

    public Selection {
        channels = List.copyOf(channels);
        seizures = List.copyOf(seizures);
        stages = List.copyOf(stages);
    }
}
