package org.focalis.formats.persyst.internal;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.format.Confidence;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Companions;
import org.focalis.core.io.IniFile;
import org.focalis.core.io.Limits;
import org.focalis.core.io.MatrixRecording;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.SampleType;
import org.focalis.core.io.Scale;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;

/** Persyst's .lay and .dat files. Either opens the recording. */
public final class PersystFormat implements RecordingFormat {
    private static final String INFO = "FileInfo";

    private static final double DAY = 86_400;
    /** Sample times are written to the millisecond. */
    private static final double ROUNDING_SECONDS = 0.002;

    @Override
    public String title() {
        return "Persyst";
    }

    @Override
    public List<String> extensions() {
        return List.of("lay");
    }

    @Override
    public Confidence recognise(Path file, byte[] head) {
        String text = TextFile.decode(head).toLowerCase(Locale.ROOT);
        if (text.contains("[fileinfo]") && text.contains("waveformcount")) {
            return Confidence.CERTAIN;
        }
        return Companions.extension(file).matches("lay|dat")
                        && Companions.withEnding(file, "lay").isPresent()
                ? Confidence.POSSIBLE
                : Confidence.NO;
    }

    @Override
    public Recording open(Path given, ReadOptions options) {
        Path lay = Companions.extension(given).equals("dat")
                ? Companions.withEnding(given, "lay").orElse(given)
                : given;
        IniFile ini = new IniFile(TextFile.read(lay));
        String layout = ini.get(INFO, "FileType").orElse("Interleaved");
        String code = ini.get(INFO, "DataType").orElse("0");
        if (!layout.equalsIgnoreCase("Interleaved") || !code.matches("[0467]")) {
            throw new InputException(
                    lay,
                    "a Persyst file of FileType " + Words.quoted(layout) + " and DataType " + Words.quoted(code)
                            + " cannot be read",
                    "Open the amplifier's own file, or export it as EDF");
        }
        SampleType type = code.equals("7") ? SampleType.INT32 : code.equals("6") ? SampleType.INT8 : SampleType.INT16;
        double rate = Limits.rate(lay, number(lay, ini, "SamplingRate", value -> value >= 1e-3));
        int count = Limits.channels(lay, (long)
                number(lay, ini, "WaveformCount", value -> value >= 1 && value == Math.rint(value)));
        Scale scale = new Scale(number(lay, ini, "Calibration", value -> value != 0), 0);
        long offset = ini.get(INFO, "HeaderLength").isEmpty()
                ? 0
                : (long) number(lay, ini, "HeaderLength", value -> value >= 0 && value < 1e15);
        String stated = ini.get(INFO, "File").orElse(Companions.baseName(lay) + ".dat");
        Path data = Companions.find(lay, List.of(stated, Companions.baseName(lay) + ".dat"))
                .orElseThrow(() -> new InputException(
                        lay,
                        "its data file " + Companions.baseName(lay) + ".dat is missing",
                        "Put it, or the file that the File line names, in the same folder"));
        return BinaryFile.open(data).handTo(file -> {
            List<String> warnings = new ArrayList<>();
            Timeline timeline = timeline(
                    ini, rate, MatrixRecording.wholeFrames(file, offset, (long) count * type.bytes(), 0, warnings));
            Map<Double, String> labels = new HashMap<>();
            ini.lines("ChannelMap").stream()
                    .filter(line -> line.contains("="))
                    .forEach(line -> Numbers.parse(line.substring(line.lastIndexOf('=') + 1))
                            .ifPresent(number -> labels.putIfAbsent(
                                    number,
                                    line.substring(0, line.lastIndexOf('=')).strip())));
            Header header = Header.of(
                            "Persyst",
                            IntStream.rangeClosed(1, count)
                                    .mapToObj(n -> new Channel(
                                            labels.getOrDefault((double) n, String.valueOf(n)),
                                            Channel.MICROVOLT,
                                            timeline))
                                    .toList())
                    .withStart(start(ini))
                    .withAnnotations(ini.lines("Comments").stream()
                            .flatMap(line -> comment(line, timeline).stream())
                            .toList())
                    .withFiles(List.of(lay, data))
                    .warning(warnings);
            ByteOrder order = code.equals("4") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            return new MatrixRecording(
                    header,
                    file,
                    MatrixRecording.Layout.frames(type, order, offset, count),
                    Collections.nCopies(count, scale));
        });
    }

    private static double number(Path lay, IniFile ini, String key, Predicate<Double> possible) {
        return ini.get(INFO, key)
                .flatMap(Numbers::parse)
                .filter(possible)
                .orElseThrow(() -> new InputException(
                        lay, "its " + key + " is missing or not possible", "Copy or export the recording again"));
    }

    /** The separator tells the order: slashes put the month first, and hyphens the day. */
    private static Optional<LocalDateTime> start(IniFile ini) {
        String date = ini.get("Patient", "TestDate").orElse("");
        List<LocalDate> dates = ClockText.dates(date);
        return ini.get("Patient", "TestTime")
                .flatMap(ClockText::parse)
                .filter(_ -> !dates.isEmpty())
                .map(clock -> (date.contains("/") ? dates.getLast() : dates.getFirst()).atTime(clock.time()));
    }

    /** Only the jumps between the sample times count, since writers differ on what their zero is. */
    private static Timeline timeline(IniFile ini, double rate, long frames) {
        NavigableMap<Long, Double> times = new TreeMap<>();
        ini.section("SampleTimes")
                .forEach((sample, seconds) -> Numbers.parse(seconds)
                        .filter(time -> sample.matches("\\d{1,15}") && Math.abs(time) < 1e10)
                        .ifPresent(time -> times.put(Long.valueOf(sample), time)));
        Timeline.Builder timeline = new Timeline.Builder(rate);
        double gap = 0;
        for (Map.Entry<Long, Double> entry : times.headMap(frames).entrySet()) {
            Map.Entry<Long, Double> before = times.lowerEntry(entry.getKey());
            double jump = before == null
                    ? 0
                    : entry.getValue() - before.getValue() - (entry.getKey() - before.getKey()) / rate;
            jump += jump < -DAY / 2 ? DAY : 0;
            if (jump > ROUNDING_SECONDS + 1 / rate) {
                timeline.add(timeline.end() + gap, entry.getKey() - timeline.samples());
                gap = jump;
            }
        }
        return timeline.add(timeline.end() + gap, frames - timeline.samples()).build();
    }

    /** Onset, duration, state, type and text; the onset counts stored time. */
    private static Optional<Annotation> comment(String line, Timeline timeline) {
        String[] fields = line.split(",", 5);
        return Numbers.parse(fields[0])
                .filter(_ -> fields.length == 5)
                .map(onset -> new Annotation(
                        timeline.timeOf(onset * timeline.rate()),
                        Numbers.parse(fields[1]).orElse(0.0),
                        fields[4].strip()));
    }
}
