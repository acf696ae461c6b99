package org.focalis.detectors.hfo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.focalis.core.Span;
import org.focalis.core.analysis.RowSink;
import org.focalis.core.recording.Signal;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.dsp.Range;
import org.focalis.dsp.Sweep;

/** Runs a detector on one channel's epoch, around any flat or missing stretches, and accounts for all of its time. */
record EpochKernel(Detector detector, HfoTables tables, Rates rates, boolean marksSpikes) {
    private static final double NEAR_SPIKE_MS = 50;
    private static final double FLAT_SECONDS = 1;

    void compute(Signal signal, Span epoch, Runnable checkCancelled, RowSink out) {
        double[] values = signal.values();
        Range own = new Range(index(signal, epoch.onset()), index(signal, epoch.end()));
        int from = 0;
        for (Range dead : deadStretches(values, signal.rate())) {
            analyse(signal, new Range(from, dead.start()), own, checkCancelled, out);
            String status = Double.isFinite(values[dead.start()]) ? HfoTables.FLAT : HfoTables.MISSING;
            overlap(dead, own).ifPresent(lost -> account(signal, lost, status, out));
            from = dead.stop();
        }
        analyse(signal, new Range(from, values.length), own, checkCancelled, out);
    }

    private static int index(Signal signal, double time) {
        return Math.clamp((long) Math.ceil((time - signal.onset()) * signal.rate() - 1e-3), 0, signal.values().length);
    }

    /** A disconnected amplifier would otherwise lower the thresholds and count as analysed time. */
    private static List<Range> deadStretches(double[] values, double rate) {
        List<Range> dead = new ArrayList<>();
        if (isPlainlyAlive(values, (int) (FLAT_SECONDS * rate / 2))) {
            return dead;
        }
        int start = 0;
        for (int i = 1; i <= values.length; i++) {
            boolean missing = !Double.isFinite(values[start]);
            if (i == values.length || (missing ? Double.isFinite(values[i]) : values[i] != values[start])) {
                if (missing || i - start >= FLAT_SECONDS * rate) {
                    dead.add(new Range(start, i));
                }
                start = i;
            }
        }
        return dead;
    }

    /** A missing value shows in a sum, and a flat stretch would fill one of the steps, which are half its length. */
    private static boolean isPlainlyAlive(double[] values, int probeStep) {
        for (int probe = 0; probe + probeStep < values.length; probe += probeStep) {
            int i = probe + 1;
            while (i < probe + probeStep && values[i] == values[probe]) {
                i++;
            }
            if (i == probe + probeStep) {
                return false;
            }
        }
        return Double.isFinite(
                Sweep.sums(values, new Range(0, values.length), 0).plain());
    }

    private static Optional<Range> overlap(Range a, Range b) {
        return Optional.of(new Range(Math.max(a.start(), b.start()), Math.min(a.stop(), b.stop())))
                .filter(range -> range.length() > 0);
    }

    private void analyse(Signal signal, Range piece, Range epoch, Runnable checkCancelled, RowSink out) {
        overlap(piece, epoch).ifPresent(own -> {
            double rate = Rates.analysed(signal.rate());
            IntUnaryOperator analysedIndex = i -> (int) Math.ceil((i - piece.start()) * rate / signal.rate() - 1e-6);
            Range owned = new Range(analysedIndex.applyAsInt(own.start()), analysedIndex.applyAsInt(own.stop()));
            if (owned.length() < Rates.second(rate)) {
                account(signal, own, HfoTables.TOO_SHORT, out);
                return;
            }
            double[] recorded = piece.length() == signal.values().length
                    ? signal.values()
                    : Arrays.copyOfRange(signal.values(), piece.start(), piece.stop());
            Epoch analysed = new Epoch(rates.toAnalysed(recorded, signal.rate()), rate, owned, checkCancelled);
            Detector.Detection detection = detector.detect(analysed);
            List<Hfo> events = detection.events().stream()
                    .filter(event -> owned.contains(event.peak()))
                    .toList();
            NavigableSet<Integer> spikes = new TreeSet<>();
            if (marksSpikes && !events.isEmpty()) {
                SpikeDetector.PUBLISHED.detect(analysed).events().forEach(spike -> spikes.add(spike.peak()));
            }
            int near = (int) analysed.samples(NEAR_SPIKE_MS);
            for (Hfo event : events) {
                Row row = tables.row(event, signal.channel().name(), signal.time(piece.start()), rate);
                out.add(
                        marksSpikes
                                ? row.with(
                                        HfoTables.WITH_SPIKE,
                                        !spikes.subSet(
                                                        event.span().start() - near,
                                                        event.span().stop() + near)
                                                .isEmpty())
                                : row);
            }
            detection.notes().forEach(note -> out.add(placed(note, signal, own)));
            double size = analysed.moments(analysed.values()).populationSd();
            for (String type : detector.types(rate)) {
                String status = detection.thresholds().containsKey(type) ? Standard.GOOD : HfoTables.NO_BASELINE;
                out.add(row(signal, own, type, status)
                        .with(HfoTables.THRESHOLD, detection.thresholds().getOrDefault(type, Double.NaN))
                        .with(HfoTables.SIGNAL_SD, size));
            }
        });
    }

    private void account(Signal signal, Range range, String status, RowSink out) {
        detector.types(Rates.analysed(signal.rate())).forEach(type -> out.add(row(signal, range, type, status)));
    }

    private static Row row(Signal signal, Range range, String type, String status) {
        return placed(HfoTables.EPOCHS.row(), signal, range)
                .with(Standard.TRIAL_TYPE, type)
                .with(Standard.STATUS, status);
    }

    private static Row placed(Row row, Signal signal, Range range) {
        return row.with(Standard.ONSET, signal.time(range.start()))
                .with(Standard.DURATION, range.length() / signal.rate())
                .with(Standard.CHANNEL, signal.channel().name());
    }
}
