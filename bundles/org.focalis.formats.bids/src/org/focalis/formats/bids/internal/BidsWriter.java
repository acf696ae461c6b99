package org.focalis.formats.bids.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.format.RecordingWriter;
import org.focalis.core.io.Blocks;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;

/** Writes a dataset of one recording: BrainVision, or EDF where the channels differ in rate. */
final class BidsWriter implements RecordingWriter {
    private static final String NONE = "n/a";

    private final ObjectMapper json = new ObjectMapper();

    @Override
    public List<String> extensions() {
        return List.of("");
    }

    @Override
    public void write(Recording recording, Path root, Job job) throws IOException {
        Header header = recording.header();
        String subject = "sub-" + job.subject();
        String stem = subject + "_task-recording_";
        Path folder = Files.createDirectories(root.resolve(subject).resolve("ieeg"));
        String data = stem + (Blocks.groups(header).size() == 1 ? "ieeg.vhdr" : "ieeg.edf");
        job.writeInner(recording, folder.resolve(data));

        write(
                root.resolve("dataset_description.json"),
                json.createObjectNode()
                        .put("Name", header.simulated() ? "Simulated by Focalis" : "Exported by Focalis")
                        .put("BIDSVersion", "1.9.0")
                        .put("DatasetType", "raw"));
        Files.writeString(root.resolve("README"), "One intracranial EEG recording, exported by Focalis.\n");
        write(root.resolve("participants.tsv"), "participant_id", Stream.of(List.of(subject)));
        write(
                root.resolve(subject).resolve(subject + "_scans.tsv"),
                "filename acq_time",
                Stream.of(List.of(
                        "ieeg/" + data,
                        header.start()
                                .map(DateTimeFormatter.ISO_LOCAL_DATE_TIME::format)
                                .orElse(NONE))));
        write(
                folder.resolve(stem + "ieeg.json"),
                json.createObjectNode()
                        .put("TaskName", "recording")
                        .put(
                                "iEEGReference",
                                header.channels().stream()
                                                .anyMatch(channel ->
                                                        channel.contacts().size() == 2)
                                        ? "bipolar"
                                        : NONE)
                        .put(
                                "SamplingFrequency",
                                header.channels().stream()
                                        .mapToDouble(Channel::rate)
                                        .max()
                                        .orElseThrow())
                        .put("PowerLineFrequency", NONE)
                        .put("SoftwareFilters", NONE)
                        .put("RecordingType", header.segments().size() > 1 ? "discontinuous" : "continuous"));
        write(
                folder.resolve(stem + "channels.tsv"),
                "name type units low_cutoff high_cutoff sampling_frequency status",
                header.channels().stream()
                        .map(channel -> List.of(
                                channel.name(),
                                type(channel),
                                channel.unit().isEmpty() ? NONE : channel.unit(),
                                NONE,
                                NONE,
                                Numbers.exact(channel.rate()),
                                channel.fault().isPresent() ? "bad" : "good")));
        electrodes(header, folder, subject);
        if (!header.annotations().isEmpty()) {
            Blocks.writeEvents(header.annotations(), folder.resolve(stem + "events.tsv"));
        }
    }

    /** Labels do not tell a strip from a depth electrode, so only a known grid is ECOG. */
    private static String type(Channel channel) {
        return switch (channel.kind()) {
            case MACRO, MICRO ->
                channel.contacts().stream()
                                .anyMatch(contact -> contact.rowLength().orElse(Integer.MAX_VALUE) < Integer.MAX_VALUE)
                        ? "ECOG"
                        : "SEEG";
            case SCALP -> "EEG";
            case ECG, EMG, EOG -> channel.kind().name();
            case TRIGGER -> "TRIG";
            case OTHER, UNSPECIFIED -> "MISC";
        };
    }

    private void electrodes(Header header, Path folder, String subject) throws IOException {
        List<Contact> contacts = header.channels().stream()
                .flatMap(channel -> channel.contacts().stream())
                .distinct()
                .toList();
        write(
                folder.resolve(subject + "_electrodes.tsv"),
                "name x y z size group hemisphere",
                contacts.stream().map(contact -> {
                    List<String> place = contact.location()
                            .position()
                            .map(at -> Stream.of(at.x(), at.y(), at.z())
                                    .map(value -> Numbers.rounded(value, 4))
                                    .toList())
                            .orElse(List.of(NONE, NONE, NONE));
                    return List.of(
                            contact.name(),
                            place.get(0),
                            place.get(1),
                            place.get(2),
                            NONE,
                            contact.electrode(),
                            contact.location()
                                    .hemisphere()
                                    .map(side -> side.name().substring(0, 1))
                                    .orElse(NONE));
                }));
        write(
                folder.resolve(subject + "_coordsystem.json"),
                json.createObjectNode()
                        .put("iEEGCoordinateSystem", "Other")
                        .put("iEEGCoordinateSystemDescription", "That of the implantation table.")
                        .put("iEEGCoordinateUnits", "mm"));
    }

    private void write(Path file, JsonNode document) throws IOException {
        Files.writeString(file, json.writerWithDefaultPrettyPrinter().writeValueAsString(document) + "\n");
    }

    private static void write(Path file, String headings, Stream<List<String>> rows) throws IOException {
        Files.writeString(
                file,
                headings.replace(' ', '\t') + "\n"
                        + rows.map(row -> Blocks.line('\t', row.stream())).collect(Collectors.joining()));
    }
}
