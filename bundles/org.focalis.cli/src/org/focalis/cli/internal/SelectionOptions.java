package org.focalis.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.focalis.engine.Selection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which channels and times a command takes. */
final class SelectionOptions {
    @Option(
            names = "--montage",
            paramLabel = "ID",
            order = 10,
            description =
                    "A montage from 'focalis list', or a table's file. Default: bipolar where the labels allow it, else as recorded; in export, as recorded.")
    private @Nullable String montage;

    @Option(
            names = "--channels",
            paramLabel = "NAME",
            split = ",",
            order = 11,
            description =
                    "Channels of that montage, with * and ? as wildcards: A1-A2,B*. Default: all intracranial ones; in export, all.")
    private List<String> channels = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "TIME",
            order = 12,
            description = "Start, in seconds or as a clock time (23:15:00, or 2024-05-30T23:15:00).")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "TIME", order = 13, description = "End, likewise.")
    private @Nullable String to;

    @Option(
            names = "--seizure",
            paramLabel = "ONSET[..END]",
            order = 14,
            description = "Mark a seizure; repeat it for more. Annotations count too.")
    private List<String> seizures = new ArrayList<>();

    @Option(
            names = "--seizure-words",
            paramLabel = "WORD",
            split = ",",
            order = 14,
            description =
                    "The words that make an annotation a seizure. Default: seizure, sz, ictal, crise, Anfall, EEG onset.")
    private List<String> seizureWords = new ArrayList<>();

    @Option(
            names = "--stages",
            paramLabel = "STAGE",
            split = ",",
            order = 15,
            description = "Only these sleep stages: W, N1, N2, N3, R or NREM.")
    private List<String> stages = new ArrayList<>();

    @Option(
            names = "--intervals",
            paramLabel = "NxSECONDS",
            order = 16,
            description = "Up to so many clean intervals, 3 hours or more from any seizure: 6x300.")
    private @Nullable String intervals;

    @Option(
            names = "--artefacts",
            paramLabel = "WHICH",
            order = 17,
            description =
                    "What to leave out: keep (nothing), marked (times that marks or annotations call artefacts) or detected (these and what quality.artefacts finds). Default: detected for localise and the sleep analyses, else keep.")
    private Selection.Artefacts artefacts = Selection.Artefacts.AUTO;

    Selection selection() {
        return new Selection(
                Optional.ofNullable(montage),
                channels,
                Optional.ofNullable(from),
                Optional.ofNullable(to),
                seizures,
                stages,
                Optional.ofNullable(intervals),
                artefacts,
                seizureWords);
    }
}
