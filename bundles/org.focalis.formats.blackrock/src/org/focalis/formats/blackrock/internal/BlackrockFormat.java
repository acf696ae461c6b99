package org.focalis.formats.blackrock.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.focalis.core.InputException;
import org.focalis.core.format.Confidence;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Limits;
import org.focalis.core.io.MatrixRecording;
import org.focalis.core.io.Scale;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Units;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;

/** Blackrock's NSx files of versions 2.2, 2.3 and 3.0. */
public final class BlackrockFormat implements RecordingFormat {
    private static final int HEADER_BYTES = 314;
    private static final int CHANNEL_BYTES = 66;
    /** A period counts steps of this clock, whatever the time stamps count. */
    private static final double SAMPLE_CLOCK_HZ = 30_000;

    @Override
    public String title() {
        return "Blackrock NSx";
    }

    @Override
    public List<String> extensions() {
        return List.of("ns1", "ns2", "ns3", "ns4", "ns5", "ns6");
    }

    private static String magic(byte[] head) {
        return new String(head, 0, Math.min(8, head.length), StandardCharsets.ISO_8859_1);
    }

    @Override
    public Confidence recognise(Path file, byte[] head) {
        return Set.of("NEURALCD", "BRSMPGRP", "NEURALSG").contains(magic(head)) ? Confidence.CERTAIN : Confidence.NO;
    }

    @Override
    public Recording open(Path path, ReadOptions options) {
        return BinaryFile.open(path).handTo(file -> read(file, new Units(options)));
    }

    private static Recording read(BinaryFile file, Units units) {
        if (magic(file.part(0, 8, "header").array()).equals("NEURALSG")) {
            throw new InputException(
                    file.path(),
                    "NSx version 2.1 cannot be read, as it holds neither labels nor scales",
                    "Convert it to version 2.3 with Blackrock's tools");
        }
        ByteBuffer head = file.part(0, HEADER_BYTES, "header");
        int count = Limits.channels(file.path(), Integer.toUnsignedLong(head.getInt(310)));
        ByteBuffer list = file.part(HEADER_BYTES, (long) CHANNEL_BYTES * count, "channel list");
        if (count == 0
                || head.getInt(286) <= 0
                || head.getInt(290) <= 0
                || head.getInt(10) < HEADER_BYTES + list.limit()) {
            throw file.damaged("its header gives no channels, no rate or too small a size");
        }
        List<String> warnings = new ArrayList<>(
                List.of(
                        "A Blackrock file's clock is UTC, not local time. Check any hypnogram or mark that is aligned by the clock."));
        Packets packets = Packets.scan(
                file,
                head.getInt(10),
                TextFile.field(head, 0, 8).equals("BRSMPGRP"),
                count,
                SAMPLE_CLOCK_HZ / head.getInt(286),
                head.getInt(290),
                warnings);
        List<Channel> channels = new ArrayList<>();
        List<Scale> scales = new ArrayList<>();
        for (int at = 0; at < list.limit(); at += CHANNEL_BYTES) {
            String label = TextFile.field(list, at + 4, 16);
            Units.Resolved unit = units.resolve(label, TextFile.field(list, at + 30, 16));
            double gain = unit.factor()
                    * (list.getShort(at + 28) - list.getShort(at + 26))
                    / (list.getShort(at + 24) - list.getShort(at + 22));
            boolean scaled = Double.isFinite(gain) && gain != 0;
            Channel channel = new Channel(label, unit.unit(), packets.timeline());
            channels.add(scaled ? channel : channel.withFault("no calibration"));
            scales.add(new Scale(
                    scaled ? gain : Double.NaN,
                    unit.factor() * list.getShort(at + 26) - gain * list.getShort(at + 22)));
        }
        Optional<LocalDateTime> origin = ClockText.of(
                head.getChar(294),
                head.getChar(296),
                head.getChar(300),
                head.getChar(302),
                head.getChar(304),
                head.getChar(306));
        Header header = Header.of("Blackrock NSx " + head.get(8) + "." + head.get(9), channels)
                .withStart(origin.map(start -> ClockText.after(start, head.getChar(308) / 1000.0 + packets.delay())))
                .withFiles(List.of(file.path()))
                .warning(warnings)
                .warning(units.warnings());
        return new MatrixRecording(header, file, packets.layout(), scales);
    }
}
