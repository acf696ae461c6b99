package org.focalis.movement.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.analysis.RowSink;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Sheet;
import org.focalis.core.io.Words;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;

/** A decoder as a table, which a result holds and a later run reads. */
final class DecoderFile {
    private static final int VERSION = 1;
    private static final String WHOLE = "decoder";
    private static final String VERSION_ITEM = "format_version";
    private static final int MOST = 1000;
    private static final Column<String> STEP = Column.text("step", "Step");
    private static final Column<String> ITEM = Column.text("item", "Item");
    private static final Column<Long> OUTPUT = Column.whole("output", "Output");
    private static final Column<Long> INPUT = Column.whole("input", "Input");
    private static final Column<String> VALUE = Column.text("value", "Value");
    static final Schema TABLE = Schema.of("decoder", STEP, ITEM, OUTPUT, INPUT, VALUE);

    private final Path file;
    private final Map<Key, String> values = new HashMap<>();

    private record Key(String step, String item, int output, int input) {
        Key(String item) {
            this(WHOLE, item, 0, 0);
        }

        Row with(String value) {
            return TABLE.row()
                    .with(STEP, step)
                    .with(ITEM, item)
                    .with(OUTPUT, (long) output)
                    .with(INPUT, (long) input)
                    .with(VALUE, value);
        }

        Row with(double value) {
            return with(Numbers.exact(value));
        }

        Key plain() {
            return new Key(MarkNames.plain(step), MarkNames.plain(item), output, input);
        }

        String words() {
            return item
                    + (step.equals(WHOLE) ? "" : " of step " + step)
                    + (output + input == 0 ? "" : " (output " + output + ", input " + input + ")");
        }
    }

    static void write(Decoder decoder, RowSink out) {
        out.add(new Key(VERSION_ITEM).with(VERSION));
        out.add(new Key("window").with(decoder.preparation().windowSeconds()));
        out.add(new Key("causal").with(String.valueOf(decoder.preparation().causal())));
        out.add(new Key("mains").with(decoder.preparation().mains()));
        out.add(new Key("simulated").with(String.valueOf(decoder.origin().simulated())));
        list(WHOLE, "run", decoder.origin().runs(), out);
        list(
                WHOLE,
                "state",
                decoder.scheme().states().stream().map(Scheme::label).toList(),
                out);
        for (Scheme.Step step : decoder.scheme().steps()) {
            List<Decoder.Feature> features = decoder.of(step).features();
            list(
                    step.id(),
                    "channel",
                    features.stream().map(feature -> feature.source().channel()).toList(),
                    out);
            for (int i = 1; i <= features.size(); i++) {
                Decoder.Feature feature = features.get(i - 1);
                out.add(new Key(step.id(), "band", 0, i)
                        .with(Bands.name(Bands.THIRTY.get(feature.source().band()))));
                out.add(new Key(step.id(), "mean", 0, i).with(feature.mean()));
                out.add(new Key(step.id(), "sd", 0, i).with(feature.sd()));
                out.add(new Key(step.id(), "score", 0, i).with(feature.score()));
            }
            for (String model : Classifier.MODELS) {
                List<double[][]> layers = Objects.requireNonNull(
                                decoder.of(step).models().get(model))
                        .layers();
                for (int l = 0; l < layers.size(); l++) {
                    String item = model + "_" + (l + 1);
                    double[][] layer = layers.get(l);
                    out.add(new Key(step.id(), item, 0, 0).with(layer.length));
                    for (int o = 0; o < layer.length; o++) {
                        for (int i = 0; i < layer[o].length; i++) {
                            out.add(new Key(step.id(), item, o + 1, i).with(layer[o][i]));
                        }
                    }
                }
            }
        }
    }

    /** Its length comes first, so that a table that was cut short is noticed. */
    private static void list(String step, String item, List<String> texts, RowSink out) {
        out.add(new Key(step, item, 0, 0).with(texts.size()));
        IntStream.range(0, texts.size()).forEach(i -> out.add(new Key(step, item, 0, i + 1).with(texts.get(i))));
    }

    /** @throws InputException if the file is no whole decoder */
    static Decoder read(Path file) {
        if (Sheet.readings(file).stream()
                .flatMap(List::stream)
                .flatMap(line -> line.cells().stream())
                .noneMatch(VERSION_ITEM::equalsIgnoreCase)) {
            throw new InputException(file, "it is no decoder", "Give the decoder.tsv of a result of movement.decode");
        }
        return new DecoderFile(file).decoder();
    }

