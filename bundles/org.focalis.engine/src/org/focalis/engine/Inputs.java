package org.focalis.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.focalis.core.format.ReadOptions;

/**
 * A patient's files, and what the user says of them.
 *
 * @param files the recording, or several runs of it
 * @param events tables of marks, which join the recording's annotations
 * @param ignoreAnnotations whether those tables take the annotations' place instead
 */
public record Inputs(
        List<Path> files,
        ReadOptions options,
        Optional<Path> implantation,
        List<Path> events,
        boolean ignoreAnnotations,
        Scoring scoring) {
    /**
     * @param file empty to look for stages among the recording's annotations
     * @param offset seconds from the recording's start to the hypnogram's; it overrides the clocks
     * @param settings texts by the name of a hypnogram format's parameter
     */
    public record Scoring(Optional<Path> file, Optional<Double> offset, Map<String, String> settings) {
        public static final Scoring NONE = new Scoring(Optional.empty(), Optional.empty(), Map.of());
    }

    public Inputs {
        files = List.copyOf(files);
        events = List.copyOf(events);
    }

    public Inputs(List<Path> files) {
        this(files, ReadOptions.NONE, Optional.empty(), List.of(), false, Scoring.NONE);
    }

    public Inputs withOptions(ReadOptions value) {
        return new Inputs(files, value, implantation, events, ignoreAnnotations, scoring);
    }

    public Inputs withImplantation(Path table) {
        return new Inputs(files, options, Optional.of(table), events, ignoreAnnotations, scoring);
    }

    public Inputs withEvents(Path table) {
        return new Inputs(files, options, implantation, List.of(table), ignoreAnnotations, scoring);
    }

    public Inputs withScoring(Scoring value) {
        return new Inputs(files, options, implantation, events, ignoreAnnotations, value);
    }

    public Inputs withFiles(List<Path> value) {
        return new Inputs(value, options, implantation, events, ignoreAnnotations, scoring);
    }
}
