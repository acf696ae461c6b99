package org.focalis.simulation;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Stretch;
import org.focalis.core.recording.Timeline;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;

/** Referential SEEG and two EMG channels of a patient who does motor tasks or moves in sleep, computed when read. */
public final class MovingPatient implements Recording {
    private static final Column<String> HEMISPHERE = Column.text("hemisphere", "Hemisphere");
    private static final Column<String> ANATOMY = Column.text("anatomy", "Anatomy");
    private static final Column<String> LOBE = Column.text("lobe", "Lobe");
    private static final Schema IMPLANTATION =
            Schema.of(Truth.IMPLANTATION.name(), Standard.NAME, HEMISPHERE, ANATOMY, LOBE);
    private static final Schema EVENTS =
            Schema.of(Truth.EVENTS.name(), Standard.ONSET, Standard.DURATION, Standard.TRIAL_TYPE);
    private static final List<Site> SITES = List.of(
            new Site("MC", "precentral gyrus", "frontal"),
            new Site("SM", "supplementary motor area", "frontal"),
            new Site("HC", "hippocampus", "temporal"),
            new Site("AM", "amygdala", "temporal"),
            new Site("PA", "precuneus", "parietal"),
            new Site("OC", "cuneus", "occipital"),
            new Site("OF", "orbitofrontal cortex", "frontal"),
            new Site("IN", "insula", "insular"));

    private final MovementScenario scenario;
    private final long seed;
    private final MovementScript script;
    private final List<MovementSource> sources;
    private final Background background;
    private final Timeline timeline;
    private final Header header;

    private record Site(String electrode, String anatomy, String lobe) {}

    public MovingPatient(MovementScenario scenario, long seed) {
        this.scenario = scenario;
        this.seed = seed;
        this.script = MovementScript.draw(scenario, seed);
        this.sources = MovementSource.of(scenario);
        this.background = new Background(
                Scenario.of(
                        Map.of("rate", String.valueOf(scenario.rate()), "mains", String.valueOf(scenario.mainsHz()))),
                seed);
        Timeline.Builder runs = new Timeline.Builder(scenario.rate());
        script.runs().forEach(run -> runs.add(run.onset(), Math.round(run.duration()) * scenario.rate()));
        this.timeline = runs.build();
        List<Channel> channels = Stream.concat(contacts().mapToObj(this::label), Stream.of("EMG left", "EMG right"))
                .map(label -> new Channel(label, Channel.MICROVOLT, timeline))
                .toList();
        this.header = Header.of("Simulation", channels)
                .withStart(Optional.of(LocalDateTime.of(2000, 1, 1, scenario.asleep() ? 23 : 10, 0)))
                .withAnnotations(Stream.concat(
                                script.acts().stream()
                                        .map(act -> new Annotation(
                                                act.span().onset(), act.span().duration(), act.mark())),
                                script.seizures().stream()
                                        .map(seizure -> new Annotation(
                                                seizure.onset(), seizure.duration(), MovementScript.SEIZURE)))
                        .toList())
                .withSimulated(true);
    }

    private IntStream contacts() {
        return IntStream.range(0, scenario.electrodes() * scenario.contacts());
    }

    private Site site(int contact) {
        return SITES.get(contact / scenario.contacts() / 2);
    }

    private boolean isLeft(int contact) {
        return contact / scenario.contacts() % 2 == 1;
    }

    private String label(int contact) {
        return site(contact).electrode + (isLeft(contact) ? "'" : "") + (contact % scenario.contacts() + 1);
    }

    /** The tables of what was planted. Channels are those of the bipolar montage. */
    public Map<Schema, List<Row>> truth() {
        Map<Schema, List<Row>> tables = new LinkedHashMap<>();
        tables.put(
                Truth.CHANNELS,
                contacts()
                        .filter(contact -> (contact + 1) % scenario.contacts() != 0)
                        .mapToObj(first -> Truth.CHANNELS
                                .row()
                                .with(Standard.NAME, label(first) + "-" + label(first + 1))
                                .with(Truth.ROLE, role(List.of(label(first), label(first + 1)))))
                        .toList());
        tables.put(
                EVENTS,
                header.annotations().stream()
                        .map(mark -> EVENTS.row()
                                .with(Standard.ONSET, mark.onset())
                                .with(Standard.DURATION, mark.duration())
                                .with(Standard.TRIAL_TYPE, mark.text()))
                        .toList());
        if (scenario.asleep()) {
            tables.put(
                    Truth.HYPNOGRAM,
                    DoubleStream.iterate(
                                    0,
                                    onset -> onset < scenario.nightSeconds(),
                                    onset -> onset + MovementScript.EPOCH_SECONDS)
                            .mapToObj(onset -> Truth.HYPNOGRAM
                                    .row()
                                    .with(Standard.ONSET, onset)
                                    .with(Standard.DURATION, (double) MovementScript.EPOCH_SECONDS)
                                    .with(
                                            Standard.STAGE,
                                            MovementScript.stage(onset).id()))
                            .toList());
        }
        tables.put(
                IMPLANTATION,
                contacts()
                        .mapToObj(contact -> IMPLANTATION
                                .row()
                                .with(Standard.NAME, label(contact))
                                .with(HEMISPHERE, isLeft(contact) ? "L" : "R")
                                .with(ANATOMY, site(contact).anatomy)
                                .with(LOBE, site(contact).lobe))
                        .toList());
        return tables;
    }

    private String role(List<String> pair) {
        String planted = sources.stream()
                .filter(source -> scenario.effect() > 0 && pair.contains(source.label()))
                .map(MovementSource::truth)
                .collect(Collectors.joining("; "));
        return planted.isEmpty() ? Truth.NORMAL : planted;
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public double[][] read(int[] channels, long first, int count) {
        header.checkRead(channels, first, count);
        double[] reference = background.reference(first, count);
        double[][] values = new double[channels.length][];
        for (int c = 0; c < channels.length; c++) {
            String label = header.channels().get(channels[c]).name();
            values[c] = label.startsWith("EMG") ? new double[count] : background.contact(label, first, reference);
            for (MovementSource source : sources) {
                if (source.label().equals(label)) {
                    add(source, values[c], first);
                }
            }
        }
        return values;
    }

    private void add(MovementSource source, double[] values, long first) {
        for (Stretch run : timeline.stretches()) {
            long from = Math.max(first, run.first());
            long to = Math.min(first + values.length, run.first() + run.count());
            if (to > from) {
                double[] piece = Arrays.copyOfRange(values, (int) (from - first), (int) (to - first));
                source.addTo(piece, from, timeline.timeOf((double) from), scenario.rate(), script.acts(), seed);
                System.arraycopy(piece, 0, values, (int) (from - first), piece.length);
            }
        }
    }

    @Override
    public void close() {
        // Nothing is held.
    }
}
