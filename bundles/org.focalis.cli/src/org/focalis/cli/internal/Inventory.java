package org.focalis.cli.internal;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.focalis.core.io.Blocks;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.engine.Monitor;
import org.focalis.engine.Progress;
import org.focalis.stats.Moments;
import org.jspecify.annotations.Nullable;

/** What a recording holds, as {@code info --json} writes it. */
record Inventory(
        String format,
        @Nullable String start,
        double duration,
        List<Segment> segments,
        List<Entry> channels,
        List<Annotation> annotations,
        @Nullable NightSummary hypnogram,
        boolean simulated,
        List<String> warnings) {
    private static final int FIRST_SAMPLES = 5;

    record Segment(double onset, double duration) {}

    /** The statistics are absent unless asked for, and where a channel has no values. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Entry(
            String name,
            String kind,
            String unit,
            double rate,
            long samples,
            @Nullable String electrode,
            @Nullable String fault,
            @Nullable List<@Nullable Double> first,
            @Nullable Double mean,
            @Nullable Double sd) {}

    static Inventory of(Recording recording, Optional<Hypnogram> hypnogram, boolean statistics, Monitor monitor) {
        Header header = recording.header();
        Map<Integer, Moments> moments = statistics ? moments(recording, monitor) : Map.of();
        List<Entry> entries = new ArrayList<>();
        for (int c = 0; c < header.channels().size(); c++) {
            Channel channel = header.channels().get(c);
            long samples = channel.timeline().samples();
            Moments spread = moments.getOrDefault(c, Moments.NONE);
            List<@Nullable Double> first = statistics
                    ? Arrays.stream(recording.read(new int[] {c}, 0, (int) Math.min(FIRST_SAMPLES, samples))[0])
                            .mapToObj(Inventory::finite)
                            .toList()
                    : null;
            entries.add(new Entry(
                    channel.name(),
                    channel.kind().id(),
                    channel.unit(),
                    tidy(channel.rate()),
                    samples,
                    channel.electrode().orElse(null),
                    channel.fault().orElse(null),
                    first,
                    finite(spread.mean()),
                    finite(spread.populationSd())));
        }
        return new Inventory(
                header.format(),
                header.start()
                        .map(DateTimeFormatter.ISO_LOCAL_DATE_TIME::format)
                        .orElse(null),
                tidy(header.duration()),
                header.segments().stream()
                        .map(span -> new Segment(tidy(span.onset()), tidy(span.duration())))
                        .toList(),
                entries,
                header.annotations().stream()
                        .map(mark -> new Annotation(tidy(mark.onset()), tidy(mark.duration()), mark.text()))
                        .toList(),
                hypnogram.map(NightSummary::of).orElse(null),
                header.simulated(),
                header.warnings());
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }

    /** Without the last bits, which arithmetic on a header's decimals leaves. */
    private static double tidy(double value) {
        return Double.parseDouble(Numbers.rounded(value, 9));
    }

    private static Map<Integer, Moments> moments(Recording recording, Monitor monitor) {
        Map<Integer, Moments> moments = new HashMap<>();
        try {
            for (int[] group : Blocks.groups(recording.header()).values()) {
                Blocks.forEach(
                        recording,
                        group,
                        new Progress(monitor, "Reading"),
                        (_, block) -> IntStream.range(0, group.length)
                                .forEach(c -> moments.merge(
                                        group[c], Moments.of(block[c], 0, block[c].length), Moments::plus)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return moments;
    }
}
