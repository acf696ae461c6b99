package org.focalis.formats.text.internal;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.focalis.core.InputException;
import org.focalis.core.format.Confidence;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.format.RecordingWriter;
import org.focalis.core.format.VoltageUnit;
import org.focalis.core.io.Companions;
import org.focalis.core.io.MatrixRecording;
import org.focalis.core.io.SampleType;
import org.focalis.core.io.Scale;
import org.focalis.core.io.Spool;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Units;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;

/** Delimited text: a row for each sample and a column for each channel. */
public final class TextFormat implements RecordingFormat {
    private static final Pattern STARTS_WITH_NUMBER =
            Pattern.compile("[\\s\",;]*[+\\-\u2212]?[.,]?\\d[-+\u2212\\d\\s\".,;:|eEnNaA]*");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\S)\\s*+[(\\[]([^()\\[\\]]+)[)\\]]");

    @Override
    public String title() {
        return "Delimited text";
    }

    @Override
    public List<String> extensions() {
        return List.of("csv", "tsv", "txt", "asc");
    }

    @Override
    public Confidence recognise(Path file, byte[] head) {
        boolean fits = TextFile.looksLikeText(head)
                && (extensions().contains(Companions.extension(file))
                        || TextFile.decode(head)
                                        .lines()
                                        .filter(line ->
                                                STARTS_WITH_NUMBER.matcher(line).matches())
                                        .count()
                                >= 3);
        return fits ? Confidence.POSSIBLE : Confidence.NO;
    }

    @Override
    public Optional<RecordingWriter> writer() {
        return Optional.of(new TextWriter());
    }

    @Override
    public Recording open(Path file, ReadOptions options) {
        TextLayout layout = TextLayout.detect(file);
        double rate = options.rate()
                .orElseThrow(() -> new InputException(
                        file,
                        "a text recording does not say its sampling rate",
                        "Give it in hertz, as in --rate 2000"));
        TextSamples samples = new TextSamples(file, layout, rate);
        return Spool.of(samples::parse).handTo(data -> {
            Timeline timeline = samples.timeline();
            Units units = new Units(options);
            List<Channel> channels = new ArrayList<>();
            List<Scale> scales = new ArrayList<>();
            for (String heading : layout.channelNames()) {
                Matcher split = WITH_UNIT.matcher(heading);
                boolean hasUnit =
                        split.matches() && VoltageUnit.parse(split.group(2)).isPresent();
                String name = hasUnit ? split.group(1) : heading;
                Units.Resolved unit = units.resolve(name, hasUnit ? split.group(2) : layout.unit(channels.size()));
                channels.add(new Channel(name, unit.unit(), timeline));
                scales.add(new Scale(unit.factor(), 0));
            }
            Header header = Header.of("Delimited text", channels)
                    .withFiles(List.of(file))
                    .warning(layout.warnings())
                    .warning(samples.warnings())
                    .warning(units.warnings());
            MatrixRecording.Layout frames =
                    MatrixRecording.Layout.frames(SampleType.FLOAT64, ByteOrder.LITTLE_ENDIAN, 0, channels.size());
            return new MatrixRecording(header, data, frames, scales);
        });
    }
}
