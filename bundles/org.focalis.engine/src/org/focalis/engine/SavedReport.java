package org.focalis.engine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Result;

/**
 * Writes the report of a finished result again.
 *
 * @param moved where the recording's files are now; empty if they are where they were
 * @param out one file, whose ending chooses the format; empty for every format, at the usual place
 */
public record SavedReport(Catalog catalog, Path folder, List<Path> moved, Optional<Path> out, boolean force) {
    public SavedReport {
        if (!SavedResult.isResult(folder)) {
            throw new InputException(
                    folder,
                    "it is no finished result",
                    "Give the folder of a run that has ended; a study has those under results");
        } else if (SavedResult.provenance(folder).selection().channels().isEmpty()) {
            throw new InputException(
                    folder,
                    "it is a result of many patients, whose report is made with its tables",
                    "Give its command again with --force");
        }
        out.ifPresent(target -> Exports.reportFormat(catalog, target));
    }

    /** Of a result as the analyses left it; the usual place is its folder. Gives what it wrote. */
    public List<Path> write(Monitor monitor) {
        Inputs then = SavedResult.inputs(folder);
        Inputs inputs = moved.isEmpty() ? then : then.withFiles(moved);
        for (Path file : inputs.files()) {
            if (moved.isEmpty() && !Files.exists(file)) {
                throw lost(file.toString());
            }
        }
        SavedResult.verifyInputs(catalog, folder, inputs, monitor);
        try (SavedResult saved = SavedResult.open(catalog, folder, inputs.files())) {
            Result result = saved.found();
            if (out.isPresent()) {
                return write(result, folder.resolve("report"), monitor);
            }
            List<Path> targets = targets(folder.resolve("report"));
            refuseIfALoss(result, targets);
            draw(result, targets, true, monitor);
            listAsOutputs(targets);
            return targets;
        }
    }

    /** @param stem the usual place, without an ending */
    public List<Path> write(Result result, Path stem, Monitor monitor) {
        return draw(result, out.map(List::of).orElseGet(() -> targets(stem)), force, monitor);
    }

    public InputException lost(String recording) {
        return new InputException(
                folder,
                "its recording " + recording + " is not where it was, and the figures are drawn from it",
                "Give its new place with --recording, or export the tables alone as .xlsx");
    }

    private List<Path> targets(Path stem) {
        return catalog.reports().stream()
                .map(format -> stem.resolveSibling(
                        stem.getFileName() + "." + format.instance().extension()))
                .toList();
    }

    private List<Path> draw(Result result, List<Path> targets, boolean replace, Monitor monitor) {
        Progress progress = new Progress(monitor, "Writing the report");
        Drafts.write(targets.getFirst(), replace, result.recording().header().files(), draft -> {
            for (Path target : targets) {
                progress.accept((double) targets.indexOf(target) / targets.size());
                try (OutputStream file =
                        new BufferedOutputStream(Files.newOutputStream(draft.resolveSibling(target.getFileName())))) {
                    Exports.reportFormat(catalog, target).write(result, file);
                }
            }
        });
        List<String> known = SavedResult.provenance(folder).warnings();
        result.provenance().warnings().stream()
                .filter(warning -> !known.contains(warning))
                .forEach(monitor::warning);
        return targets;
    }

    /** Unasked, only the result's own report is replaced, and only by one that says the same. */
    private void refuseIfALoss(Result result, List<Path> targets) {
        Provenance stored = SavedResult.provenance(folder);
        Optional<String> change = result.provenance().warnings().stream()
                .filter(warning -> !stored.warnings().contains(warning))
                .findFirst();
        for (Path target : targets) {
            boolean own = stored.outputs().contains(String.valueOf(target.getFileName()));
            if (!force && Files.exists(target) && (!own || change.isPresent())) {
                throw new InputException(
                        target,
                        own
                                ? "a new report would differ from it. "
                                        + change.orElseThrow().replaceFirst("\\.$", "")
                                : "it is no part of the result, and would be overwritten",
                        "Name another file with --out, or add --force to replace it");
            }
        }
    }

    /** After --no-report; a later run would else take the reports for the user's files. */
    private void listAsOutputs(List<Path> reports) {
        List<String> listed = SavedResult.provenance(folder).outputs();
        List<String> added = reports.stream()
                .map(report -> String.valueOf(report.getFileName()))
                .filter(name -> !listed.contains(name))
                .toList();
        if (!added.isEmpty()) {
            Path file = folder.resolve(ResultFolder.PROVENANCE);
            Drafts.write(file, true, List.of(), draft -> {
                JsonNode provenance = Json.read(file);
                added.forEach(((ArrayNode) provenance.path("outputs"))::add);
                Files.writeString(draft, Json.text(provenance));
            });
        }
    }
}
