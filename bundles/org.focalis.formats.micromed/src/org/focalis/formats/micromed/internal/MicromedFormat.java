package org.focalis.formats.micromed.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.focalis.core.InputException;
import org.focalis.core.format.Confidence;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Limits;
import org.focalis.core.io.MatrixRecording;
import org.focalis.core.io.SampleType;
import org.focalis.core.io.Scale;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Units;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;

/** Micromed's TRC files of header type 4. The name and birth date in the header are never read. */
public final class MicromedFormat implements RecordingFormat {
    private static final int HEADER_BYTES = 416;
    private static final int ELECTRODE_BYTES = 128;

    @Override
    public String title() {
        return "Micromed TRC";
    }

    @Override
    public List<String> extensions() {
        return List.of("trc");
    }

    @Override
    public Confidence recognise(Path file, byte[] head) {
        return new String(head, 0, Math.min(32, head.length), StandardCharsets.ISO_8859_1)
                        .matches("(?is)\\* *MICROMED.*")
                ? Confidence.CERTAIN
                : Confidence.NO;
    }

    @Override
    public Recording open(Path path, ReadOptions options) {
        return BinaryFile.open(path).handTo(MicromedFormat::read);
    }

    private static Recording read(BinaryFile file) {
        ByteBuffer head = file.part(0, HEADER_BYTES, "header");
        if (head.get(175) != 4 || head.getChar(150) != 0) {
            throw unsupported(file, head.get(175) != 4 ? "header type " + head.get(175) : "compressed samples");
        }
        SampleType type = switch (head.getChar(148)) {
            case 1 -> SampleType.UINT8;
            case 2 -> SampleType.UINT16;
            case 4 -> SampleType.UINT32;
            default -> throw unsupported(file, "samples of " + (int) head.getChar(148) + " bytes");
        };
        Zones zones = new Zones(file, head);
        List<ByteBuffer> electrodes = electrodes(file, zones, Limits.channels(file.path(), head.getChar(142)));
        if (electrodes.stream()
                        .map(electrode -> electrode.getChar(44))
                        .distinct()
                        .count()
                > 1) {
            throw unsupported(file, "channels of different rates");
        }
        double rate =
                (double) head.getChar(146) * Math.max(1, electrodes.getFirst().getChar(44));
        if (rate == 0) {
            throw file.damaged("its sampling rate is zero");
        }
        List<String> warnings = new ArrayList<>();
        long offset = Integer.toUnsignedLong(head.getInt(138));
        Zones.Segments segments = zones.segments(
                rate, MatrixRecording.wholeFrames(file, offset, (long) electrodes.size() * type.bytes(), 0, warnings));
        List<Channel> channels = new ArrayList<>();
        List<Scale> scales = new ArrayList<>();
        for (ByteBuffer electrode : electrodes) {
            Units.Resolved unit = unit(electrode.getShort(34));
            double gain = unit.factor()
                    * ((double) electrode.getInt(30) - electrode.getInt(26))
                    / ((double) electrode.getInt(18) - electrode.getInt(14) + 1);
            Channel channel = new Channel(label(electrode), unit.unit(), segments.timeline())
                    .withKind((electrode.get(1) & 2) != 0 ? ChannelKind.TRIGGER : ChannelKind.UNSPECIFIED);
            boolean scaled = Double.isFinite(gain) && gain != 0;
            channels.add(scaled ? channel : channel.withFault("no calibration"));
            scales.add(new Scale(scaled ? gain : Double.NaN, -gain * electrode.getInt(22)));
        }
        Header header = Header.of("Micromed TRC", channels)
                .withStart(ClockText.of(
                                1900 + (head.get(130) & 0xFF),
                                head.get(129),
                                head.get(128),
                                head.get(131),
                                head.get(132),
                                head.get(133))
                        .map(start -> ClockText.after(start, segments.delay())))
                .withAnnotations(zones.annotations(segments.timeline()))
                .withFiles(List.of(file.path()))
                .warning(warnings);
        return new MatrixRecording(
                header,
                file,
                MatrixRecording.Layout.frames(type, ByteOrder.LITTLE_ENDIAN, offset, channels.size()),
                scales);
    }

    private static List<ByteBuffer> electrodes(BinaryFile file, Zones zones, int count) {
        ByteBuffer order = zones.get("ORDER");
        ByteBuffer records = zones.get("LABCOD");
        if (count == 0 || 2 * count > order.limit()) {
            throw file.damaged("its header claims " + count + " channels, and lists " + order.limit() / 2);
        }
        List<ByteBuffer> electrodes = new ArrayList<>();
        for (int c = 0; c < count; c++) {
            int at = ELECTRODE_BYTES * order.getChar(2 * c);
            if (at + ELECTRODE_BYTES > records.limit()) {
                throw file.damaged("channel " + (c + 1) + " has no electrode record");
            }
            electrodes.add(records.slice(at, ELECTRODE_BYTES).order(ByteOrder.LITTLE_ENDIAN));
        }
        return electrodes;
    }

    /** A channel that was wired as a pair names both inputs, so that no montage takes it for a contact. */
    private static String label(ByteBuffer electrode) {
        String reference = TextFile.field(electrode, 8, 6);
        return TextFile.field(electrode, 2, 6)
                + ((electrode.get(1) & 1) != 0 && reference.matches(".*\\d") && !reference.equals("G2")
                        ? "-" + reference
                        : "");
    }

    private static Units.Resolved unit(int code) {
        return code >= -1 && code <= 2
                ? new Units.Resolved(Channel.MICROVOLT, Math.pow(1000, code))
                : new Units.Resolved(code == 100 ? "%" : code == 101 ? "bpm" : "n/a", 1);
    }

    private static InputException unsupported(BinaryFile file, String what) {
        return new InputException(
                file.path(), "a TRC file with " + what + " cannot be read", "Export the recording as EDF");
    }
}
