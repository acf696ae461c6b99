package org.focalis.learning.internal.events;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.focalis.core.Band;
import org.focalis.core.InputException;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Sheet;
import org.focalis.core.io.Words;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;

/** The events table of {@code hfo.features}. Each row stands alone, so that the tables of many patients can be pasted together. */
public final class FeatureTable {
    public static final Column<String> DETECTOR = Column.text("detector", "Detector");

    private static final double FASTEST_HZ = 1e6;
    private static final Column<Double> RATE = Column.real("sampling_rate", "Sampling rate", "Hz", 3);
    private static final Column<String> DERIVATION = Column.text("derivation", "Derivation");
    public static final Column<Double> LOW = Column.real("band_low", "Band from", "Hz");
    public static final Column<Double> HIGH = Column.real("band_high", "Band to", "Hz");
    private static final Column<Boolean> SIMULATED = Column.flag("simulated", "Simulated");
    public static final List<String> PATIENT = List.of("patient", "participant_id", "subject");

    /** The duration is a column of every events table already. */
    public static final Schema SCHEMA = Standard.EVENTS
            .plus(Feature.ALL.stream()
                    .filter(feature -> feature != Feature.DURATION)
                    .map(Feature::column)
                    .toArray(Column<?>[]::new))
            .plus(Arrays.stream(Fact.values()).map(Fact::column).toArray(Column<?>[]::new))
            .plus(DETECTOR, RATE, DERIVATION, LOW, HIGH, SIMULATED);

    private FeatureTable() {}

    public static Row row(Measured measured) {
        Origin origin = measured.origin();
        Row row = measured.event()
                .row(SCHEMA)
                .with(DETECTOR, origin.detector())
                .with(RATE, origin.samplingRate())
                .with(DERIVATION, origin.derivation())
                .with(LOW, origin.band().lowHz())
                .with(HIGH, origin.band().highHz())
                .with(SIMULATED, origin.simulated());
        for (Feature feature : Feature.ALL) {
            row = row.with(feature.column(), measured.features()[feature.index()]);
        }
        for (Map.Entry<Fact, Boolean> fact : measured.event().facts().entrySet()) {
            row = row.with(fact.getKey().column(), fact.getValue());
        }
        return row;
    }

    /** @param action takes each row's patient, if it names one, and its event */
    static void read(Path file, BiConsumer<Optional<String>, Measured> action) {
        List<List<String>> names =
                Feature.ALL.stream().map(feature -> List.of(feature.id())).toList();
        Map<Origin, Origin> origins = new HashMap<>();
        LongTable.forEach(file, EventRows.ONSET, (sheet, line) -> {
            if (origins.isEmpty()
                    && names.stream().filter(sheet.headings()::containsAll).count() < 2) {
                throw new InputException(
                        file,
                        "it holds no features",
                        "Measure these events first with 'focalis run hfo.features RECORDING --set events=TABLE'");
            }
            Event event = EventRows.event(sheet, line, Origin.UNKNOWN, true);
            double[] features = names.stream()
                    .mapToDouble(name -> sheet.value(line, name, Numbers::parse, "a number or n/a")
                            .orElse(Double.NaN))
                    .toArray();
            features[Feature.DURATION.index()] = event.duration();
            Origin origin = origins.computeIfAbsent(origin(sheet, line, event), same -> same);
            action.accept(sheet.text(line, PATIENT), new Measured(event, origin, features));
        });
    }

    private static Origin origin(Sheet sheet, Sheet.Line line, Event event) {
        ToDoubleFunction<Column<Double>> hertz =
                column -> sheet.value(line, List.of(column.name()), Numbers::parseTyped, "a number of hertz")
                        .filter(value -> value >= 1 && value <= FASTEST_HZ)
                        .orElseThrow(() -> sheet.refusal(
                                line,
                                column.name() + " is missing, or not from 1 Hz to 1 MHz",
                                "Keep that column as hfo.features wrote it"));
        double low = hertz.applyAsDouble(LOW);
        double high = hertz.applyAsDouble(HIGH);
        if (high <= low) {
            throw sheet.refusal(line, "the band is empty", "Correct band_low and band_high");
        }
        return new Origin(
                event.detector(),
                hertz.applyAsDouble(RATE),
                sheet.text(line, List.of(DERIVATION.name()))
                        .orElse(Origin.UNKNOWN)
                        .toLowerCase(Locale.ROOT),
                new Band(low, high),
                sheet.value(line, List.of(SIMULATED.name()), Words::yesOrNo, "yes or no")
                        .orElse(false));
    }
}
