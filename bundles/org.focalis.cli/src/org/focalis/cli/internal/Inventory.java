package org.focalis.cli.internal;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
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
        boolean simulated,
        List<String> warnings) {
    private static final int FIRST_SAMPLES = 5;
    private static final int SAMPLES_AT_ONCE = 1 << 21;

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

    static Inventory of(Recording recording, boolean statistics, Monitor monitor) {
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
        List<Channel> channels = recording.header().channels();
        Map<Integer, Moments> moments = new HashMap<>();
        IntStream.range(0, channels.size())
                .boxed()
                .collect(Collectors.groupingBy(c -> channels.get(c).timeline()))
                .forEach((timeline, group) -> {
                    Progress progress = new Progress(monitor, "Reading");
                    int[] indices = group.stream().mapToInt(Integer::intValue).toArray();
                    int length = Math.max(1, SAMPLES_AT_ONCE / indices.length);
                    for (long first = 0; first < timeline.samples(); first += length) {
                        progress.accept((double) first / timeline.samples());
                        double[][] block =
                                recording.read(indices, first, (int) Math.min(length, timeline.samples() - first));
                        for (int c = 0; c < block.length; c++) {
                            moments.merge(indices[c], Moments.of(block[c], 0, block[c].length), Moments::plus);
                        }
                    }
                });
        return moments;
    }
}
