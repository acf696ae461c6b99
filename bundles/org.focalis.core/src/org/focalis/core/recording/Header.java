package org.focalis.core.recording;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.io.Limits;

/** All that a recording says of itself but its samples. It never holds a patient's name, id or birth date. */
public final class Header {
    private final Fields fields;

    /** Set once, on a copy, before the header that holds it exists. */
    private static final class Fields {
        List<Channel> channels = List.of();
        Optional<LocalDateTime> start = Optional.empty();
        List<Annotation> annotations = List.of();
        List<Path> files = List.of();
        List<Path> contactTables = List.of();
        List<Run> runs = List.of();
        List<String> warnings = List.of();
        String format = "";
        boolean simulated;
    }

    private Header(Fields fields) {
        this.fields = fields;
    }

    /** @param format the variant that was read, for people: {@code EDF+D} */
    public static Header of(String format, List<Channel> channels) {
        return new Header(new Fields()).withChannels(channels).withFormat(format);
    }

    public String format() {
        return fields.format;
    }

    public List<Channel> channels() {
        return fields.channels;
    }

    /** The local clock time of second 0. */
    public Optional<LocalDateTime> start() {
        return fields.start;
    }

    /** In order of onset. */
    public List<Annotation> annotations() {
        return fields.annotations;
    }

    /** Every file that was read, companions included, for the provenance. */
    public List<Path> files() {
        return fields.files;
    }

    /** Tables that came with the recording and describe its contacts. The user's implantation table overrides them. */
    public List<Path> contactTables() {
        return fields.contactTables;
    }

    /** The joined files; empty for a single one. */
    public List<Run> runs() {
        return fields.runs;
    }

    /** What was odd about the source, a sentence each. */
    public List<String> warnings() {
        return fields.warnings;
    }

    /** Whether the signal is made up; every figure of it says so. */
    public boolean simulated() {
        return fields.simulated;
    }

    /** Seconds from the start to the last sample's end, gaps included. */
    public double duration() {
        return channels().stream()
                .mapToDouble(channel -> channel.timeline().end())
                .max()
                .orElse(0);
    }

    /** The times at which any channel has signal, in order. Segments abut where a pause's length is not known. */
    public List<Span> segments() {
        List<Span> spans = channels().stream()
                .map(Channel::timeline)
                .distinct()
                .flatMap(timeline -> timeline.stretches().stream().map(timeline::span))
                .sorted(Comparator.comparingDouble(Span::onset))
                .toList();
        List<Span> merged = new ArrayList<>();
        for (Span span : spans) {
            int last = merged.size() - 1;
            if (last >= 0 && span.onset() < merged.get(last).end() - 1e-7) {
                merged.set(
                        last,
                        new Span(
                                merged.get(last).onset(),
                                Math.max(merged.get(last).end(), span.end())));
            } else {
                merged.add(span);
            }
        }
        return merged;
    }

    /** Throws unless the arguments are fit for {@link Recording#read(int[], long, int)}. */
    public void checkRead(int[] channels, long first, int count) {
        for (int channel : channels) {
            Timeline timeline = channels().get(channel).timeline();
            Objects.checkFromIndexSize(first, count, timeline.samples());
            if (!timeline.equals(channels().get(channels[0]).timeline())) {
                throw new IllegalArgumentException("Channels that are read together need equal timelines");
            }
        }
    }

    public Header withChannels(List<Channel> value) {
        return with(copy -> copy.channels = List.copyOf(value));
    }

    public Header withStart(Optional<LocalDateTime> value) {
        return with(copy -> copy.start = value);
    }

    /** One whose duration is impossible becomes an instant, and one whose onset is impossible is left out, with a warning. */
    public Header withAnnotations(List<Annotation> value) {
        Header marked = with(copy -> copy.annotations = value.stream()
                .filter(mark -> Limits.isEvent(mark.onset(), 0))
                .map(mark -> Limits.isEvent(0, mark.duration()) ? mark : new Annotation(mark.onset(), 0, mark.text()))
                .sorted(Comparator.comparingDouble(Annotation::onset))
                .toList());
        return value.stream().allMatch(mark -> Limits.isEvent(mark.onset(), mark.duration()))
                ? marked
                : marked.warning(
                        List.of(
                                "Some annotations have an impossible time. Those with an onset are taken as instants, and the others are left out."));
    }

    public Header withFiles(List<Path> value) {
        return with(copy -> copy.files = List.copyOf(value));
    }

    public Header withContactTables(List<Path> value) {
        return with(copy -> copy.contactTables = List.copyOf(value));
    }

    public Header withFormat(String value) {
        return with(copy -> copy.format = value);
    }

    public Header withRuns(List<Run> value) {
        return with(copy -> copy.runs = List.copyOf(value));
    }

    /** Adds warnings to those that it has. */
    public Header warning(List<String> more) {
        return with(copy -> copy.warnings =
                Stream.concat(warnings().stream(), more.stream()).distinct().toList());
    }

    public Header withSimulated(boolean value) {
        return with(copy -> copy.simulated = value);
    }

    private Header with(Consumer<Fields> change) {
        Fields copy = new Fields();
        copy.channels = fields.channels;
        copy.start = fields.start;
        copy.annotations = fields.annotations;
        copy.files = fields.files;
        copy.contactTables = fields.contactTables;
        copy.runs = fields.runs;
        copy.warnings = fields.warnings;
        copy.format = fields.format;
        copy.simulated = fields.simulated;
        change.accept(copy);
        return new Header(copy);
    }
}
