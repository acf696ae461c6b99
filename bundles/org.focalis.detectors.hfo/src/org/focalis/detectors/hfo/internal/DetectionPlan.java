package org.focalis.detectors.hfo.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.Band;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Context;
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
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;

/** What the HFO detectors share: epochs, rates, the area and the figures. */
final class DetectionPlan implements Plan {
    static final Need NEEDS_RATE = new Need.Rate(Rates.LEAST, "HFOs");

    private final Context context;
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
                    "The analysed time includes a marked seizure, which changes HFO rates and thresholds. The methods are meant for time between seizures; select it with --from and --to.");
        }
    }

    @Override
    public List<Stage> stages() {
        EpochKernel kernel = new EpochKernel(detector, layout, rates);
        Stage.Work work = new Stage.Work(epochs.units(), (input, out) -> {
            for (Signal signal : input.read(0)) {
                input.checkCancelled();
                kernel.compute(signal, epochs.own().get(input.index()), input::checkCancelled, out);
            }
        });
        return List.of(new Stage("detecting", List.of(layout.events(), HfoTables.EPOCHS), earlier -> work));
    }

    @Override
    public void summarise(Tables tables, Summary summary) {
        new RateSummary(context, detector, layout, area, tally(tables)).write(summary);
    }

    @Override
    public List<Figure> figures(Tables tables, Recording recording) {
        Tally tally = tally(tables);
        Optional<String> shown =
                layout.types().reversed().stream().filter(tally::analysed).findFirst();
        if (shown.isEmpty()) {
            return List.of();
        }
        RateFigures figures = new RateFigures(context, tables, tally, shown.get());
        return Stream.concat(
                        Stream.of(
                                figures.bars(area, tally.analysed(layout.types().getLast())), figures.heatMap()),
                        figures.clearestEvents().stream()
                                .flatMap(event -> eventFigure(event, tables, recording).stream()))
                .toList();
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

    private Tally tally(Tables tables) {
        return new Tally(context.header().channels(), tables);
    }
}
