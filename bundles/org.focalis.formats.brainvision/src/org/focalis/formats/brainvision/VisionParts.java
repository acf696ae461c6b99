package org.focalis.formats.brainvision;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.io.Blocks;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;

/** The parts of a BrainVision recording that is exported or recorded. Samples count from 0. */
public final class VisionParts {
    public static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuuMMddHHmmssSSSSSS", Locale.ROOT);

    private VisionParts() {}

    /** @param base the name of the three files, without an ending */
    public static String header(String base, Header header) {
        List<Channel> channels = header.channels();
        return "Brain Vision Data Exchange Header File Version 1.0\n"
                + (header.simulated() ? "; " + Blocks.SIMULATOR + "\n" : "") + common(base) + "MarkerFile=" + base
                + ".vmrk\nDataFormat=BINARY\nDataOrientation=MULTIPLEXED\nNumberOfChannels=" + channels.size()
                + "\nSamplingInterval="
                + Numbers.exact(1e6 / channels.getFirst().rate())
                + "\n\n[Binary Infos]\nBinaryFormat=IEEE_FLOAT_32\n\n[Channel Infos]\n"
                + IntStream.range(0, channels.size())
                        .mapToObj(c ->
                                "Ch" + (c + 1) + "=" + field(channels.get(c).name()) + ",,1,"
                                        + field(channels.get(c).unit()) + "\n")
                        .collect(Collectors.joining());
    }

    public static String markerHeading(String base) {
        return "Brain Vision Data Exchange Marker File, Version 1.0\n" + common(base) + "\n[Marker Infos]\n";
    }

    private static String common(String base) {
        return "\n[Common Infos]\nCodepage=UTF-8\nDataFile=" + base + ".eeg\n";
    }

    /** @param number of the line, from 1 */
    public static String segment(long number, long sample, Optional<LocalDateTime> time) {
        return "Mk" + number + "=New Segment,," + (sample + 1) + ",1,0"
                + time.map(known -> "," + STAMP.format(known)).orElse("") + "\n";
    }

    /** @param number of the line, from 1 */
    public static String marker(long number, long sample, Annotation mark, double rate) {
        String text = field(mark.text());
        return "Mk" + number + "="
                + (text.matches("(Stimulus|Response|Comment)/.+") ? text.replaceFirst("/", ",") : "," + text) + ","
                + (sample + 1) + "," + Math.round(mark.duration() * rate) + ",0\n";
    }

    /** @param block a row for each channel */
    public static byte[] frames(double[][] block) {
        ByteBuffer frames = ByteBuffer.allocate(Float.BYTES * block.length * block[0].length)
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int c = 0; c < block.length; c++) {
            for (int i = 0; i < block[c].length; i++) {
                frames.putFloat(Float.BYTES * (i * block.length + c), (float) block[c][i]);
            }
        }
        return frames.array();
    }

    private static String field(String text) {
        return Words.printable(text).replace(",", "\\1");
    }
}
