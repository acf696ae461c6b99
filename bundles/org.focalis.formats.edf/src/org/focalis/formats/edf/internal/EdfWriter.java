package org.focalis.formats.edf.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.format.RecordingWriter;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;

/** Writes unbroken recordings as EDF+C in records of one second. Each channel's range fills the 16 bits. */
final class EdfWriter implements RecordingWriter {
    private static final int FULL_SCALE = 32767;
    private static final int LARGEST_LIMIT = 9_999_999;
    private static final int SAMPLES_AT_ONCE = 4_000_000;
    private static final LocalDateTime UNKNOWN_START = LocalDateTime.of(1985, 1, 1, 0, 0);

    @Override
    public List<String> extensions() {
        return List.of("edf");
    }

    @Override
    public void write(Recording recording, Path file, DoubleConsumer progress) throws IOException {
        Header header = recording.header();
        Timeline timeline = header.channels().getFirst().timeline();
        int rate = (int) timeline.rate();
        if (rate != timeline.rate()
                || !timeline.equals(Timeline.continuous(rate, timeline.samples() / rate * rate))
                || header.channels().stream()
                        .anyMatch(channel -> !channel.timeline().equals(timeline))) {
            throw new InputException(
                    file,
                    "EDF is written only for unbroken whole seconds at one rate in whole hertz",
                    "Choose such a rate and length");
        }
        int records = (int) (timeline.samples() / rate);
        int[] all = IntStream.range(0, header.channels().size()).toArray();
        int together = Math.max(1, SAMPLES_AT_ONCE / (rate * all.length));
        IntFunction<double[][]> blockFrom =
                record -> recording.read(all, (long) record * rate, Math.min(together, records - record) * rate);

        double[] limits = new double[all.length];
        for (int record = 0; record < records; record += together) {
            widen(limits, blockFrom.apply(record), file);
            progress.accept(0.5 * record / records);
        }
        LocalDateTime start = header.start().orElse(UNKNOWN_START);
        AnnotationTrack track =
                new AnnotationTrack(header.annotations(), records, start.get(ChronoField.NANO_OF_SECOND) / 1e9);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            out.write(header(header, start, records, limits, track.bytesPerRecord() / 2));
            ByteBuffer samples = ByteBuffer.allocate(2 * rate).order(ByteOrder.LITTLE_ENDIAN);
            for (int record = 0; record < records; record += together) {
                double[][] block = blockFrom.apply(record);
                for (int r = 0; r < block[0].length / rate; r++) {
                    for (int c = 0; c < block.length; c++) {
                        for (int i = 0; i < rate; i++) {
                            samples.putShort(2 * i, (short) Math.rint(block[c][r * rate + i] * FULL_SCALE / limits[c]));
                        }
                        out.write(samples.array());
                    }
                    out.write(track.bytes(record + r));
                }
                progress.accept(0.5 + 0.5 * record / records);
            }
        }
    }

    /** Limits are whole numbers, which the header's eight characters hold exactly. */
    private static void widen(double[] limits, double[][] block, Path file) {
        for (int c = 0; c < limits.length; c++) {
            double largest = Math.max(1, limits[c]);
            for (double value : block[c]) {
                largest = Math.max(largest, Math.abs(value));
            }
            if (Double.isNaN(largest) || largest > LARGEST_LIMIT) {
                throw new InputException(
                        file,
                        "channel " + (c + 1) + " has values that are missing or too large for EDF",
                        "Leave that channel out");
            }
            limits[c] = Math.ceil(largest);
        }
    }

    private static byte[] header(
            Header header, LocalDateTime start, int records, double[] limits, int annotationSamples) {
        List<Channel> channels = header.channels();
        StringBuilder text = new StringBuilder();
        String date =
                header.start().isPresent() ? EdfClock.LONG_DATE.format(start).toUpperCase(Locale.ROOT) : "X";
        text.append(field("0", 8))
                .append(field("X X X X", 80))
                .append(field(
                        "Startdate " + date + " X X " + (header.simulated() ? EdfHeader.SIMULATOR : "Focalis"), 80))
                .append(DateTimeFormatter.ofPattern("dd.MM.yyHH.mm.ss", Locale.ROOT)
                        .format(start))
                .append(field(String.valueOf(EdfHeader.BLOCK * (channels.size() + 2)), 8))
                .append(field("EDF+C", 44))
                .append(field(String.valueOf(records), 8))
                .append(field("1", 8))
                .append(field(String.valueOf(channels.size() + 1), 4));
        record Field(int width, IntFunction<String> ofChannel, String ofAnnotations) {}
        for (Field field : List.of(
                new Field(16, c -> channels.get(c).name(), "EDF Annotations"),
                new Field(80, c -> "", ""),
                new Field(8, c -> channels.get(c).unit().replace('µ', 'u'), ""),
                new Field(8, c -> Numbers.exact(-limits[c]), "-1"),
                new Field(8, c -> Numbers.exact(limits[c]), "1"),
                new Field(8, c -> String.valueOf(-FULL_SCALE), "-32768"),
                new Field(8, c -> String.valueOf(FULL_SCALE), "32767"),
                new Field(80, c -> "", ""),
                new Field(8, c -> Numbers.exact(channels.get(c).rate()), String.valueOf(annotationSamples)),
                new Field(32, c -> "", ""))) {
            IntStream.range(0, channels.size()).forEach(c -> text.append(field(field.ofChannel.apply(c), field.width)));
            text.append(field(field.ofAnnotations, field.width));
        }
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private static String field(String text, int width) {
        return (text.replaceAll("[^ -~]", "?") + " ".repeat(width)).substring(0, width);
    }
}
