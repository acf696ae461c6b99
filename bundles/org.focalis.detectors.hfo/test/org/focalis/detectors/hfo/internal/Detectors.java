package org.focalis.detectors.hfo.internal;

import java.util.ArrayList;
import java.util.List;
import org.focalis.core.Band;
import org.focalis.core.Span;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.testkit.MemoryRecording;

/** The detectors with their published settings. */
final class Detectors {
    private static final BandSettings PUBLISHED = new BandSettings(new Band(80, 500), 6, 10, 6);

    static final Detector STOCKWELL = new StockwellDetector(PUBLISHED, 3);
    static final Detector STE = new SteDetector(PUBLISHED, 5, 3);
    static final Detector MORPHOLOGY = new MorphologyDetector(
            new MorphologyDetector.Rule(Hfo.RIPPLE, MorphologyFilters.RIPPLE, 0.95, 20, 30),
            new MorphologyDetector.Rule(Hfo.FAST_RIPPLE, MorphologyFilters.FAST_RIPPLE, 0.7, 10, 20));

    static final Detector HILBERT = new HilbertDetector(new BandSettings(PUBLISHED.band(), 10, 0, 0), 5);
    static final Detector LINE_LENGTH = new LineLengthDetector(new BandSettings(PUBLISHED.band(), 12, 0, 0), 97.5, 5);
    static final Detector MNI = mni(0.67);

    private Detectors() {}

    static Detector mni(double entropy) {
        return new MniDetector(new BandSettings(PUBLISHED.band(), 10, 10, 0), entropy, 99.9999, 95);
    }

    /** The rows of both tables for a signal, cut into epochs as a plan does. */
    static List<Row> rows(Detector detector, double[] values, double rate, double epochSeconds) {
        Channel channel = new Channel("A1", Channel.MICROVOLT, Timeline.continuous(rate, values.length));
        Recording recording = new MemoryRecording(Header.of("", List.of(channel)), new double[][] {values});
        EpochKernel kernel = new EpochKernel(detector, HfoTables.WITH_LANDMARKS, new Rates(), true);
        List<Row> rows = new ArrayList<>();
        for (Span epoch : Epochs.split(new Span(0, values.length / rate), epochSeconds)) {
            kernel.compute(
                    recording.read(0, epoch.widened(Epochs.MARGIN_SECONDS)).getFirst(), epoch, () -> {}, rows::add);
        }
        return rows;
    }

    static List<Row> events(List<Row> rows, String type) {
        return rows.stream()
                .filter(row -> row.schema().has(HfoTables.PEAK_TIME)
                        && row.get(Standard.TRIAL_TYPE).equals(type))
                .toList();
    }

    static double end(Row row) {
        return row.get(Standard.ONSET) + row.get(Standard.DURATION);
    }
}
