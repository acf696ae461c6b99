package org.focalis.simulation;

import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.recording.Location;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;

/** What was planted, as it appears in the bipolar montage. */
public final class Truth {
    public static final String ZONE = "zone";
    public static final String SPIKES_ONLY = "spikes only";
    public static final String NORMAL = "normal";

    public static final Column<String> ROLE = Column.text("truth", "Truth");

    private static final Column<Double> FREQUENCY = Column.real("peak_frequency", "Frequency", "Hz", 1);
    private static final Column<Double> AMPLITUDE = Column.real("amplitude", "Amplitude", "µV", 2);

    public static final Schema CHANNELS = Schema.of("channels", Standard.NAME, ROLE);
    public static final Schema EVENTS = Standard.EVENTS.plus(FREQUENCY, AMPLITUDE);

    public static final Schema HYPNOGRAM = Schema.of("hypnogram", Standard.ONSET, Standard.DURATION, Standard.STAGE);

    private static final Column<String> HEMISPHERE = Column.text("hemisphere", "Hemisphere");
    private static final Column<Boolean> ONSET_ZONE = Column.flag("soz", "Onset zone");
    private static final Column<Double> X = Column.real("x", "x", "mm", 2);
    private static final Column<Double> Y = Column.real("y", "y", "mm", 2);
    private static final Column<Double> Z = Column.real("z", "z", "mm", 2);
    public static final Schema IMPLANTATION = Schema.of("implantation", Standard.NAME, HEMISPHERE, ONSET_ZONE, X, Y, Z);

    private final Scenario scenario;
    private final Anatomy anatomy;
    private final Script script;
    private final Fits fits;

    Truth(Scenario scenario, Anatomy anatomy, Script script, Fits fits) {
        this.fits = fits;
        this.scenario = scenario;
        this.anatomy = anatomy;
        this.script = script;
    }

    public Stream<Row> channels() {
        return anatomy.pairs()
                .mapToObj(first -> CHANNELS.row()
                        .with(Standard.NAME, anatomy.pairName(first))
                        .with(ROLE, role(List.of(first, first + 1))));
    }

    /** A row for each contact and micro-wire. */
    public Stream<Row> implantation() {
        return Stream.concat(
                IntStream.range(0, anatomy.labels().size())
                        .mapToObj(contact -> placed(anatomy.labels().get(contact), contact)),
                anatomy.wires().stream().map(wire -> placed(wire.label(), wire.tip())));
    }

    private Row placed(String label, int contact) {
        Location.Position position = anatomy.position(contact);
        return IMPLANTATION
                .row()
                .with(Standard.NAME, label)
                .with(HEMISPHERE, anatomy.isLeft(contact) ? "L" : "R")
                .with(ONSET_ZONE, anatomy.zone().contains(contact))
                .with(X, position.x())
                .with(Y, position.y())
                .with(Z, position.z());
    }

    public Stream<Row> hypnogram() {
        return DoubleStream.iterate(0, onset -> onset < scenario.seconds(), onset -> onset + Script.EPOCH_SECONDS)
                .mapToObj(onset -> HYPNOGRAM
                        .row()
                        .with(Standard.ONSET, onset)
                        .with(Standard.DURATION, (double) Script.EPOCH_SECONDS)
                        .with(Standard.STAGE, script.stage(onset).id()));
    }

    private String role(List<Integer> pair) {
        if (!Collections.disjoint(pair, anatomy.zone())) {
            return ZONE;
        }
        return Collections.disjoint(pair, anatomy.spiking())
                ? fits.spreadTo(pair.getFirst()).map(part -> part.truth).orElse(NORMAL)
                : SPIKES_ONLY;
    }

    /** A row for each event and each channel that shows it. */
    public Stream<Row> events() {
        return IntStream.rangeClosed(0, scenario.seconds() / 60)
                .mapToObj(script::minute)
                .flatMap(List::stream)
                .flatMap(event -> anatomy.pairs()
                        .filter(first -> event.size(first) != event.size(first + 1))
                        .mapToObj(first -> row(
                                event, anatomy.pairName(first), Math.abs(event.size(first) - event.size(first + 1)))));
    }

    static Row row(Occurrence event, String channel, double microvolts) {
        return EVENTS.row()
                .with(Standard.ONSET, event.span().onset())
                .with(Standard.DURATION, event.span().duration())
                .with(Standard.TRIAL_TYPE, event.type())
                .with(Standard.CHANNEL, channel)
                .with(FREQUENCY, event.hertz())
                .with(AMPLITUDE, microvolts);
    }
}
