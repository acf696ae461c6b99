package org.focalis.acquisition.internal;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.focalis.core.io.Blocks;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;

/** BrainVision's three files, of which two are only appended to. */
final class VisionSink implements Sink {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuuMMddHHmmssSSSSSS", Locale.ROOT);

    private final Header header;
    private final FileOutputStream markers;
    private final FileOutputStream data;
    private long samples;
    private long marks;

    VisionSink(Path target, Header header) throws IOException {
        this.header = header;
        List<Path> files = Sink.files(target);
        List<Channel> channels = header.channels();
        String common =
                "[Common Infos]\nCodepage=UTF-8\nDataFile=" + files.getLast().getFileName();
        data = new FileOutputStream(files.getLast().toFile());
        markers = new FileOutputStream(files.get(1).toFile());
        markers.write(("Brain Vision Data Exchange Marker File, Version 1.0\n" + common + "\n[Marker Infos]\n")
                .getBytes(StandardCharsets.UTF_8));
        List<String> lines = new ArrayList<>(List.of(
                "Brain Vision Data Exchange Header File Version 1.0",
                header.simulated() ? "; " + Blocks.SIMULATOR : "",
                common,
                "MarkerFile=" + files.get(1).getFileName(),
                "DataFormat=BINARY",
                "DataOrientation=MULTIPLEXED",
                "NumberOfChannels=" + channels.size(),
                "SamplingInterval=" + Numbers.exact(1e6 / channels.getFirst().rate()),
                "[Binary Infos]",
                "BinaryFormat=IEEE_FLOAT_32",
                "[Channel Infos]"));
        IntStream.range(0, channels.size())
                .forEach(c -> lines.add("Ch%s=%s,,1,%s"
                        .formatted(
                                c + 1,
                                field(channels.get(c).name()),
                                field(channels.get(c).unit()))));
        Files.write(
                target,
                lines,
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.SYNC);
    }

    private static String field(String text) {
        return Words.printable(text).replace(",", "\\1");
    }

    @Override
    public void resume(double onset) throws IOException {
        line("New Segment,," + (samples + 1) + ",1,0,"
                + STAMP.format(ClockText.after(header.start().orElseThrow(), onset)));
    }

    @Override
    public void write(double[][] block) throws IOException {
        ByteBuffer frames = ByteBuffer.allocate(Float.BYTES * block.length * block[0].length)
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < block[0].length; i++) {
            for (double[] channel : block) {
                frames.putFloat((float) channel[i]);
            }
        }
        data.write(frames.array());
        samples += block[0].length;
    }

    @Override
    public void mark(Annotation mark, long sample) throws IOException {
        String text = field(mark.text());
        line((text.matches("(Stimulus|Response|Comment)/.+") ? text.replaceFirst("/", ",") : "," + text) + ","
                + (sample + 1) + ","
                + Math.round(mark.duration() * header.channels().getFirst().rate()) + ",0");
    }

    private void line(String marker) throws IOException {
        markers.write(("Mk" + ++marks + "=" + marker + "\n").getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void sync() throws IOException {
        markers.getFD().sync();
        data.getFD().sync();
    }

    @Override
    public void close() throws IOException {
        try (markers;
                data) {
            sync();
        }
    }
}
