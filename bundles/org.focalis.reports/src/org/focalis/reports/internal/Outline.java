package org.focalis.reports.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import java.util.stream.Gatherers;
import java.util.stream.Stream;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Captions;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Run;
import org.focalis.core.result.Column;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Result;
import org.focalis.core.result.Review;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.reports.drawing.Condenser;

/** What a report says, in order: the finding first, then the evidence, then how it was made. */
final class Outline {
    private static final int TOP_CHANNELS = 10;
    private static final int MOST_COLUMNS = 10;
    private static final int MOST_ROWS = 100;
    private static final int MOST_CHANNELS = 1000;
    private static final int MOST_SENTENCES = 100;
    private static final int LONGEST_SENTENCE = 2000;
    /** As many as a file of event figures holds. */
    private static final int MOST_FIGURES = 200;

    private static final int MOST_FIGURES_OF_A_PART = 40;

    /** Of a consensus: the finding, what it rests on, and how it meets the clinical marks. */
    private static final int LEADING_SENTENCES = 3;

    private final List<Block> blocks = new ArrayList<>();

    private Outline() {}

    static String title(Result result) {
        return result.declaration().title() + (result.provenance().simulated() ? " (simulated data)" : "");
    }

    static List<Block> of(Result result) {
        Outline outline = new Outline();
        List<Figure> overview = overview(result);
        outline.blocks.add(new Block.Heading(1, title(result)));
        if (hasRecording(result)) {
            outline.recording(result);
        }
        outline.findings(result, overview);
        List<Row> channels = ranked(result);
        if (!channels.isEmpty()) {
            outline.blocks.add(new Block.Heading(
                    2,
                    channels.size() > TOP_CHANNELS
                            ? "The first " + TOP_CHANNELS + " of " + channels.size() + " channels"
                            : "Channels"));
            outline.tables(channels.subList(0, Math.min(TOP_CHANNELS, channels.size())));
        }
        outline.pictures(
                result.figures().stream()
                        .filter(figure -> !overview.contains(figure))
                        .toList(),
                MOST_FIGURES);
        for (Result part : result.parts()) {
            outline.blocks.add(new Block.Heading(2, name(part)));
            outline.blocks.add(new Block.Paragraph(String.join(" ", few(part.findings(), "result.json"))));
            outline.pictures(part.figures(), MOST_FIGURES_OF_A_PART);
        }
        if (!hasRecording(result)) {
            result.tables().schemas().forEach(schema -> outline.table(schema, result.tables()));
        }
        if (channels.size() > TOP_CHANNELS) {
            outline.blocks.add(new Block.Heading(
                    2,
                    channels.size() > MOST_CHANNELS
                            ? "The first " + MOST_CHANNELS + " of " + channels.size()
                                    + " channels; channels.tsv has all"
                            : "All channels"));
            outline.tables(channels.subList(0, Math.min(MOST_CHANNELS, channels.size())));
        }
        outline.blocks.add(new Block.Heading(2, "Methods and parameters"));
        Stream.concat(Stream.of(result), result.parts().stream()).forEach(outline::method);
        outline.origin(result.provenance());
        return outline.blocks;
    }

    /** A cohort has none, and shows its own tables instead of channels. */
    private static boolean hasRecording(Result result) {
        return !result.recording().header().channels().isEmpty();
    }

    private void table(Schema schema, Tables tables) {
        List<Row> rows = new ArrayList<>();
        LongAdder count = new LongAdder();
        tables.forEach(schema.name(), row -> {
            count.increment();
            if (rows.size() < MOST_ROWS) {
                rows.add(row);
            }
        });
        if (!rows.isEmpty()) {
            blocks.add(new Block.Heading(2, schema.name() + ".tsv"));
            if (count.sum() > MOST_ROWS) {
                blocks.add(new Block.Paragraph("Its " + count + " rows are in that file alone."));
            } else {
                tables(rows);
            }
        }
    }

    private void pictures(List<Figure> figures, int most) {
        figures.stream().limit(most).forEach(figure -> blocks.add(new Block.Picture(Condenser.of(figure))));
        if (figures.size() > most) {
            blocks.add(new Block.Paragraph(
                    "These are the first " + most + " of " + figures.size() + " figures. The desktop shows all."));
        }
    }

    /** @param file of the result, which has them all and whole */
    private static List<String> few(List<String> sentences, String file) {
        return Stream.concat(
                        sentences.stream()
                                .limit(MOST_SENTENCES)
                                .map(sentence -> sentence.length() > LONGEST_SENTENCE
                                        ? Words.wrapped(sentence.substring(0, LONGEST_SENTENCE), LONGEST_SENTENCE - 100)
                                                        .getFirst()
                                                + " … (" + file + " has the rest.)"
                                        : sentence),
                        Stream.of((sentences.size() - MOST_SENTENCES) + " more are in " + file + ".")
                                .filter(_ -> sentences.size() > MOST_SENTENCES))
                .toList();
    }

    private static String name(Result result) {
        return result.declaration().title() + " (" + result.provenance().analysis() + ")";
    }

