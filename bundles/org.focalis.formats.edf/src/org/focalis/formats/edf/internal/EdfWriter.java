package org.focalis.formats.edf.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.focalis.core.format.RecordingWriter;
import org.focalis.core.io.Blocks;
import org.focalis.core.io.Companions;
import org.focalis.core.io.Limits;
import org.focalis.core.io.SampleType;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Stretch;
import org.focalis.core.recording.Timeline;
import org.focalis.formats.edf.EdfText;

/** Writes EDF+ and BDF+, with gaps and a rate for each channel. It reads twice: for each channel's range, and to write. */
final class EdfWriter implements RecordingWriter {
    private static final int SAMPLES_AT_ONCE = 4_000_000;
    /** A fast ripple is about a microvolt. */
    private static final double COARSEST_STEP = 0.5;

    @Override
    public List<String> extensions() {
        return List.of("edf", "bdf");
    }

    @Override
    public void write(Recording recording, Path file, Job job) throws IOException {
        Header header = recording.header();
        Limits.channels(file, header.channels().size());
        SampleType type = Companions.extension(file).equals("bdf") ? SampleType.INT24 : SampleType.INT16;
        Map<Timeline, int[]> groups = Blocks.groups(header);
        RecordPlan plan = RecordPlan.of(List.copyOf(groups.keySet()));
        List<Calibration> calibrations = calibrate(recording, type, job);
        LocalDateTime start = header.start().orElse(Blocks.NO_DATE.atStartOfDay());
        AnnotationTrack track = new AnnotationTrack(
                withPadding(header, plan, job), plan.total(), start.get(ChronoField.NANO_OF_SECOND) / 1e9, type);
        int together = Math.max(
                1,
                SAMPLES_AT_ONCE
                        / header.channels().stream()
                                .mapToInt(channel -> plan.samples(channel.timeline()))
                                .sum());
        List<Channel> channels = header.channels();
        EdfText head = new EdfText(
                type,
                start,
                header.simulated(),
                plan.duration(),
                IntStream.range(0, channels.size())
                        .mapToObj(c -> calibrations
                                .get(c)
                                .column(
                                        channels.get(c).name(),
                                        plan.samples(channels.get(c).timeline())))
                        .toList(),
                track.samples());
        head.checkLabels(job::warn);
        long written = 0;
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            out.write(head.bytes(plan.total(), plan.records().length > 1));
            for (int s = 0; s < plan.records().length; s++) {
                for (long record = 0; record < plan.records()[s]; record += together) {
                    int records = (int) Math.min(together, plan.records()[s] - record);
                    byte[][] block = encode(recording, groups, plan, s, record, records, calibrations, type);
                    for (int r = 0; r < records; r++) {
                        for (byte[] channel : block) {
                            out.write(channel, r * (channel.length / records), channel.length / records);
                        }
                        out.write(track.next(plan.onsets()[s] + (record + r) * plan.seconds()));
                    }
                    written += records;
                    job.progress(0.5 + 0.5 * written / plan.total());
                }
            }
        }
    }

    private static List<Calibration> calibrate(Recording recording, SampleType type, Job job) throws IOException {
        List<Channel> channels = recording.header().channels();
        List<DoubleSummaryStatistics> ranges =
                channels.stream().map(_ -> new DoubleSummaryStatistics()).toList();
        for (int[] group : Blocks.groups(recording.header()).values()) {
            Blocks.forEach(recording, group, done -> job.progress(done / 2), (_, block) -> {
                for (int c = 0; c < group.length; c++) {
                    double low = block[c][0];
                    double high = low;
                    for (double value : block[c]) {
                        low = Math.min(low, value);
                        high = Math.max(high, value);
                    }
                    DoubleStream.of(low, high).forEach(ranges.get(group[c]));
                }
            });
        }
        List<Calibration> calibrations = IntStream.range(0, channels.size())
                .mapToObj(c -> Calibration.of(channels.get(c), ranges.get(c), type))
                .toList();
        List<String> coarse = IntStream.range(0, channels.size())
                .filter(c -> channels.get(c).kind().intracranial()
                        && calibrations.get(c).step() > COARSEST_STEP)
                .mapToObj(c -> channels.get(c).name())
                .toList();
        if (!coarse.isEmpty()) {
            job.warn("The range of " + Words.list(coarse) + " makes the file's steps coarser than " + COARSEST_STEP
                    + " µV, which loses small HFOs. BDF is finer than EDF, and BrainVision finer still.");
        }
        return calibrations;
    }

    /** Samples that only fill a record are marked, so that no reader takes them for signal. */
    private static List<Annotation> withPadding(Header header, RecordPlan plan, Job job) {
        List<Annotation> marks = new ArrayList<>(header.annotations());
        for (int s = 0; s < plan.records().length; s++) {
            int stretch = s;
            double signal = Blocks.groups(header).keySet().stream()
                    .mapToDouble(timeline ->
                            timeline.stretches().get(stretch).count() * plan.seconds() / plan.samples(timeline))
                    .min()
                    .orElseThrow();
            double padding = plan.records()[s] * plan.seconds() - signal;
            if (padding > 1e-7) {
                marks.add(new Annotation(plan.onsets()[s] + signal, padding, "BAD_padding"));
                job.warn("EDF's records have one length, so the last value is held for up to " + plan.duration()
                        + " s at the end of a stretch, and marked BAD_padding.");
            }
        }
        return marks;
    }

    /** Each channel's bytes for some records of one stretch. */
    private static byte[][] encode(
            Recording recording,
            Map<Timeline, int[]> groups,
            RecordPlan plan,
            int index,
            long record,
            int records,
            List<Calibration> calibrations,
            SampleType type) {
        byte[][] bytes = new byte[calibrations.size()][];
        groups.forEach((timeline, group) -> {
            Stretch stretch = timeline.stretches().get(index);
            int wanted = records * plan.samples(timeline);
            long first = Math.min(record * plan.samples(timeline), stretch.count() - 1);
            double[][] values =
                    recording.read(group, stretch.first() + first, (int) Math.min(wanted, stretch.count() - first));
            for (int c = 0; c < group.length; c++) {
                calibrations.get(group[c]).toDigital().apply(values[c]);
                byte[] encoded = new byte[wanted * type.bytes()];
                for (int i = 0; i < wanted; i++) {
                    int digital = (int) Math.rint(values[c][Math.min(i, values[c].length - 1)]);
                    for (int b = 0; b < type.bytes(); b++) {
                        encoded[i * type.bytes() + b] = (byte) (digital >> (8 * b));
                    }
                }
                bytes[group[c]] = encoded;
            }
        });
        return bytes;
    }
}
