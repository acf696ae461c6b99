package org.focalis.formats.matlab.internal;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Companions;
import org.focalis.core.io.Limits;
import org.focalis.core.io.MatrixRecording;
import org.focalis.core.io.SampleType;
import org.focalis.core.io.Scale;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;

/** An EEGLAB dataset, whose samples are µV and lie in the .set file or in an .fdt file beside it. */
final class Eeglab {

    private Eeglab() {}

    /** @param sample from 0, and not always whole */
    private record Event(String type, double sample, double length) {}

    static Recording open(Path path, MatFile file, Value dataset) {
        if (dataset.get("trials").flatMap(Value::scalar).orElse(1.0) > 1) {
            throw new InputException(
                    path, "an EEGLAB dataset that is cut into epochs cannot be read", "Give the continuous dataset");
        }
        int count = Limits.channels(path, (long) number(path, dataset, "nbchan"));
        long announced = (long) number(path, dataset, "pnts");
        Value data = dataset.get("data").orElseThrow();
        if (data instanceof Value.Matrix matrix && matrix.rows() == count && matrix.columns() == announced) {
            return new MatRecording(header(path, dataset, count, announced), file, matrix, false, 1);
        } else if (!(data instanceof Value.Text)
                || data.text().toLowerCase(Locale.ROOT).endsWith(".dat")) {
            throw new InputException(
                    path,
                    "its samples do not fit its header, or lie in an old .dat file",
                    "Save the dataset again in a current EEGLAB");
        }
        Path samples = Companions.find(path, List.of(data.text(), Companions.baseName(path) + ".fdt"))
                .orElseThrow(() -> new InputException(
                        path,
                        "its data file " + Companions.baseName(path) + ".fdt is missing",
                        "Put it, or the file that EEG.data names, in the same folder"));
        return BinaryFile.open(samples).handTo(floats -> {
            List<String> warnings = new ArrayList<>();
            long frames = MatrixRecording.wholeFrames(floats, 0, 4L * count, announced, warnings);
            if (frames > announced) {
                throw floats.damaged(
                        "it is longer than " + path.getFileName() + " says, so they do not belong together");
            }
            Header header = header(path, dataset, count, frames)
                    .withFiles(List.of(path, samples))
                    .warning(warnings);
            file.close().run();
            return new MatrixRecording(
                    header,
                    floats,
                    MatrixRecording.Layout.frames(SampleType.FLOAT32, ByteOrder.LITTLE_ENDIAN, 0, count),
                    Collections.nCopies(count, Scale.NONE));
        });
    }

    private static double number(Path path, Value dataset, String name) {
        return dataset.get(name)
                .flatMap(Value::scalar)
                .filter(value -> value >= 1 && value <= 1e15)
                .orElseThrow(
                        () -> new InputException(path, "its " + name + " is not possible", "Save the dataset again"));
    }

    private static Header header(Path path, Value dataset, int count, long samples) {
        double rate = Limits.rate(path, number(path, dataset, "srate"));
        List<Event> events = events(dataset.get("event").orElse(new Value.Other()));
        // A boundary marks a cut; its length is what was removed there.
        Timeline.Builder builder = new Timeline.Builder(rate);
        double gap = 0;
        for (Event event : events) {
            long cut = (long) Math.ceil(event.sample);
            if (event.type.equals("boundary") && cut > 0 && cut < samples) {
                if (cut > builder.samples()) {
                    builder.add(builder.end() + gap, cut - builder.samples());
                    gap = 0;
                }
                gap += event.length / rate;
            }
        }
        Timeline timeline =
                builder.add(builder.end() + gap, samples - builder.samples()).build();
        List<Value> labels =
                dataset.get("chanlocs").map(places -> places.each("labels")).orElse(List.of());
        List<Channel> channels = IntStream.range(0, count)
                .mapToObj(c -> new Channel(
                        labels.size() == count && !labels.get(c).text().isEmpty()
                                ? labels.get(c).text()
                                : String.valueOf(c + 1),
                        Channel.MICROVOLT,
                        timeline))
                .toList();
        return Header.of("EEGLAB", channels)
                .withAnnotations(events.stream()
                        .filter(event -> event.sample < samples)
                        .map(event -> new Annotation(
                                timeline.timeOf(Math.max(0, event.sample)), event.length / rate, event.type))
                        .toList())
                .withFiles(List.of(path));
    }

    private static List<Event> events(Value list) {
        List<Value> types = list.each("type");
        List<Value> latencies = list.each("latency");
        List<Value> lengths = list.each("duration");
        return IntStream.range(0, Math.min(types.size(), latencies.size()))
                .boxed()
                .flatMap(i -> latencies.get(i).scalar().stream()
                        .map(latency -> new Event(
                                types.get(i).text(),
                                latency - 1,
                                i < lengths.size()
                                        ? Math.clamp(lengths.get(i).scalar().orElse(0.0), 0, 1e10)
                                        : 0)))
                .sorted(Comparator.comparingDouble(Event::sample))
                .toList();
    }
}
