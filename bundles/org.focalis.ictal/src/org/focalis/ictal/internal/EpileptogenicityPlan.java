package org.focalis.ictal.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.RowSink;
import org.focalis.core.analysis.Settings;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.analysis.Unit;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Signal;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.stats.Order;

/** A unit is a few channels with a group's seizures and rest. */
record EpileptogenicityPlan(
        List<Channel> channels,
        Settings settings,
        Ground ground,
        List<Rest.Group> groups,
        List<List<Integer>> batches,
        Detections moved)
        implements Plan {
    static final Column<Double> RATIO = Column.real("energy_ratio", "Energy ratio", "");
    static final Column<Double> DETECTION = Column.real("detection_time", "Detection", "s", 6);
    static final Schema WINDOWS = Standard.WINDOWS.plus(Trials.SEIZURE, RATIO);
    private static final Column<Boolean> MOVED = Column.flag("moved", "Moved");
    private static final Schema TRIALS = Trials.TABLE.plus(DETECTION, RATIO);
    private static final Schema SEIZURES = Trials.SEIZURES.plus(DETECTION, RATIO, MOVED);
    private static final Schema CHANNELS = Standard.CHANNELS.plus(
            Standard.SCORE, Standard.RANK, Standard.IN_AREA, Trials.SEIZURE_COUNT, Trials.P, Trials.ABOVE_REST);

    /** Keeps the earliest channel's index finite. */
    private static final double DELAY_SECONDS = 1;

    List<Seizure> seizures() {
        return groups.stream().flatMap(group -> group.seizures().stream()).toList();
    }

    @Override
    public List<Stage> stages() {
        List<Unit> units = groups.stream()
                .flatMap(group -> batches.stream().map(batch -> new Unit(batch, group.reads())))
                .toList();
        Stage.Work work = new Stage.Work(units, (input, out) -> {
            Rest.Group group = groups.get(input.index() / batches.size());
            for (int i = 0; i < input.unit().spans().size(); i++) {
                List<Signal> signals = input.read(i);
                for (int place = 0; place < signals.size(); place++) {
                    int channel = input.unit().channels().get(place);
                    if (i < group.rest().size()) {
                        sham(group.rest().get(i), channel, signals.get(place), out);
                    } else {
                        seizure(group.seizures().get(i - group.rest().size()), channel, signals.get(place), out);
                    }
                }
            }
        });
        return List.of(new Stage("measuring", List.of(TRIALS, WINDOWS), _ -> work));
    }

    EnergyRatio ratio(Section section, int channel, Signal signal) {
        return EnergyRatio.of(signal, section.span(), ground.clean(channel, section.span()));
    }

    private void sham(Section section, int channel, Signal signal, RowSink out) {
        if (ground.fault(channel, signal, section.span()).isEmpty()) {
            Span span = section.span();
            EnergyRatio ratio = ratio(section, channel, signal);
            double tested = (EnergyRatio.EARLIEST_SECONDS + Trials.EARLY_SECONDS) * span.duration() / Rest.SECONDS;
            out.add(Trials.row(TRIALS, section, signal, Standard.GOOD)
                    .with(Trials.STRENGTH, ratio.highestMean(span.onset(), span.end()))
                    .with(Trials.EARLY, ratio.rise(span.end() - tested, span.end())));
        }
    }

    private void seizure(Seizure seizure, int channel, Signal signal, RowSink out) {
        String name = signal.channel().name();
        Row row = Trials.row(TRIALS, seizure.section(), signal, Standard.GOOD)
                .with(Trials.SEIZURE, (long) seizure.number());
        Optional<String> fault = ground.fault(channel, signal, seizure.section().span());
        if (fault.isPresent()) {
            out.add(row.with(Standard.STATUS, fault.get()));
            return;
        }
        EnergyRatio ratio = ratio(seizure.section(), channel, signal);
        for (int i = 0; i < ratio.times().length; i++) {
            out.add(WINDOWS.row()
                    .with(Standard.ONSET, ratio.times()[i] - EnergyRatio.WINDOW_SECONDS / 2)
                    .with(Standard.DURATION, EnergyRatio.WINDOW_SECONDS)
                    .with(Standard.CHANNEL, name)
                    .with(Trials.SEIZURE, (long) seizure.number())
                    .with(RATIO, ratio.values()[i]));
        }
        double usual = ratio.preIctal(seizure.onset());
        double detection = moved.of(name, seizure)
                .orElseGet(() -> ratio.detection(
                        seizure.onset(),
                        usual * settings.get(EpileptogenicityAnalysis.BIAS),
                        usual * settings.get(EpileptogenicityAnalysis.THRESHOLD)));
        double after = ratio.meanAfter(detection);
        if (!(usual > 0) || (Double.isNaN(after) && !Double.isNaN(detection))) {
            out.add(row.with(Standard.STATUS, usual > 0 ? "artefact" : "no baseline"));
        } else {
            double from = seizure.onset() - EnergyRatio.EARLIEST_SECONDS;
            out.add(row.with(
                            Trials.STRENGTH,
                            ratio.highestMean(from, seizure.section().span().end()))
                    .with(Trials.EARLY, ratio.rise(from, seizure.onset() + Trials.EARLY_SECONDS))
                    .with(DETECTION, detection)
                    .with(RATIO, after));
        }
    }

    /** Writes a seizure's rows, and gives its indices. */
    private double[] index(Seizure seizure, Trials trials, Summary summary) {
        double[] detections = trials.values(seizure, DETECTION);
        double[] ratios = trials.values(seizure, RATIO);
        double[] strengths = trials.values(seizure, Trials.STRENGTH);
        double earliest = Arrays.stream(Order.known(detections)).min().orElse(Double.NaN);
        double[] raw = IntStream.range(0, ratios.length)
                .mapToDouble(c -> Double.isNaN(detections[c])
                        ? 0 * strengths[c]
                        : ratios[c] / (detections[c] - earliest + DELAY_SECONDS))
                .toArray();
        double highest = Order.largest(raw);
        double[] indices = Arrays.stream(raw)
                .map(value -> highest > 0 ? value / highest : value)
                .toArray();
        List<Row> rows = trials.ranked(SEIZURES, seizure, indices);
        IntStream.range(0, rows.size())
                .forEach(c -> summary.add(rows.get(c)
                        .with(DETECTION, detections[c])
                        .with(RATIO, ratios[c])
                        .with(MOVED, moved.of(channels.get(c).name(), seizure).isPresent())));
        return indices;
    }

    @Override
    public void summarise(Tables tables, Summary summary) {
        Trials trials = new Trials(channels, tables);
        List<double[]> each = seizures().stream()
                .map(seizure -> index(seizure, trials, summary))
                .toList();
        double[] scores = Trials.means(each);
        double cutoff = settings.get(EpileptogenicityAnalysis.CUTOFF);
        List<Row> rows = trials.channelRows(CHANNELS, seizures(), scores, scores).stream()
                .map(row -> row.find(Standard.SCORE)
                        .map(score -> row.with(Standard.IN_AREA, score > cutoff))
                        .orElse(row))
                .toList();
        rows.forEach(summary::add);
        Trials.writeSections(groups, 0, summary);
        List<String> above = Standard.byRank(rows).stream()
                .filter(row -> row.find(Standard.IN_AREA).orElse(false))
                .map(row -> row.get(Standard.NAME))
                .toList();
        summary.say("Over " + Words.count(each.size(), "seizure") + ", the mean epileptogenicity index exceeds "
                + Numbers.exact(cutoff) + " on " + (above.isEmpty() ? "no channel" : Words.list(above)) + ".");
        if (Order.largest(scores) > 0) {
            summary.say(trials.verdict(scores));
            trials.idle(scores).ifPresent(summary::say);
        }
        List<String> silent = IntStream.range(0, each.size())
                .filter(i -> !(Order.largest(each.get(i)) > 0))
                .mapToObj(i -> String.valueOf(seizures().get(i).number()))
                .toList();
        if (!silent.isEmpty()) {
            summary.say("No channel raised an alarm in seizure " + Words.list(silent)
                    + ": check the mark, or lower the threshold.");
        }
        if (!moved.times().isEmpty()) {
            summary.say("Set by the user: " + Words.count(moved.times().size(), "detection time") + ".");
        }
        trials.losses(seizures()).ifPresent(summary::say);
    }

    @Override
    public List<Figure> figures(Tables tables, Recording recording) {
        return new EpileptogenicityFigures(this, tables).all(recording);
    }

    @Override
    public Optional<Figure> channelFigure(int channel, Tables tables, Recording recording) {
        return new EpileptogenicityFigures(this, tables).channel(channel, recording);
    }
}
