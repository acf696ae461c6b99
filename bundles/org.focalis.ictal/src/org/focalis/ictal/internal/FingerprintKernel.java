package org.focalis.ictal.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.analysis.RowSink;
import org.focalis.core.analysis.UnitInput;
import org.focalis.core.recording.Signal;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.stats.Order;

/** Takes the fingerprint of a channel in a group's seizures and in its rest. */
record FingerprintKernel(Fingerprint fingerprint, Ground ground, double fastExponent, double suppressionExponent) {
    static final Column<Double> TIME = Column.real("peak_time", "Time", "s", 6);
    static final Column<Double> FAST = Column.real("mbfa", "MBFA", "");
    static final Column<Double> SUPPRESSION = Column.real("lfs", "LFS", "");

    /** The times that no other exceeds in both features. The score lies at one of them, whatever the exponents. */
    static final Schema PEAKS = Schema.of("peaks", Trials.SEIZURE, Standard.CHANNEL, TIME, FAST, SUPPRESSION);

    /** An artefact reaches this far through the wavelets and the smoothing. */
    private static final double ARTEFACT_REACH_SECONDS = 0.5;

    /**
     * A channel's usable rest. One section that is flat or spoilt on it does not lose the channel.
     *
     * @param amplitudes of each of the sections
     */
    record Calm(int channel, List<Section> sections, List<float[][]> amplitudes, Fingerprint.Normal normal) {}

    /** @param signals of the sections; empty if fewer than three are usable */
    Optional<Calm> calm(int channel, List<Section> rest, List<Signal> signals) {
        List<Integer> usable = IntStream.range(0, rest.size())
                .filter(i -> ground.fault(channel, signals.get(i), rest.get(i).span())
                        .isEmpty())
                .boxed()
                .toList();
        if (usable.size() < Rest.LEAST) {
            return Optional.empty();
        }
        List<float[][]> amplitudes = usable.stream()
                .map(i -> fingerprint.amplitudes(signals.get(i), rest.get(i).span()))
                .toList();
        return Optional.of(
                new Calm(channel, usable.stream().map(rest::get).toList(), amplitudes, fingerprint.normal(amplitudes)));
    }

    /** Both features are NaN where the section, or the one that it is compared with, has an artefact. */
    Fingerprint.Features features(Calm calm, Span span, float[][] amplitudes) {
        Fingerprint.Features features = calm.normal.features(amplitudes);
        Span compared =
                calm.sections.get(calm.sections.size() - Rest.VALIDATIONS).span();
        IntPredicate own = clean(calm.channel, span);
        IntPredicate other = clean(calm.channel, compared);
        for (int t = 0; t < features.fast().length; t++) {
            if (!own.test(t) || !other.test(t % calm.normal.period()) || !Double.isFinite(features.fast()[t])) {
                features.fast()[t] = Double.NaN;
                features.suppression()[t] = Double.NaN;
            }
        }
        return features;
    }

    private IntPredicate clean(int channel, Span span) {
        if (ground.isClean(channel, span)) {
            return _ -> true;
        }
        List<Span> clean = ground.clean(channel, span);
        return t -> Ground.holds(
                clean,
                new Span(time(span, t), time(span, t))
                        .widened(ARTEFACT_REACH_SECONDS)
                        .overlap(span)
                        .orElseThrow());
    }

    double time(Span span, int t) {
        return span.onset() + (double) t / fingerprint.grid;
    }

    double product(double fast, double suppression) {
        return Double.isNaN(fast)
                ? Double.NaN
                : Math.pow(fast, fastExponent) * Math.pow(suppression, suppressionExponent);
    }

    /** @param seconds from the start of the section */
    private double strength(Fingerprint.Features features, double seconds) {
        return Order.largest(IntStream.range(0, features.fast().length)
                .filter(t -> t < seconds * fingerprint.grid)
                .mapToDouble(t -> product(features.fast()[t], features.suppression()[t]))
                .toArray());
    }

    void compute(Rest.Group group, UnitInput input, RowSink out) {
        List<List<Signal>> rest =
                IntStream.range(0, group.rest().size()).mapToObj(input::read).toList();
        for (int place = 0; place < input.unit().channels().size(); place++) {
            int channel = input.unit().channels().get(place);
            int at = place;
            List<Signal> own = rest.stream().map(signals -> signals.get(at)).toList();
            Optional<Calm> calm = calm(channel, group.rest(), own);
            calm.ifPresent(found -> shams(found, own.getFirst(), out));
            for (int i = 0; i < group.seizures().size(); i++) {
                seizure(
                        group.seizures().get(i),
                        channel,
                        input.read(rest.size() + i, List.of(channel)).getFirst(),
                        calm,
                        out);
            }
        }
    }

    private void shams(Calm calm, Signal named, RowSink out) {
        for (int i = 0; i < calm.sections.size(); i++) {
            Section section = calm.sections.get(i);
            Row row = Trials.row(Trials.TABLE, section, named, Standard.GOOD);
            if (i < calm.sections.size() - Rest.VALIDATIONS) {
                Fingerprint.Features features = features(calm, section.span(), calm.amplitudes.get(i));
                row = row.with(
                                Trials.STRENGTH,
                                strength(features, section.span().duration()))
                        .with(
                                Trials.EARLY,
                                strength(features, FingerprintAnalysis.BEFORE_SECONDS + Trials.EARLY_SECONDS));
            }
            out.add(row);
        }
    }

    private void seizure(Seizure seizure, int channel, Signal signal, Optional<Calm> calm, RowSink out) {
        Span span = seizure.section().span();
        Function<String, Row> row = status -> Trials.row(Trials.TABLE, seizure.section(), signal, status)
                .with(Trials.SEIZURE, (long) seizure.number());
        Optional<String> fault = ground.fault(channel, signal, span);
        if (fault.isPresent() || calm.isEmpty()) {
            out.add(row.apply(fault.orElse("no baseline")));
            return;
        }
        Fingerprint.Features features = features(calm.get(), span, fingerprint.amplitudes(signal, span));
        double strength = strength(features, span.duration());
        out.add(row.apply(Double.isNaN(strength) ? "artefact" : Standard.GOOD)
                .with(Trials.STRENGTH, strength)
                .with(Trials.EARLY, strength(features, seizure.onset() + Trials.EARLY_SECONDS - span.onset())));
        double[] fast = features.fast();
        double highest = -1;
        for (int t : IntStream.range(0, fast.length)
                .filter(t -> !Double.isNaN(fast[t]))
                .boxed()
                .sorted(Comparator.comparingDouble(t -> -fast[t]))
                .toList()) {
            if (features.suppression()[t] > highest) {
                highest = features.suppression()[t];
                out.add(PEAKS.row()
                        .with(Trials.SEIZURE, (long) seizure.number())
                        .with(Standard.CHANNEL, signal.channel().name())
                        .with(TIME, time(span, t))
                        .with(FAST, fast[t])
                        .with(SUPPRESSION, highest));
            }
        }
    }
}
