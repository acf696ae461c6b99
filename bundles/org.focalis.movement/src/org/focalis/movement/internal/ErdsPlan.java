package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.RowSink;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.figure.Marker;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.dsp.BandAmplitudes.Pass;
import org.focalis.dsp.Samples;
import org.focalis.stats.Moments;

/** The mean ERS of each channel, movement and band, and its course around the onset. */
final class ErdsPlan implements Plan {
    private static final int CELLS_A_STEP = 2;
    private static final Column<Double> BASELINE = Column.real("baseline", "At rest", "µV", 6);
    private static final Column<Double> ERROR = Columns.percent("ers_error", "Standard error");
    private static final Schema BANDS = Columns.perBand("bands").plus(BASELINE, Columns.ERS, ERROR);

    private final Context context;
    private final Marks marks;
    private final List<Span> baseline;
    private final SortedMap<Meaning.Movement, List<Span>> movements;
    private final List<Pass> bands;
    private final Span around;
    private final List<Column<Double>> bandColumns;
    private final Schema maps;

    /** A column of the channels table: the mean over some bands and over the trials of a side. */
    private record Digest(Column<Double> column, List<String> bands, Side side) {
        static Digest of(String name, String title, Pass wide, Side side) {
            return new Digest(
                    Columns.percent(
                            side == Side.UNKNOWN ? name : name + "_" + side.id(),
                            side == Side.UNKNOWN ? title : title + ", " + side.id()),
                    Bands.names(Bands.THIRTY.stream()
                            .filter(band -> Bands.holds(wide, band))
                            .toList()),
                    side);
        }

        double mean(List<Row> rows) {
            List<Row> own = rows.stream()
                    .filter(row -> bands.contains(row.get(Columns.BAND))
                            && row.find(Columns.ERS).isPresent())
                    .filter(row -> side == Side.UNKNOWN || row.get(Columns.SIDE).equals(side.id()))
                    .toList();
            return own.stream()
                            .mapToDouble(row -> row.get(Columns.ERS) * row.get(Columns.TRIALS))
                            .sum()
                    / own.stream().mapToDouble(row -> row.get(Columns.TRIALS)).sum();
        }
    }

    private static final List<Digest> DIGESTS = Stream.of(Side.UNKNOWN, Side.LEFT, Side.RIGHT)
            .flatMap(side -> Stream.of(
                    Digest.of("beta", "Beta", Bands.BETA, side), Digest.of("gamma", "Gamma", Bands.GAMMA, side)))
            .toList();
    private static final Schema CHANNELS = Standard.CHANNELS
            .plus(Columns.HEMISPHERE)
            .plus(DIGESTS.stream().map(Digest::column).toArray(Column<?>[]::new));

    ErdsPlan(Context context, Marks marks, List<Span> baseline) {
        this.context = context;
        this.marks = marks;
        this.baseline = baseline;
        this.movements = marks.byMovement(context, 1);
        this.bands = Bands.of(context, Bands.THIRTY);
        this.around = new Span(
                -context.settings().get(ErdsAnalysis.BEFORE), context.settings().get(ErdsAnalysis.AFTER));
        this.bandColumns = Bands.columns(bands, "ers", "%");
        this.maps = Schema.of("maps", Standard.CHANNEL, Standard.TRIAL_TYPE, Columns.TIME)
                .plus(bandColumns.toArray(Column<?>[]::new));
    }

    private List<Span> trials() {
        return marks.trials().stream().map(Marks.Trial::span).toList();
    }

    private List<Span> sections(List<Span> trials) {
        return trials.stream()
                .map(trial -> new Span(trial.onset() + around.onset(), trial.onset() + around.end()))
                .toList();
    }

    @Override
    public List<Stage> stages() {
        List<Span> wanted = Stream.of(baseline, trials(), sections(trials()))
                .flatMap(List::stream)
                .toList();
        return List.of(Filtering.zeroPhase(context, Bands.THIRTY).stage(List.of(BANDS, maps), wanted, this::measure));
    }

    private void measure(int index, Envelopes envelopes, RowSink out) {
        Channel channel = context.header().channels().get(index);
        double[] atRest = IntStream.range(0, envelopes.bands())
                .mapToDouble(b -> envelopes.baseline(b, baseline))
                .toArray();
        movements.forEach((movement, trials) -> {
            double[][] courses = new double[atRest.length][];
            for (int b = 0; b < atRest.length; b++) {
                Moments ers = Moments.of(envelopes.ers(b, trials, atRest[b]));
                out.add(Columns.perBand(BANDS, channel, movement, bands.get(b))
                        .with(Columns.TRIALS, ers.count())
                        .with(BASELINE, atRest[b])
                        .with(Columns.ERS, ers.mean())
                        .with(ERROR, ers.standardError()));
                courses[b] = envelopes.course(b, sections(trials), CELLS_A_STEP, atRest[b]);
            }
            for (int step = 0; step < courses[0].length; step++) {
                List<String> cells = new ArrayList<>(List.of(
                        channel.name(),
                        movement.label(),
                        Numbers.rounded(around.onset() + Envelopes.seconds((step + 0.5) * CELLS_A_STEP), 3)));
                for (int b = 0; b < bands.size(); b++) {
                    cells.add(b < courses.length ? Numbers.rounded(courses[b][step], 1) : Row.MISSING);
                }
                out.add(new Row(maps, cells));
            }
        });
    }

