package org.focalis.detectors.hfo.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.figure.Figure;
import org.focalis.core.result.Column;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.stats.Moments;

/** A detection whose threshold may be pooled over the channels, and swept. */
final class StockwellPlan extends DetectionPlan {
    private static final Column<Double> MEAN = Column.real("envelope_mean", "Envelope's mean", "µV");
    private static final Column<Double> SD = Column.real("envelope_sd", "Envelope's SD", "µV");
    static final Schema LEVELS = Schema.of("levels", Standard.ONSET, Standard.DURATION, Standard.CHANNEL, MEAN, SD);

    private final StockwellDetector detector;
    private final boolean pooled;
    /** The onsets of the epochs that all channels share. A channel's own may be pieces of those, between its artefacts. */
    private final NavigableSet<Double> shared = new TreeSet<>();

    private record Surveyor(StockwellDetector detector) implements Detector {
        @Override
        public List<String> types(double rate) {
            return detector.types(rate);
        }

        @Override
        public List<Trace> traces(String type, double[] raw, double rate) {
            return detector.traces(type, raw, rate);
        }

        @Override
        public Detection detect(Epoch epoch) {
            StockwellDetector.Level level = StockwellDetector.level(
                    epoch, traces(Hfo.ANY, epoch.values(), epoch.rate()).getFirst());
            return new Detection(
                    List.of(),
                    Map.of(),
                    List.of(LEVELS.row().with(MEAN, level.mean()).with(SD, level.sd())));
        }
    }

    StockwellPlan(Context context, StockwellDetector detector, boolean pooled, double epochSeconds) {
        super(
                context,
                detector,
                HfoTables.WITH_LANDMARKS,
                detector.settings().band(),
                epochSeconds,
                new Area.HalfOfHighest());
        this.detector = detector;
        this.pooled = pooled;
        context.times().forEach(span -> Epochs.split(span, epochSeconds).forEach(epoch -> shared.add(epoch.onset())));
    }

    @Override
    public List<Stage> stages() {
        List<Schema> counts = detector.swept().isEmpty() ? List.of() : List.of(ThresholdSweep.BY_EPOCH);
        if (!pooled) {
            return List.of(detecting(counts, _ -> _ -> detector));
        }
        Surveyor surveyor = new Surveyor(detector);
        return List.of(
                stage("pooling the envelopes", List.of(LEVELS), _ -> _ -> surveyor), detecting(counts, earlier -> {
                    Map<Double, StockwellDetector.Level> levels = pool(earlier);
                    return epoch ->
                            detector.at(Optional.ofNullable(levels.get(sharedOnset(epoch.onset(), epoch.duration()))));
                }));
    }

    private double sharedOnset(double onset, double duration) {
        return Objects.requireNonNullElse(shared.floor(onset + duration / 2), shared.first());
    }

    /** The mean of all envelopes, and the largest channel's standard deviation. */
    private Map<Double, StockwellDetector.Level> pool(Tables tables) {
        Map<Double, Map<String, Moments>> channels = new HashMap<>();
        tables.forEach(LEVELS.name(), row -> {
            long weight = Math.round(row.get(Standard.DURATION) * Rates.PUBLISHED);
            channels.computeIfAbsent(
                            sharedOnset(row.get(Standard.ONSET), row.get(Standard.DURATION)), _ -> new TreeMap<>())
                    .merge(
                            row.get(Standard.CHANNEL),
                            new Moments(weight, row.get(MEAN), (weight - 1) * row.get(SD) * row.get(SD)),
                            Moments::plus);
        });
        Map<Double, StockwellDetector.Level> levels = new HashMap<>();
        channels.forEach((onset, each) -> levels.put(
                onset,
                new StockwellDetector.Level(
                        each.values().stream()
                                .reduce(Moments.NONE, Moments::plus)
                                .mean(),
                        each.values().stream()
                                .mapToDouble(Moments::sampleSd)
                                .max()
                                .orElseThrow())));
        return levels;
    }

    @Override
    public void summarise(Tables tables, Summary summary) {
        super.summarise(tables, summary);
        if (!detector.swept().isEmpty()) {
            new ThresholdSweep(context.header().channels(), tables).write(summary);
        }
    }

    @Override
    List<Figure> furtherFigures(Tables tables) {
        return detector.swept().isEmpty()
                ? List.of()
                : List.of(new ThresholdSweep(context.header().channels(), tables).figure());
    }
}