    /** What a consensus shows on its first page: its heat map and its diagram of the contacts. */
    private static List<Figure> overview(Result result) {
        return result.declaration().needs().contains(new Need.AllEvidence())
                ? Stream.<Class<? extends Chart>>of(Chart.Panels.class, Chart.Implantation.class)
                        .flatMap(kind -> result.figures().stream()
                                .filter(figure -> kind.isInstance(figure.chart()))
                                .limit(1))
                        .toList()
                : List.of();
    }

    private void recording(Result result) {
        Provenance provenance = result.provenance();
        Header header = result.recording().header();
        List<String> rates = header.channels().stream()
                .map(channel -> Numbers.rounded(channel.rate(), 3))
                .distinct()
                .toList();
        List<String> files = header.runs().isEmpty()
                ? provenance.inputs().stream()
                        .limit(1)
                        .map(input -> fileName(input.path()))
                        .toList()
                : header.runs().stream().map(Run::name).toList();
        String from = Numbers.rounded(provenance.selection().from(), 3);
        String to = Numbers.rounded(provenance.selection().to(), 3);
        facts(List.of(
                List.of(
                        "Recording",
                        Words.list(files) + " (" + header.format() + ", " + Numbers.duration(header.duration()) + ", "
                                + Words.list(rates) + " Hz)"),
                List.of(
                        "Selection",
                        Words.count(header.channels().size(), "channel") + " in the montage "
                                + fileName(provenance.montage()) + ", from " + from + " to " + to + " s"
                                + Stream.of("stages", "intervals")
                                        .filter(provenance.selection().given()::containsKey)
                                        .map(option -> ", " + option + " "
                                                + provenance.selection().given().get(option))
                                        .collect(Collectors.joining())
                                + artefacts(provenance.selection().given().getOrDefault("artefacts", "")))));
    }

    private void findings(Result result, List<Figure> overview) {
        Provenance provenance = result.provenance();
        List<String> findings = few(result.findings(), "result.json");
        int leading = overview.isEmpty() ? findings.size() : Math.min(LEADING_SENTENCES, findings.size());
        List<String> first = new ArrayList<>(findings.subList(0, leading));
        if (!overview.isEmpty() && !provenance.warnings().isEmpty()) {
            first.add("Read this with the " + Words.count(provenance.warnings().size(), "warning")
                    + " after the figures.");
        }
        if (!first.isEmpty()) {
            blocks.add(new Block.Callout(Block.Tone.FINDING, first));
        }
        pictures(overview, MOST_FIGURES);
        if (leading < findings.size()) {
            blocks.add(new Block.Heading(2, "The lines of evidence"));
            findings.subList(leading, findings.size()).forEach(sentence -> blocks.add(new Block.Paragraph(sentence)));
        }
        if (hasRecording(result)) {
            review(result);
        }
        List<String> warnings = new ArrayList<>(few(provenance.warnings(), "provenance.json"));
        if (provenance.simulated()) {
            warnings.addFirst(
                    hasRecording(result)
                            ? "This recording is simulated. It shows no patient, and says nothing of how well the methods do on one."
                            : "Simulated patients say nothing of how well the methods do on real ones.");
        }
        if (!warnings.isEmpty()) {
            blocks.add(new Block.Heading(2, "Warnings"));
            blocks.add(new Block.Callout(Block.Tone.WARNING, warnings));
        }
    }

    private static String artefacts(String choice) {
        return choice.isEmpty()
                ? ""
                : ", without the marked " + (choice.equals("marked") ? "" : "and detected ") + "artefacts";
    }

    private void review(Result result) {
        List<Result> detectors = Stream.concat(Stream.of(result), result.parts().stream())
                .filter(part -> part.review().events() > 0)
                // A result that has events of its own took them from its parts, where they would count again.
                .filter(part -> part.equals(result)
                        || result.review().events() == 0
                        || part.review().reviewed() > 0)
                .toList();
        List<Review> reviews = detectors.stream().map(Result::review).toList();
        long events = reviews.stream().mapToLong(Review::events).sum();
        long reviewed = reviews.stream().mapToLong(Review::reviewed).sum();
        blocks.add(new Block.Heading(2, "Review"));
        if (reviewed > 0) {
            List<String> reviewers = reviews.stream()
                    .flatMap(review -> review.reviewers().stream())
                    .distinct()
                    .sorted()
                    .toList();
            blocks.add(new Block.Paragraph(Words.list(reviewers) + " reviewed " + reviewed + " of "
                    + Words.count(events, "event") + " ("
                    + (100 * reviewed < events ? "under 1" : Math.floorDiv(100 * reviewed, events))
                    + " %). All rates, areas and rankings here follow those decisions."
                    + (reviewed < events ? " The other events count as they were detected." : "")));
            blocks.add(new Block.Table(
                    List.of("Analysis", "Detected", "Accepted", "Rejected", "Reclassified", "Not reviewed"),
                    List.of(false, true, true, true, true, true),
                    detectors.stream()
                            .map(part -> {
                                Review review = part.review();
                                return new Block.Line(
                                        Stream.of(
                                                        part.provenance().analysis(),
                                                        review.events(),
                                                        review.accepted(),
                                                        review.rejected(),
                                                        review.reclassified(),
                                                        review.events() - review.reviewed())
                                                .map(String::valueOf)
                                                .toList(),
                                        false);
                            })
                            .toList()));
        }
        String unreviewed = reviewed == 0 && events > 0
                ? "No event has been reviewed; " + events + (events == 1 ? " was" : " were") + " detected. "
                : "";
        blocks.add(new Block.Paragraph(unreviewed
                + result.signature()
                        .map(signed -> "Signed by " + signed.name() + " on "
                                + signed.time().replace("T", " at ").replace("Z", " UTC") + ".")
                        .orElse("This report is not signed.")));
        result.signature().stream()
                .flatMap(signed -> signed.comment().lines())
                .filter(line -> !line.isBlank())
                .forEach(line -> blocks.add(new Block.Paragraph(line)));
    }

