package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.RowSink;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Column;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.dsp.BandAmplitudes.Pass;

/** The broadband response of each channel to sleep movements, to seizures and at rest. */
final class NocturnalPlan implements Plan {
    static final double LEAST_RATE = 100;
    static final String REST = "rest";
    static final String MOVEMENT = "movement";
    static final String SEIZURE = "seizure";
    static final List<String> STATES = List.of(REST, MOVEMENT, SEIZURE);
    static final Column<Long> EVENT = Column.whole("event", "Event");
    static final Schema RESPONSES = Schema.of("responses", Standard.CHANNEL, Columns.STATE, EVENT, Columns.ERS);
    static final Schema COURSES = Schema.of("courses", Standard.CHANNEL, Columns.STATE, Columns.TIME, Columns.ERS);

    private static final Pass BAND = new Pass(25, 250);
    private static final int CELLS_A_STEP = 5;

    private final Context context;
    private final Marks marks;
    private final List<Span> baseline;
    private final int around;
    private final Map<String, List<Span>> sections = new LinkedHashMap<>();

    NocturnalPlan(Context context, Marks marks, Rest rest, List<Double> seizureOnsets) {
        this.context = context;
        this.marks = marks;
        this.baseline = rest.baseline();
        this.around = context.settings().get(NocturnalAnalysis.AROUND);
        List<Span> moving = marks.trials().stream()
                .map(trial -> section(trial.span().onset()))
                .toList();
        // Limbs that move together are one event; and a seizure within the average would make the two maps agree by
        // itself.
        List<Span> apart = new ArrayList<>();
        for (Span section : moving) {
            if ((apart.isEmpty() || section.onset() - apart.getLast().onset() >= 1)
                    && Spans.within(context.seizures(), section).isEmpty()
                    && seizureOnsets.stream().noneMatch(section::contains)) {
                apart.add(section);
            }
        }
        if (apart.isEmpty()) {
            throw new InputException(
                    "every marked movement lies within " + around + " s of a seizure",
                    "Mark movements of undisturbed sleep");
        } else if (apart.size() < moving.size()) {
            context.warn("Counted but not averaged, since they lie within " + around
                    + " s of a seizure or start within 1 s of another: "
                    + Words.count(moving.size() - apart.size(), "movement") + ".");
        }
        sections.put(REST, rest.further());
        sections.put(MOVEMENT, apart);
        sections.put(SEIZURE, seizureOnsets.stream().map(this::section).toList());
        context.header().channels().stream()
                .map(Channel::rate)
                .distinct()
                .flatMap(rate -> band(rate).stream())
                .filter(band -> !band.equals(BAND))
                .forEach(band -> context.warn("The sampling rate ends the band at " + Numbers.rounded(band.highHz(), 1)
                        + " Hz instead of 250 Hz."));
    }

    private Span section(double onset) {
        return new Span(onset, onset).widened(around);
    }

    private static List<Pass> band(double rate) {
        return rate < LEAST_RATE
                ? List.of()
                : List.of(new Pass(BAND.lowHz(), rate > 2 * (BAND.highHz() + 4) ? BAND.highHz() : 0.45 * rate));
    }

    @Override
    public List<Stage> stages() {
        List<Span> wanted = Stream.concat(
                        baseline.stream(), sections.values().stream().flatMap(List::stream))
                .toList();
        return List.of(
                new Filtering(context, NocturnalPlan::band, context.settings().get(Bands.MAINS), false)
                        .stage(List.of(RESPONSES, COURSES), wanted, this::measure));
    }

    private void measure(int channel, Envelopes envelopes, RowSink out) {
        String name = context.header().channels().get(channel).name();
        double level = envelopes.baseline(0, baseline);
        sections.forEach((state, spans) -> {
            double[] each = envelopes.ers(0, spans, level);
            for (int i = 0; i < each.length; i++) {
                out.add(RESPONSES
                        .row()
                        .with(Standard.CHANNEL, name)
                        .with(Columns.STATE, state)
                        .with(EVENT, i + 1L)
                        .with(Columns.ERS, each[i]));
            }
            double[] course = envelopes.course(0, state.equals(REST) ? List.of() : spans, CELLS_A_STEP, level);
            for (int i = 0; i < course.length; i++) {
                out.add(COURSES.row()
                        .with(Standard.CHANNEL, name)
                        .with(Columns.STATE, state)
                        .with(Columns.TIME, Envelopes.seconds((i + 0.5) * CELLS_A_STEP) - around)
                        .with(Columns.ERS, course[i]));
            }
        });
    }

    @Override
    public void summarise(Tables tables, Summary summary) {

        new SleepResponses(context, tables).write(sections.getOrDefault(MOVEMENT, List.of()), summary);
        new MovementRates(context, marks.trials()).write(summary);
        summary.say(marks.sentence());
    }

    @Override
    public List<Figure> figures(Tables tables, Recording recording) {
        return new NocturnalFigures(context, tables).all();
    }

    @Override
    public Optional<Figure> channelFigure(int channel, Tables tables, Recording recording) {
        return new NocturnalFigures(context, tables)
                .channel(context.header().channels().get(channel).name());
    }
}