    private DecoderFile(Path file) {
        this.file = file;
        Sheet sheet = Sheet.read(file, List.of(ITEM.name()));
        for (Sheet.Line line : sheet.lines()) {
            Function<Column<?>, String> cell =
                    column -> sheet.text(line, List.of(column.name())).orElse("");
            Function<Column<?>, Integer> index =
                    column -> Numbers.parse(cell.apply(column)).orElse(-1.0).intValue();
            Key key = new Key(cell.apply(STEP), cell.apply(ITEM), index.apply(OUTPUT), index.apply(INPUT));
            String earlier = values.put(key.plain(), cell.apply(VALUE));
            if (earlier != null && !earlier.equals(cell.apply(VALUE))) {
                throw damaged(key, "is given twice");
            }
        }
    }

    private InputException damaged(Key key, String cause) {
        return new InputException(
                file,
                "the decoder's " + key.words() + " " + cause,
                "Use decoder.tsv as Focalis wrote it, or train the decoder again");
    }

    private <T> T value(Key key, Function<String, Optional<T>> parser) {
        String text = values.getOrDefault(key.plain(), "");
        if (text.isEmpty()) {
            throw damaged(key, "is missing");
        }
        return parser.apply(text).orElseThrow(() -> damaged(key, "cannot be " + Words.quoted(text)));
    }

    private double number(Key key, double least, double most) {
        return value(key, text -> Numbers.parse(text).filter(value -> value >= least && value <= most));
    }

    private List<String> texts(String step, String item) {
        return IntStream.rangeClosed(1, (int) number(new Key(step, item, 0, 0), 1, MOST))
                .mapToObj(i -> value(new Key(step, item, 0, i), Optional::of))
                .toList();
    }

    private Decoder decoder() {
        double version = number(new Key(VERSION_ITEM), 1, Double.MAX_VALUE);
        if (version > VERSION) {
            throw new InputException(
                    file,
                    "it was saved by a later Focalis, in format " + Numbers.exact(version),
                    "Update Focalis, or train the decoder again with this one");
        }
        List<String> states =
                texts(WHOLE, "state").stream().map(MarkNames::plain).toList();
        Scheme scheme = new Scheme(
                states.contains(Scheme.REST),
                states.stream()
                        .filter(state -> !state.equals(Scheme.REST))
                        .map(state -> Meaning.Movement.of(MarkNames.words(state)))
                        .toList());
        if (scheme.steps().isEmpty()
                || !scheme.states().stream().map(Scheme::label).toList().equals(states)) {
            throw damaged(new Key("list of states"), "is not as it was saved");
        }
        return new Decoder(
                scheme,
                new Decoder.Preparation(
                        value(new Key("window"), DecodeAnalysis.WINDOW.domain()::parse),
                        value(new Key("causal"), Words::yesOrNo),
                        value(
                                new Key("mains"),
                                text -> Bands.MAINS
                                        .domain()
                                        .parse(Numbers.parse(text)
                                                .map(Numbers::exact)
                                                .orElse(text)))),
                scheme.steps().stream().collect(Collectors.toMap(Scheme.Step::id, this::trained)),
                new Decoder.Origin(value(new Key("simulated"), Words::yesOrNo), texts(WHOLE, "run")));
    }

    private Decoder.Trained trained(Scheme.Step step) {
        List<String> channels = texts(step.id(), "channel");
        List<String> bands =
                Bands.names(Bands.THIRTY).stream().map(MarkNames::plain).toList();
        List<Decoder.Feature> features = IntStream.rangeClosed(1, channels.size())
                .mapToObj(i -> new Decoder.Feature(
                        new Decoder.Source(
                                channels.get(i - 1),
                                value(
                                        new Key(step.id(), "band", 0, i),
                                        text -> Optional.of(bands.indexOf(
                                                        MarkNames.plain(text).replace(',', '.')))
                                                .filter(band -> band >= 0))),
                        number(new Key(step.id(), "mean", 0, i), Double.MIN_VALUE, Double.MAX_VALUE),
                        number(new Key(step.id(), "sd", 0, i), Double.MIN_VALUE, Double.MAX_VALUE),
                        number(new Key(step.id(), "score", 0, i), 0, 1)))
                .toList();
        int classes = step.classes().size();
        double[][] hidden = layer(step, Classifier.NETWORK + "_1", features.size(), 1, MOST);
        return new Decoder.Trained(
                features,
                Map.of(
                        Classifier.LDA,
                                new Classifier(List.<double[][]>of(
                                        layer(step, Classifier.LDA + "_1", features.size(), classes, classes))),
                        Classifier.NETWORK,
                                new Classifier(List.of(
                                        hidden,
                                        layer(step, Classifier.NETWORK + "_2", hidden.length, classes, classes)))));
    }

    private double[][] layer(Scheme.Step step, String item, int inputs, int fewestOutputs, int mostOutputs) {
        return IntStream.rangeClosed(1, (int) number(new Key(step.id(), item, 0, 0), fewestOutputs, mostOutputs))
                .mapToObj(output -> IntStream.rangeClosed(0, inputs)
                        .mapToDouble(input -> number(new Key(step.id(), item, output, input), -1e9, 1e9))
                        .toArray())
                .toArray(double[][]::new);
    }
}
