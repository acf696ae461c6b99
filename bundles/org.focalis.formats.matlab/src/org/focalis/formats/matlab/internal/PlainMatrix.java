package org.focalis.formats.matlab.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Units;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;

/** A matrix whose longer side is time. Its rate and labels are looked for beside it, under their usual names. */
final class PlainMatrix {
    private static final Pattern RATE = Pattern.compile(
            "(?i)(.*\\.)?(fs|sr|sf|srate|sfreq|fsample|rate|sampling|(sampl(e|ing)_?)(rate|freq|frequency))");
    private static final Pattern LABELS = Pattern.compile(
            "(?i)(.*\\.)?(labels?|names?|chans?|channels?|(ch|chan|channel|elec|electrode)_?(names?|labels?))");
    private static final Pattern TIME = Pattern.compile("(?i)(.*\\.)?(t|times?|time_?stamps?)");
    private static final int FEWEST_SAMPLES = 32;

    private PlainMatrix() {}

    static Recording open(Path path, MatFile file, ReadOptions options) {
        Map<String, Value> values = new LinkedHashMap<>();
        collect("", file.variables(), 0, values);
        String name = choose(path, values, options);
        Value.Matrix matrix = (Value.Matrix) Objects.requireNonNull(values.get(name));
        boolean byColumn = matrix.rows() >= matrix.columns();
        int count = Math.min(matrix.rows(), matrix.columns());
        if (count > Limits.CHANNELS) {
            throw new InputException(
                    path,
                    name + " has " + count + " channels, and the limit is " + Limits.CHANNELS,
                    "Choose another matrix with --variable");
        }
        List<Double> rates = named(values, RATE)
                .flatMap(value -> value.scalar().stream())
                .filter(rate -> rate >= 1e-3)
                .distinct()
                .toList();
        double rate = rates.size() == 1
                ? rates.getFirst()
                : options.rate()
                        .orElseThrow(() -> new InputException(
                                path, "it does not give one sampling rate", "Give it in hertz, as in --rate 2000"));
        List<String> labels = named(values, LABELS)
                .map(Value::texts)
                .filter(texts -> texts.size() == count)
                .findFirst()
                .orElse(IntStream.rangeClosed(1, count)
                        .mapToObj(String::valueOf)
                        .toList());
        Units units = new Units(options);
        double microvolts = labels.stream()
                .map(label -> units.resolve(label, ""))
                .toList()
                .getFirst()
                .factor();
        Timeline timeline = Timeline.continuous(Limits.rate(path, rate), Math.max(matrix.rows(), matrix.columns()));
        boolean ripplelab = name.equals("Data") && values.containsKey("Header.Sampling");
        // A matrix may be named after the patient, so only a name that the user typed reaches the report.
        String chosen = options.variable().map(typed -> ", variable " + typed).orElse("");
        Header header = Header.of(
                        ripplelab ? "RIPPLELAB" : "MATLAB " + file.version() + chosen,
                        labels.stream()
                                .map(label -> new Channel(label, Channel.MICROVOLT, timeline))
                                .toList())
                .withFiles(List.of(path))
                .warning(units.warnings());
        return new MatRecording(header, file, matrix, byColumn, microvolts);
    }

    /** Variables, and the fields of single structs as {@code name.field}. A cell of one matrix, as FieldTrip saves it, is that matrix. */
    private static void collect(String prefix, Value.Struct struct, int depth, Map<String, Value> found) {
        for (String name : struct.names()) {
            List<Value> elements = struct.field().apply(name);
            if (elements.size() == 1 && elements.getFirst() instanceof Value.Struct inner && depth < 2) {
                collect(prefix + name + ".", inner, depth + 1, found);
            } else if (elements.size() == 1) {
                found.put(
                        prefix + name,
                        elements.getFirst() instanceof Value.Cells(List<Value> items) && items.size() == 1
                                ? items.getFirst()
                                : elements.getFirst());
            }
        }
    }

    private static String choose(Path path, Map<String, Value> values, ReadOptions options) {
        Map<String, String> shapes = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            if (value instanceof Value.Matrix matrix
                    && (Math.max(matrix.rows(), matrix.columns()) >= FEWEST_SAMPLES
                            || options.variable().equals(Optional.of(name)))) {
                shapes.put(name, name + " (" + matrix.rows() + "×" + matrix.columns() + ")");
            }
        });
        List<String> fitting = shapes.keySet().stream()
                .filter(name -> options.variable()
                        .map(name::equals)
                        .orElse(!TIME.matcher(name).matches()))
                .toList();
        if (shapes.isEmpty()) {
            throw new InputException(
                    path,
                    "it holds no matrix of real samples with two dimensions",
                    "Save the recording as a matrix of channels and samples");
        } else if (fitting.size() != 1) {
            throw new InputException(
                    path,
                    options.variable()
                            .map(name -> "it has no matrix " + Words.quoted(name))
                            .orElse("it is not clear which matrix is the recording"),
                    "Choose among " + Words.list(shapes.values()) + " with --variable");
        }
        return fitting.getFirst();
    }

    private static Stream<Value> named(Map<String, Value> values, Pattern name) {
        return values.entrySet().stream()
                .filter(entry -> name.matcher(entry.getKey()).matches())
                .map(Map.Entry::getValue);
    }
}
