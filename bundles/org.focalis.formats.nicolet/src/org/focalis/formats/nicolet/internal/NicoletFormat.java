package org.focalis.formats.nicolet.internal;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.focalis.core.InputException;
import org.focalis.core.format.Confidence;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Cells;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Companions;
import org.focalis.core.io.IniFile;
import org.focalis.core.io.Limits;
import org.focalis.core.io.MatrixRecording;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.SampleType;
import org.focalis.core.io.Scale;
import org.focalis.core.io.TextFile;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;

/** Nicolet's export as a text .head file and a .data file of frames. Either opens the recording. Not the .e format. */
public final class NicoletFormat implements RecordingFormat {
    private static final String ALL = "all";

    @Override
    public String title() {
        return "Nicolet export";
    }

    @Override
    public List<String> extensions() {
        return List.of("data", "head");
    }

    @Override
    public Confidence recognise(Path file, byte[] head) {
        String text = TextFile.decode(head);
        if (text.contains("sample_freq") && text.contains("conversion_factor")) {
            return Confidence.CERTAIN;
        }
        return Companions.extension(file).matches("data|head|e") ? Confidence.POSSIBLE : Confidence.NO;
    }

    @Override
    public Recording open(Path given, ReadOptions options) {
        if (Companions.extension(given).equals("e")) {
            throw new InputException(given, "Nicolet's .e format cannot be read", "Export the recording as EDF");
        }
        Path head = Companions.extension(given).equals("data") ? companion(given, "head") : given;
        Path data = companion(head, "data");
        IniFile ini = new IniFile("[" + ALL + "]\n" + TextFile.read(head));
        Limits.channels(
                head,
                ini.get(ALL, "elec_names")
                                .orElse("")
                                .chars()
                                .filter(c -> c == ',')
                                .count()
                        + 1);
        List<String> names = ini.get(ALL, "elec_names")
                .map(list -> Cells.split(list.replaceAll("^\\[|]$", ""), ','))
                .orElse(List.of());
        int count = (int) number(head, ini, "num_channels", value -> value >= 1 && value == names.size());
        SampleType type = number(head, ini, "sample_bytes", value -> value == 2 || value == 4) == 2
                ? SampleType.INT16
                : SampleType.INT32;
        double rate = Limits.rate(head, number(head, ini, "sample_freq", value -> value >= 1e-3));
        Scale scale = new Scale(number(head, ini, "conversion_factor", value -> value != 0), 0);
        long announced =
                ini.get(ALL, "num_samples").flatMap(Numbers::parse).orElse(0.0).longValue();
        return BinaryFile.open(data).handTo(file -> {
            List<String> warnings = new ArrayList<>();
            Timeline timeline = Timeline.continuous(
                    rate, MatrixRecording.wholeFrames(file, 0, (long) count * type.bytes(), announced, warnings));
            Header header = Header.of(
                            "Nicolet",
                            names.stream()
                                    .map(name -> new Channel(name, Channel.MICROVOLT, timeline))
                                    .toList())
                    .withStart(
                            ini.get(ALL, "start_ts").flatMap(ClockText::parse).flatMap(ClockText::moment))
                    .withFiles(List.of(data, head))
                    .warning(warnings);
            return new MatrixRecording(
                    header,
                    file,
                    MatrixRecording.Layout.frames(type, ByteOrder.LITTLE_ENDIAN, 0, count),
                    Collections.nCopies(count, scale));
        });
    }

    private static Path companion(Path file, String ending) {
        return Companions.withEnding(file, ending)
                .orElseThrow(() -> new InputException(
                        file,
                        "its companion " + Companions.baseName(file) + "." + ending + " is missing",
                        "Put it in the same folder"));
    }

    private static double number(Path head, IniFile ini, String key, Predicate<Double> possible) {
        return ini.get(ALL, key)
                .flatMap(Numbers::parse)
                .filter(possible)
                .orElseThrow(() -> new InputException(
                        head,
                        "its " + key + " is missing or does not fit the rest",
                        "Copy or export the recording again"));
    }
}
