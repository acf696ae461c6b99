package org.focalis.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Companions;
import org.focalis.core.io.FileProblems;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Header;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.SleepStage;
import org.focalis.engine.EventTable;
import org.focalis.engine.Folders;
import org.focalis.engine.Inputs;
import org.focalis.engine.TableFile;
import org.focalis.montages.Contacts;
import org.focalis.montages.ImplantationTable;
import org.jspecify.annotations.Nullable;

/**
 * The study's notes as the tables that analyses read. A table is named after its content and never changed, so an old
 * result and a copied command still find what they were given.
 */
public final class StudyTables {
    private static final int MOST_BYTES = Limits.TEXT_MEGABYTES * 1_000_000;
    private static final Column<Double> SECONDS = Column.real(EventTable.SECONDS, "Onset", "s");
    private static final Column<Double> LENGTH = Column.real("duration", "Duration", "s");
    private static final Schema MARKS = Schema.of("marks", SECONDS, LENGTH, Standard.TRIAL_TYPE);
    private static final Schema HYPNOGRAM = Schema.of("hypnogram", Standard.ONSET, Standard.DURATION, Standard.STAGE);
    public static final Schema IMPLANTATION = new Schema(
            "implantation",
            Stream.concat(
                            Stream.of(Standard.NAME),
                            ImplantationTable.FIELDS.stream()
                                    .<Column<?>>map(field -> Column.text(field.name(), field.title())))
                    .toList());

    private final Path folder;
    private final boolean writable;
    private @Nullable Path scratch;

    StudyTables(Path folder, boolean writable) {
        this.folder = folder;
        this.writable = writable;
    }

    /** The plain names of all that an implantation table could describe in the recording, in its order. */
    public static SequencedSet<String> contacts(Header labelled) {
        return labelled.channels().stream()
                .flatMap(channel -> channel.contacts().isEmpty()
                        ? Stream.of(Contacts.plainName(channel.name()))
                        : channel.contacts().stream().map(Contact::name))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public static Row row(String contact, Map<String, String> cells) {
        return new Row(
                IMPLANTATION,
                Stream.concat(
                                Stream.of(contact),
                                ImplantationTable.FIELDS.stream()
                                        .map(field -> cells.getOrDefault(field.name(), Row.MISSING)))
                        .toList());
    }

    /** With all that the study says of the recording. */
    public Inputs inputs(Study.Found found, Notes notes) {
        Markup markup = notes.of(found.source().id());
        Header header = found.joined().header();
        boolean replaced = !markup.dismissed().isEmpty();
        List<Mark> marks = replaced ? markup.all(header) : markup.marks();
        List<Path> events = marks.isEmpty()
                ? List.of()
                : List.of(keep(
                        MARKS,
                        marks.stream()
                                .map(Mark::annotation)
                                .map(mark -> MARKS.row()
                                        .with(SECONDS, mark.onset())
                                        .with(LENGTH, mark.duration())
                                        .with(Standard.TRIAL_TYPE, Words.printable(mark.text())))));
        return new Inputs(
                found.files(),
                found.source().reading().options(),
                implantation(header, notes),
                events,
                replaced,
                scoring(markup));
    }

    public Inputs.Scoring scoring(Markup markup) {
        return markup.hypnogram().isEmpty()
                ? Inputs.Scoring.NONE
                : new Inputs.Scoring(Optional.of(folder.resolve(markup.hypnogram())), Optional.empty(), Map.of());
    }

    /** Of the contacts that this recording has. */
    public Optional<Path> implantation(Header joined, Notes notes) {
        Set<String> present = contacts(Contacts.identify(joined, Optional.empty()));
        joined.channels().forEach(channel -> present.add(Contacts.plainName(channel.name())));
        List<Row> rows = notes.implantation().entrySet().stream()
                .filter(entry -> present.contains(entry.getKey()))
                .map(entry -> row(entry.getKey(), entry.getValue()))
                .toList();
        return rows.isEmpty() ? Optional.empty() : Optional.of(keep(IMPLANTATION, rows.stream()));
    }

    /** Stores a hypnogram that is aligned with its recording, and gives the table's name. */
    public String keep(Hypnogram aligned) {
        return String.valueOf(keep(
                        HYPNOGRAM,
                        aligned.bouts().stream()
                                .map(bout -> HYPNOGRAM
                                        .row()
                                        .with(Standard.ONSET, bout.span().onset())
                                        .with(Standard.DURATION, bout.span().duration())
                                        .with(
                                                Standard.STAGE,
                                                bout.stage() == SleepStage.UNSCORED
                                                        ? "unscored"
                                                        : bout.stage().id())))
                .getFileName());
    }

    /** A copy of a user's table. One that is too large for that, or whose name or companions matter, stays where it is. */
    public Path keep(Path file) {
        String name = String.valueOf(file.getFileName());
        byte[] content = BinaryFile.head(file, MOST_BYTES + 1);
        boolean alone = !Files.exists(file.resolveSibling(Companions.baseName(file) + ".json"))
                && !name.endsWith("electrodes.tsv");
        return content.length > MOST_BYTES || !alone
                ? file
                : keep("copy", content, Companions.extension(file).replaceAll("\\W", ""));
    }

    private Path keep(Schema schema, Stream<Row> rows) {
        return keep(schema.name(), TableFile.text(schema, rows).getBytes(StandardCharsets.UTF_8), "tsv");
    }

    private synchronized Path keep(String kind, byte[] content, String extension) {
        String name = kind + "-" + Digest.of(content) + "." + extension;
        Path file = writable || Files.exists(folder.resolve(name))
                ? folder.resolve(name)
                : scratch().resolve(name);
        if (!Files.exists(file) || !Arrays.equals(content, BinaryFile.head(file, content.length + 1))) {
            DurableFile.replace(file, content);
        }
        return file;
    }

    private Path scratch() {
        try {
            if (scratch == null) {
                scratch = Files.createTempDirectory("focalis-");
            }
            return scratch;
        } catch (IOException e) {
            throw FileProblems.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    synchronized void close() throws IOException {
        if (scratch != null) {
            Folders.delete(scratch);
        }
    }
}
