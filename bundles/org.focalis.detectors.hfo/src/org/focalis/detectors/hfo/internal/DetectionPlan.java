package org.focalis.detectors.hfo.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.Band;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Signal;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;

/** What the detectors share: epochs, rates, the area and the figures. */
sealed class DetectionPlan implements Plan permits StockwellPlan, MorphologyPlan {
    static final Parameter<Boolean> SPIKES = Parameter.of(
                    "spikes", new Domain.Flag(), "Look for spikes too, to fill the column with_spike.")
            .byDefault(true);
    static final Need NEEDS_RATE = new Need.Rate(Rates.LEAST, "HFOs");

    final Context context;
    private final Detector detector;
    private final HfoTables layout;
    private final Area area;
    private final Rates rates = new Rates();
    private final Epochs epochs;

    static Parameter<Double> epochParameter(double seconds) {
        return Parameter.real("epoch", 5, 1800, "Thresholds are set anew for each epoch of this length.")
                .in("s")
                .byDefault(seconds);
    }

    static Plan classic(Context context, ClassicDetector detector, Parameter<Double> epoch) {
        return new DetectionPlan(
                context,
                detector,
                HfoTables.PLAIN,
                detector.settings().band(),
                context.settings().get(epoch),
                new Area.HalfOfHighest());
    }

    /** @param wanted the band whose upper edge a slow rate would cut */
    DetectionPlan(Context context, Detector detector, HfoTables layout, Band wanted, double epochSeconds, Area area) {
        this.context = context;
        this.detector = detector;
        this.layout = layout;
        this.area = area;
        List<Channel> channels = context.header().channels();
        List<Integer> fit = IntStream.range(0, channels.size())
                .filter(c -> RateSummary.unfit(channels.get(c), detector).isEmpty())
                .boxed()
                .toList();
        this.epochs = Epochs.of(context, fit, epochSeconds);
        if (!epochs.own().isEmpty() && epochs.own().stream().allMatch(epoch -> epoch.duration() < 0.999)) {
            throw new InputException(
                    "the selection holds no unbroken second of signal, which a detector needs",
                    "Select a longer stretch");
        }
        fit.stream().map(c -> channels.get(c).rate()).distinct().forEach(rate -> {
            if (Rates.highestEdge(rate) < wanted.highHz()) {
                context.warn("At a sampling rate of " + Numbers.rounded(rate, 3)
                        + " Hz the band's upper edge is cut from " + Numbers.exact(wanted.highHz()) + " to "
                        + Numbers.rounded(Rates.highestEdge(rate), 1) + " Hz.");
            }
        });
        if (context.seizures().stream()
                .anyMatch(seizure -> epochs.own().stream()
                        .anyMatch(epoch -> epoch.overlap(seizure).isPresent()))) {
            context.warn(
                    "The analysed time includes a marked seizure, which changes rates and thresholds. The methods are meant for time between seizures; select it with --from and --to.");
        }
    }

    @Override
    public List<Stage> stages() {
        return List.of(detecting(List.of(), _ -> _ -> detector));
    }

    final Stage detecting(List<Schema> notes, Function<Tables, Function<Span, Detector>> byEpoch) {
        return stage(
                "detecting",
                Stream.concat(Stream.of(layout.events(), HfoTables.EPOCHS), notes.stream())
                        .toList(),
                byEpoch);
    }

    /** A pass over all epochs that keeps the rows of these tables. */
    final Stage stage(String title, List<Schema> tables, Function<Tables, Function<Span, Detector>> byEpoch) {
        boolean marksSpikes = layout.holdsOscillations() && context.settings().get(SPIKES);
        return new Stage(title, tables, earlier -> {
            Function<Span, Detector> detectors = byEpoch.apply(earlier);
            return new Stage.Work(epochs.units(), (input, out) -> {
                Span epoch = epochs.own().get(input.index());
                EpochKernel kernel = new EpochKernel(detectors.apply(epoch), layout, rates, marksSpikes);
                for (Signal signal : input.read(0)) {
                    input.checkCancelled();
                    kernel.compute(signal, epoch, input::checkCancelled, row -> {
                        if (tables.contains(row.schema())) {
                            out.add(row);
                        }
                    });
                }
            });
        });
    }

    @Override
    public Optional<Function<Row, Optional<Row>>> revision(Tables tables) {
        if (!layout.holdsOscillations()) {
            return Optional.empty();
        }
        Coincidence coincidence =
                new Coincidence(tables, context.settings().get(Coincidence.SHARE), context.seizures());
        return coincidence.isEmpty() ? Optional.empty() : Optional.of(coincidence::marked);
    }

    @Override
    public void summarise(Tables tables, Summary summary) {
        new RateSummary(context, detector, layout, area, tally(tables)).write(summary);
    }

    @Override
    public List<Figure> figures(Tables tables, Recording recording) {
        Tally tally = tally(tables);
        Optional<String> shown = shownType(tally);
        if (shown.isEmpty()) {
            return List.of();
        }
        RateFigures figures = new RateFigures(context, tables, tally, shown.get());
        return Stream.of(
                        Stream.of(
                                figures.bars(area, tally.analysed(layout.types().getLast())), figures.heatMap()),
                        furtherFigures(tables).stream(),
                        figures.clearestEvents().stream()
                                .flatMap(event -> eventFigure(event, tables, recording).stream()))
                .flatMap(Function.identity())
                .toList();
    }

    List<Figure> furtherFigures(Tables tables) {
        return List.of();
    }

    /** The type that ranks the channels, or the nearest to it that the rate allows. */
    final Optional<String> shownType(Tally tally) {
        return layout.types().reversed().stream().filter(tally::analysed).findFirst();
    }

    @Override
    public Optional<Figure> eventFigure(Row event, Tables tables, Recording recording) {
        return new EventFigure(detector, rates).of(event, recording);
    }

    @Override
    public List<String> eventTypes() {
        return layout.types().stream().filter(type -> !type.equals(Hfo.BOTH)).toList();
    }

    @Override
    public boolean stands(Row event, List<Row> overlapping) {
        return !event.get(Standard.TRIAL_TYPE).equals(Hfo.BOTH)
                || overlapping.stream()
                        .map(other -> other.get(Standard.TRIAL_TYPE))
                        .toList()
                        .containsAll(List.of(Hfo.RIPPLE, Hfo.FAST_RIPPLE));
    }

    final Tally tally(Tables tables) {
        return new Tally(context.header().channels(), tables);
    }
}