    @Override
    public void summarise(Tables tables, Summary summary) {
        List<Row> rows = tables.rows(BANDS.name());
        Map<String, List<Row>> byChannel = Columns.by(rows, Standard.CHANNEL);
        List<String> names = Pictures.channelNames(context);
        for (int c = 0; c < names.size(); c++) {
            List<Row> own = byChannel.getOrDefault(names.get(c), List.of());
            Row row = Columns.channel(
                    CHANNELS,
                    context,
                    c,
                    trials(),
                    own.stream().anyMatch(one -> one.find(Columns.ERS).isPresent()));
            for (Digest digest : DIGESTS) {
                row = row.with(digest.column, digest.mean(own));
            }
            summary.add(row);
        }
        summary.say(marks.sentence());
        movements.forEach((movement, trials) -> {
            Map<String, List<Row>> own =
                    Columns.by(Columns.where(rows, Standard.TRIAL_TYPE, movement.label()), Standard.CHANNEL);
            List<String> parts = Stream.concat(
                            extreme(own, DIGESTS.get(0), -1, "beta falls").stream(),
                            extreme(own, DIGESTS.get(1), 1, "gamma rises").stream())
                    .toList();
            summary.say("In " + Words.count(trials.size(), "trial") + " of " + movement.label() + ", "
                    + (parts.isEmpty()
                            ? "no channel has a fall of beta or a rise of gamma"
                            : String.join(", and ", parts))
                    + ".");
        });
        summary.say(
                "These are the extremes among the channels, and are not tested: movement.mrcp tells which exceed chance.");
    }

    private static Optional<String> extreme(Map<String, List<Row>> byChannel, Digest digest, int sign, String verb) {
        return byChannel.entrySet().stream()
                .map(entry -> Map.entry(entry.getKey(), digest.mean(entry.getValue())))
                .filter(entry -> sign * entry.getValue() > 0)
                .max(Comparator.comparingDouble(entry -> sign * entry.getValue()))
                .map(entry -> verb + " most on " + entry.getKey() + " (" + Columns.signed(entry.getValue()) + ")");
    }

    @Override
    public List<Figure> figures(Tables tables, Recording recording) {
        List<Row> rows = tables.rows(BANDS.name());
        List<String> names = Pictures.channelNames(context);
        Axis colour = Pictures.ers(Stream.of(Columns.values(rows, Columns.ERS)));
        List<String> strongest = Columns.by(rows, Standard.CHANNEL).entrySet().stream()
                .map(entry -> Map.entry(
                        entry.getKey(),
                        Moments.of(Samples.rectified(Columns.values(entry.getValue(), Columns.ERS)))
                                .mean()))
                .filter(entry -> !entry.getValue().isNaN())
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(context.settings().get(ErdsAnalysis.SHOWN))
                .map(Map.Entry::getKey)
                .toList();
        Stream<Figure> overviews = Columns.by(rows, Standard.TRIAL_TYPE).entrySet().stream()
                .map(entry -> new Figure(
                        "ERS by channel and band: " + entry.getKey(),
                        "The mean from onset to offset, in percent of the amplitude at rest. Dark is desynchronisation. The scale ends at ±100 % at most.",
                        new Chart.Matrix(
                                names,
                                Bands.names(bands),
                                colour,
                                Pictures.grid(
                                        entry.getValue(),
                                        Standard.CHANNEL,
                                        names,
                                        Columns.BAND,
                                        Bands.names(bands),
                                        Columns.ERS))));
        return Stream.concat(maps(tables, strongest).stream(), overviews).toList();
    }

    @Override
    public Optional<Figure> channelFigure(int channel, Tables tables, Recording recording) {
        return maps(tables, List.of(Pictures.channelNames(context).get(channel))).stream()
                .findFirst();
    }

    private List<Figure> maps(Tables tables, List<String> channels) {
        List<Row> rows = new ArrayList<>();
        tables.forEach(maps.name(), row -> {
            if (channels.contains(row.get(Standard.CHANNEL))) {
                rows.add(row);
            }
        });
        Map<String, List<Row>> byChannel = Columns.by(rows, Standard.CHANNEL);
        return channels.stream()
                .filter(byChannel::containsKey)
                .map(name -> map(name, byChannel.getOrDefault(name, List.of())))
                .toList();
    }

    private Figure map(String channel, List<Row> rows) {
        Axis colour = Pictures.ers(bandColumns.stream().map(column -> Columns.values(rows, column)));
        List<Chart.Panel> panels = movements.entrySet().stream()
                .map(entry -> {
                    List<Row> own = Columns.where(
                            rows, Standard.TRIAL_TYPE, entry.getKey().label());
                    return new Chart.Panel(
                            entry.getKey().label() + ", "
                                    + Words.count(entry.getValue().size(), "trial"),
                            Pictures.bandsOverTime(
                                    bands,
                                    bandColumns.stream()
                                            .map(column -> Columns.values(own, column))
                                            .toArray(double[][]::new),
                                    around,
                                    colour,
                                    List.of(new Marker(0, Spans.medianSeconds(entry.getValue()), "movement"))));
                })
                .toList();
        return new Figure(
                "ERS of " + channel + " by band and time",
                "The mean of the trials, in percent of the amplitude at rest. The bar is the median movement. The scale ends at ±100 % at most.",
                Pictures.panels(panels, 2));
    }
}
