package org.focalis.measures.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.Seeds;
import org.focalis.core.Span;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.RowSink;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.analysis.UnitInput;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Location;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.SleepStage;
import org.focalis.dsp.Lanes;
import org.focalis.measures.internal.kernels.Interdependence;
import org.focalis.stats.Moments;

/** {@code sleep.segments}, which {@code export --segments} writes without its provenance. */
public final class SegmentsAnalysis implements Analysis {
    private static final double SECONDS = 32;
    private static final Protocol PROTOCOL = new Protocol(true, true, SECONDS);

    /** Drawn for each one that is wanted, since some turn out flat or clipped when they are read. */
    private static final double SPARE = 1.25;

    private static final Map<SleepStage, String> GROUPS = Map.of(
            SleepStage.W,
            "W",
            SleepStage.R,
            "REM",
            SleepStage.N1,
            "N1",
            SleepStage.N2,
            "N2+N3",
            SleepStage.N3,
            "N2+N3");
    private static final Parameter<Integer> COUNT = Parameter.whole(
                    "count", 1, 1000, "Segments for each stage group and hemisphere.")
            .byDefault(10);
    private static final Declaration DECLARATION = Declaration.of(
                    "A sample of sleep segments",
                    "Segments of 32 s without artefacts or seizures are drawn at random for each stage group (W, REM, N1, N2+N3) in the focal and the other hemisphere. A segment is one electrode's macro and micro"
                            + " channels, prepared by the sleep protocol. Its ψ and Γ are the means over its two windows of 16 s and over its channels or pairs of one kind.")
            .citing(PredictabilityAnalysis.NARO, InterdependenceAnalysis.CHICHARRO)
            .taking(COUNT)
            .needing(new Need.Sleep(), new Need.Clean(), new Need.MicroWires());

    private static final Column<Long> SEGMENT = Column.whole("segment", "Segment");
    private static final Column<String> GROUP = Column.text("stage_group", "Stage group");
    private static final Column<String> HEMISPHERE = Column.text("hemisphere", "Hemisphere");
    private static final Column<String> KIND = Column.text("kind", "Kind");
    private static final Column<String> VALUES = Column.text("values", "µV at 256 Hz");
    private static final Column<Long> SEGMENTS = Column.whole("segment_count", "Segments");
    private static final Column<Double> GAMMA_ERROR = Column.real("gamma_standard_error", "SE of Γ", "", 12);
    private static final Schema DRAWN =
            Schema.of("drawn", SEGMENT, GROUP, HEMISPHERE, KIND, Measures.PSI, Measures.GAMMA);
    private static final Schema SAMPLES = Schema.of("samples", SEGMENT, Standard.CHANNEL, VALUES);
    private static final Schema KEPT = new Schema("segments", DRAWN.columns());
    private static final Schema BY_GROUP = Schema.of(
            "groups",
            GROUP,
            HEMISPHERE,
            KIND,
            SEGMENTS,
            Measures.PSI,
            ChannelMeans.PSI_ERROR,
            Measures.GAMMA,
            GAMMA_ERROR);