    /** Folders are left out, since they are often named after the patient. */
    private static String fileName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    private static List<Row> ranked(Result result) {
        return result.tables()
                .schema(Standard.CHANNELS.name())
                .map(schema -> Standard.byRank(result.tables().rows(schema.name())))
                .orElse(List.of());
    }

    /** A table too wide for a page is split, and each part repeats the rank and the name. */
    private void tables(List<Row> rows) {
        Schema schema = rows.getFirst().schema();
        List<Column<?>> keys = Stream.<Column<?>>of(Standard.RANK, Standard.NAME)
                .filter(schema::has)
                .toList();
        List<Column<?>> others = schema.columns().stream()
                .filter(column -> !keys.contains(column))
                .toList();
        int each = Math.ceilDiv(others.size(), Math.max(1, Math.ceilDiv(others.size(), MOST_COLUMNS + 1)));
        for (List<Column<?>> part :
                others.stream().gather(Gatherers.windowFixed(Math.max(1, each))).toList()) {
            List<Column<?>> columns =
                    Stream.concat(keys.stream(), part.stream()).toList();
            List<Block.Line> lines = rows.stream()
                    .map(row -> new Block.Line(
                            columns.stream()
                                    .map(column -> Captions.cell(row, column))
                                    .toList(),
                            schema.has(Standard.IN_AREA)
                                    && row.find(Standard.IN_AREA).orElse(false)))
                    .toList();
            blocks.add(new Block.Table(
                    columns.stream().map(Captions::heading).toList(),
                    columns.stream().map(Captions::isNumeric).toList(),
                    lines));
        }
    }

    private void method(Result result) {
        Declaration declaration = result.declaration();
        blocks.add(new Block.Heading(3, name(result)));
        blocks.add(new Block.Paragraph(declaration.method()
                + (declaration.citations().isEmpty()
                        ? ""
                        : " Published in: " + String.join("; ", declaration.citations()) + ".")));
        List<Block.Line> lines = new ArrayList<>();
        for (Parameter<?> parameter : declaration.parameters()) {
            String value = result.provenance().parameters().getOrDefault(parameter.name(), Row.MISSING);
            boolean changed = !value.equals(parameter.defaultText()) && !value.equals(Row.MISSING);
            String preset = parameter.defaultValue().isEmpty() ? "none" : parameter.defaultText();
            lines.add(new Block.Line(
                    List.of(
                            parameter.name(),
                            parameter.domain() instanceof Domain.InputFile && changed
                                    ? fileName(value)
                                    : value.equals(Row.MISSING) ? "not set" : (value + " " + parameter.unit()).strip(),
                            parameter.help() + (changed ? " The default is " + preset + "." : "")),
                    changed));
        }
        if (!lines.isEmpty()) {
            blocks.add(new Block.Table(List.of("Parameter", "Value", "Meaning"), List.of(false, false, false), lines));
        }
    }

    private void origin(Provenance provenance) {
        List<List<String>> facts = new ArrayList<>();
        provenance.inputs().stream()
                .limit(MOST_ROWS)
                .forEach(input -> facts.add(List.of(
                        "Input", fileName(input.path()) + ", " + input.size() + " bytes, SHA-256 " + input.sha256())));
        if (provenance.inputs().size() > MOST_ROWS) {
            facts.add(List.of("Input", (provenance.inputs().size() - MOST_ROWS) + " more are in provenance.json"));
        }
        provenance.selection().given().forEach((option, value) -> facts.add(List.of("Given " + option, value)));
        facts.add(List.of("Seed", String.valueOf(provenance.seed())));
        facts.add(List.of("Made", provenance.created()));
        provenance.bundles().entrySet().stream()
                .filter(bundle -> bundle.getKey().equals("org.focalis.core")
                        || !bundle.getKey().startsWith("org.focalis."))
                .forEach(bundle -> facts.add(List.of(
                        "Software", bundle.getKey().replace("org.focalis.core", "Focalis") + " " + bundle.getValue())));
        blocks.add(new Block.Heading(2, "Provenance"));
        facts(facts);
    }

    private void facts(List<List<String>> pairs) {
        blocks.add(new Block.Table(
                List.of(),
                List.of(false, false),
                pairs.stream().map(pair -> new Block.Line(pair, false)).toList()));
    }
}
