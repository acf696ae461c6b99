package org.focalis.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Result;
import org.focalis.core.result.Signature;
import org.focalis.core.result.Standard;

/** A finished result, opened again from its folder. Nothing in the folder is ever changed. */
public final class SavedResult implements AutoCloseable {
    private final Recording source;

    /** Each after those that it was made from, so the result itself is the last. */
    private final List<SavedPart> parts = new ArrayList<>();

    private final List<String> warnings = new ArrayList<>();

    private SavedResult(Catalog catalog, Path folder, Inputs inputs, String montage, Recording source) {
        this.source = source;
        Provenance provenance = provenance(folder);
        Scope scope =
                Scope.again(catalog, source, montage, provenance.selection(), tabledChannels(folder), inputs.scoring());
        String core = "org.focalis.core";
        String then = release(provenance.bundles().getOrDefault(core, ""));
        if (!then.equals(release(EquinoxRegistry.productVersions().getOrDefault(core, "")))) {
            warnings.add("Focalis " + then
                    + " made this result. Its figures, and all that follows a review, are this version's.");
        }
        for (String output : provenance.outputs()) {
            if (output.matches("\\w[\\w.-]*") && isResult(folder.resolve(output))) {
                parts.add(new SavedPart(
                        catalog, folder.resolve(output), scope, List.copyOf(parts), false, warnings::add));
                if (parts.getLast().isScreening()) {
                    scope = scope.without(parts.getLast().found().tables());
                }
            }
        }
        parts.add(new SavedPart(catalog, folder, scope, List.copyOf(parts), true, warnings::add));
    }

    private static Set<String> tabledChannels(Path folder) {
        SavedTables tables = new SavedTables(StoredTable.in(folder, true));
        return tables.schema(Standard.CHANNELS.name()).filter(schema -> schema.has(Standard.NAME)).stream()
                .flatMap(schema -> tables.rows(schema.name()).stream())
                .flatMap(row -> row.find(Standard.NAME).stream())
                .collect(Collectors.toSet());
    }

    static String release(String version) {
        return version.replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1");
    }

    public static boolean isResult(Path folder) {
        return Files.exists(folder.resolve(ResultFolder.PROVENANCE));
    }

    public static Provenance provenance(Path folder) {
        return Json.read(folder.resolve(ResultFolder.PROVENANCE), Provenance.class, Provenance.FORMAT_VERSION);
    }

    private static SavedInputs saved(Path folder) {
        if (!Files.exists(folder.resolve(SavedInputs.FILE))) {
            throw new InputException(
                    folder,
                    "it is a part of a result, or has lost its " + SavedInputs.FILE,
                    "Open the folder that holds the whole result");
        }
        return Json.read(folder.resolve(SavedInputs.FILE), SavedInputs.class, Provenance.FORMAT_VERSION);
    }

    /** The files of the run, at their old places or wherever they have moved together with the result. */
    public static Inputs inputs(Path folder) {
        return saved(folder).inputs(folder);
    }

    /** An id, or a table's path. */
    public static String montage(Path folder) {
        return saved(folder).montage(folder);
    }

    /** Reads every input whole, and refuses one that is not what the result was made from. */
    public static void verifyInputs(Catalog catalog, Path folder, Monitor monitor) {
        verifyInputs(catalog, folder, inputs(folder), monitor);
    }

    static void verifyInputs(Catalog catalog, Path folder, Inputs inputs, Monitor monitor) {
        Set<String> then = provenance(folder).inputs().stream()
                .map(Provenance.Input::sha256)
                .collect(Collectors.toSet());
        try (Recording recording = new Recordings(catalog).open(inputs)) {
            for (Path file : Stream.concat(recording.header().files().stream(), inputs.scoring().file().stream())
                    .toList()) {
                if (!then.contains(ProvenanceMaker.hash(file, monitor).sha256())) {
                    throw new InputException(
                            file,
                            "it has changed since the result in " + folder + " was made from it",
                            "Put the original back, or run the analysis again");
                }
            }
        }
    }

    /** A copy that finds its inputs from anywhere. It appears whole or not at all. */
    public static void copy(Catalog catalog, Path folder, Path target, UnaryOperator<Path> keep) {
        Inputs found = inputs(folder);
        Inputs inputs = new Inputs(
                found.files(),
                found.options(),
                found.implantation().map(keep),
                found.events().stream().map(keep).toList(),
                found.ignoreAnnotations(),
                new Inputs.Scoring(
                        found.scoring().file().map(keep),
                        found.scoring().offset(),
                        found.scoring().settings()));
        String montage = montage(folder);
        String kept = Files.isRegularFile(Path.of(montage)) && Path.of(montage).isAbsolute()
                ? keep.apply(Path.of(montage)).toString()
                : montage;
        Drafts.write(target, false, List.of(), draft -> {
            copyOutputs(folder, draft);
            Files.writeString(
                    draft.resolve(SavedInputs.FILE), Json.text(SavedInputs.of(inputs, target, catalog, kept)));
        });
    }

    private static void copyOutputs(Path folder, Path target) throws IOException {
        Files.createDirectories(target);
        for (String name : Stream.concat(provenance(folder).outputs().stream(), Stream.of(ResultFolder.PROVENANCE))
                .toList()) {
            Path entry = folder.resolve(name);
            if (name.matches("\\w[\\w.-]*") && Files.isRegularFile(entry)) {
                Files.copy(entry, target.resolve(name));
            } else if (name.matches("\\w[\\w.-]*") && isResult(entry)) {
                copyOutputs(entry, target.resolve(name));
            }
        }
    }

    /** @param recording where the recording's files are now; the caller has made sure that they are the same */
    public static SavedResult open(Catalog catalog, Path folder, List<Path> recording) {
        Inputs inputs = inputs(folder).withFiles(recording);
        Recording source = new Recordings(catalog).open(inputs);
        try {
            return new SavedResult(catalog, folder, inputs, montage(folder), source);
        } catch (RuntimeException e) {
            source.close();
            throw e instanceof InputException refusal ? refusal.about(folder) : e;
        }
    }

    List<SavedPart> parts() {
        return List.copyOf(parts);
    }

    /** As the analyses left it. */
    public Result found() {
        return parts.getLast().found().warning(warnings);
    }

    /** The analyses whose events can be reviewed, as they left them. */
    public List<Result> reviewable() {
        return parts.stream()
                .filter(SavedPart::canBeReviewed)
                .<Result>map(SavedPart::found)
                .toList();
    }

    /** The types that an analysis counts, to which a reviewer may move its events. */
    public List<String> eventTypes(String analysis) {
        return parts.stream()
                .filter(part -> part.id().equals(analysis))
                .flatMap(part -> part.eventTypes().stream())
                .toList();
    }

    /**
     * The result as if the analyses had found just the events that the review leaves.
     *
     * @param decisions by analysis
     * @param cautions what else its reader must know
     */
    public Result reviewed(
            Map<String, Map<EventKey, Decision>> decisions, Optional<Signature> signature, List<String> cautions) {
        List<String> all = new ArrayList<>(cautions);
        all.addAll(warnings);
        SequencedMap<String, FinishedResult> done = new LinkedHashMap<>();
        parts.forEach(part ->
                done.put(part.id(), part.reviewed(decisions.getOrDefault(part.id(), Map.of()), done, all::add)));
        return done.lastEntry().getValue().warning(all).signed(signature);
    }

    @Override
    public void close() {
        source.close();
    }
}