    private record Draw(String group, String hemisphere, List<Integer> channels, Window window) {}

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        List<Channel> channels = context.header().channels();
        Sides.refuseUnlessBothAreKnown(channels);
        PROTOCOL.check(channels, 0);
        List<Location.Hemisphere> focal = channels.stream()
                .filter(channel -> channel.has(Contact.Mark.SEIZURE_ONSET) || channel.has(Contact.Mark.RESECTED))
                .flatMap(channel -> Sides.of(channel).stream())
                .distinct()
                .toList();
        if (focal.size() != 1) {
            throw new InputException(
                    "the focal hemisphere is not known",
                    "Mark contacts of one hemisphere alone as soz or resected, with --implantation");
        }
        Cutter cutter = new Cutter(context, PROTOCOL);
        // A bundle is named as its electrode is, after an m or a u.
        Collection<List<Integer>> electrodes = IntStream.range(0, channels.size())
                .filter(c -> Sides.of(channels.get(c)).isPresent()
                        && PROTOCOL.unfit(channels.get(c)).isEmpty())
                .boxed()
                .collect(Collectors.groupingBy(
                        c -> Sides.of(channels.get(c))
                                + channels.get(c)
                                        .electrode()
                                        .orElseThrow()
                                        .replaceFirst(
                                                channels.get(c).kind() == ChannelKind.MICRO
                                                        ? "(?i:micro[ _]?)|^[muµ](?=.)|(?<=.)[uµ]$"
                                                        : "^",
                                                ""),
                        TreeMap::new,
                        Collectors.toList()))
                .values();
        Map<String, List<Draw>> possible = new TreeMap<>();
        for (Window window : LateralisationAnalysis.interictal(context, SECONDS)) {
            group(context.hypnogram().orElseThrow(), window.span())
                    .ifPresent(group -> electrodes.stream()
                            .filter(electrode -> electrode.stream()
                                    .allMatch(c -> cutter.loss(c, window).isEmpty()))
                            .forEach(electrode -> {
                                String hemisphere = Sides.of(channels.get(electrode.getFirst()))
                                                .equals(Optional.of(focal.getFirst()))
                                        ? "focal"
                                        : "non-focal";
                                possible.computeIfAbsent(group + hemisphere, _ -> new ArrayList<>())
                                        .add(new Draw(group, hemisphere, electrode, window));
                            }));
        }
        if (possible.isEmpty()) {
            throw new InputException(
                    "there are no 32 s within one stage group that are free of artefacts and seizures",
                    "Give a longer recording");
        }
        // The seed alone must not let a reader replay the draw, and so learn each segment's time.
        SplittableRandom random = Seeds.stream(
                context.seed(),
                context.header().start() + " " + context.header().duration()
                        + channels.stream().map(Channel::name).toList(),
                0);
        possible.values().forEach(draws -> Collections.shuffle(draws, random));
        List<Draw> draws = new ArrayList<>(possible.values().stream()
                .flatMap(all -> all.stream()
                        .limit((long) Math.ceil(SPARE * context.settings().get(COUNT))))
                .toList());
        Collections.shuffle(draws, random);
        return new Sample(context, cutter, draws);
    }

    private static Optional<String> group(Hypnogram night, Span span) {
        Map<String, Double> seconds = new HashMap<>();
        night.bouts()
                .forEach(bout -> bout.span()
                        .overlap(span)
                        .ifPresent(part ->
                                seconds.merge(GROUPS.getOrDefault(bout.stage(), ""), part.duration(), Double::sum)));
        return seconds.entrySet().stream()
                .filter(entry -> !entry.getKey().isEmpty() && entry.getValue() > span.duration() - 1e-4)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private record Sample(Context context, Cutter cutter, List<Draw> draws) implements Plan {
        @Override
        public List<Stage> stages() {
            return List.of(new Stage(
                    "cutting segments",
                    List.of(DRAWN, SAMPLES),
                    _ -> new Stage.Work(
                            draws.stream()
                                    .map(draw -> cutter.unit(draw.channels, draw.window))
                                    .toList(),
                            this::cut)));
        }

        @Override
        public double cpuSeconds() {
            return draws.stream()
                    .mapToDouble(draw -> Math.pow(draw.channels.size(), 2) * Measures.cost(4096, 4, 2))
                    .sum();
        }

        private void cut(UnitInput input, RowSink out) {
            Draw draw = draws.get(input.index());
            Map<Integer, Cutter.Cut> cuts = cutter.read(input, draw.window);
            long number = input.index() + 1L;
            for (ChannelKind kind : cuts.values().stream().allMatch(Cutter.Cut::isGood)
                    ? LateralisationAnalysis.KINDS
                    : List.<ChannelKind>of()) {
                List<double[]> signals = cuts.entrySet().stream()
                        .filter(cut -> cutter.channels.get(cut.getKey()).kind() == kind)
                        .map(cut -> cut.getValue().values())
                        .toList();
                IntStream.range(0, signals.size())
                        .forEach(i -> out.add(SAMPLES.row()
                                .with(SEGMENT, number)
                                .with(Standard.CHANNEL, kind.id() + (i + 1))
                                .with(
                                        VALUES,
                                        Arrays.stream(signals.get(i))
                                                .mapToObj(value -> Numbers.rounded(value, 3))
                                                .collect(Collectors.joining(" ")))));
                if (!signals.isEmpty()) {
                    out.add(measured(
                            DRAWN.row()
                                    .with(SEGMENT, number)
                                    .with(GROUP, draw.group)
                                    .with(HEMISPHERE, draw.hemisphere)
                                    .with(KIND, kind.id()),
                            signals,
                            draw.window.random(context.seed(), kind.id() + number),
                            input));
                }
            }
        }

        private static Row measured(Row row, List<double[]> signals, SplittableRandom random, UnitInput input) {
            Measures.Meter meter = Measures.nonlinear(PROTOCOL.forPrediction(), PROTOCOL.horizon(), 1);
            Interdependence coupling = new Interdependence(Lanes.fastest(), Protocol.forPairs());
            Moments psi = Moments.NONE;
            Moments gamma = Moments.NONE;
            for (int half = 0; half < 2; half++) {
                int from = half * signals.getFirst().length / 2;
                List<double[]> window = signals.stream()
                        .map(values -> Arrays.copyOfRange(values, from, from + values.length / 2))
                        .toList();
                for (int a = 0; a < window.size(); a++) {
                    psi = psi.plus(meter.measure(
                                    Measures.windows(Measures.NONLINEAR).row(),
                                    window.get(a),
                                    PROTOCOL.preparedRate(),
                                    random,
                                    input::checkCancelled)
                            .get(Measures.PSI));
                    for (int b = 0; b < a; b++) {
                        gamma = gamma.plus(coupling.of(window.get(a), window.get(b))
                                        .mean()
                                - PairStage.ofSurrogates(
                                        coupling, window.get(a), window.get(b), 1, random, input::checkCancelled)[0]);
                    }
                }
            }
            return row.with(Measures.PSI, psi.mean()).with(Measures.GAMMA, gamma.mean());
        }

        /** By group, hemisphere and kind. */
        private static Map<String, List<Row>> grouped(List<Row> segments) {
            return segments.stream()
                    .collect(Collectors.groupingBy(
                            row -> row.get(KIND) + " " + row.get(GROUP) + " " + row.get(HEMISPHERE),
                            TreeMap::new,
                            Collectors.toList()));
        }

        private static double[] values(List<Row> rows, Column<Double> measure) {
            return rows.stream()
                    .mapToDouble(row -> row.find(measure).orElse(Double.NaN))
                    .toArray();
        }

        @Override
        public void summarise(Tables tables, Summary summary) {
            int wanted = context.settings().get(COUNT);
            Map<String, Set<Long>> taken = new TreeMap<>();
            GROUPS.values()
                    .forEach(group -> Stream.of("focal", "non-focal")
                            .forEach(side -> taken.put(group + " " + side, new HashSet<>())));
            List<Row> kept = new ArrayList<>();
            tables.forEach(DRAWN.name(), row -> {
                Set<Long> own = Objects.requireNonNull(taken.get(row.get(GROUP) + " " + row.get(HEMISPHERE)));
                if (own.size() < wanted || own.contains(row.get(SEGMENT))) {
                    own.add(row.get(SEGMENT));
                    kept.add(new Row(KEPT, row.cells()));
                }
            });
            Stream.of(KEPT, BY_GROUP).forEach(summary::declare);
            kept.forEach(summary::add);
            grouped(kept).values().forEach(rows -> {
                Moments psi = Moments.of(values(rows, Measures.PSI));
                Moments gamma = Moments.of(values(rows, Measures.GAMMA));
                summary.add(BY_GROUP.row()
                        .with(GROUP, rows.getFirst().get(GROUP))
                        .with(HEMISPHERE, rows.getFirst().get(HEMISPHERE))
                        .with(KIND, rows.getFirst().get(KIND))
                        .with(SEGMENTS, (long) rows.size())
                        .with(Measures.PSI, psi.mean())
                        .with(ChannelMeans.PSI_ERROR, psi.standardError())
                        .with(Measures.GAMMA, gamma.mean())
                        .with(GAMMA_ERROR, gamma.standardError()));
            });
            summary.say("Drew "
                    + Words.count(taken.values().stream().mapToLong(Set::size).sum(), "segment") + " of 32 s.");
            List<String> lacking = taken.entrySet().stream()
                    .filter(group -> group.getValue().size() < wanted)
                    .map(group -> group.getKey() + " (" + group.getValue().size() + ")")
                    .toList();
            if (!lacking.isEmpty()) {
                context.warn("There are fewer than " + wanted + " clean segments of " + Words.list(lacking) + ".");
            }
        }

        @Override
        public List<Figure> figures(Tables tables, Recording recording) {
            Map<String, List<Row>> groups = grouped(tables.rows(KEPT.name()));
            return Stream.of(Measures.PSI, Measures.GAMMA)
                    .filter(_ -> !groups.isEmpty())
                    .map(measure -> new Figure(
                            measure.title() + " of the segments",
                            "Median, quartiles and range.",
                            Pictures.boxes(
                                    measure,
                                    groups.entrySet().stream()
                                            .map(group ->
                                                    Pictures.box(group.getKey(), values(group.getValue(), measure)))
                                            .toList())))
                    .toList();
        }
    }
}
