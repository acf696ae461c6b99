package org.focalis.simulation;

import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;

/** Referential SEEG and an ECG, computed when read. The same seed gives the same samples, however they are asked for. */
public final class SimulatedPatient implements Recording {
    private static final LocalDateTime START = LocalDateTime.of(2000, 1, 1, 23, 0);
    /** Keeps an event's tail, which may reach into the next minute. */
    private static final double LONGEST_EVENT_SECONDS = 3;

    private final Scenario scenario;
    private final Anatomy anatomy;
    private final Background background;
    private final Script script;
    private final Rhythm rhythm;
    private final Fits fits;
    private final Header header;

    public SimulatedPatient(Scenario scenario, long seed) {
        this.scenario = scenario;
        this.anatomy = Anatomy.draw(scenario, seed);
        this.background = new Background(scenario, seed);
        this.script = new Script(scenario, anatomy, seed);
        this.rhythm = new Rhythm(scenario, anatomy, script, seed);
        this.fits = new Fits(scenario, anatomy, seed);
        Timeline timeline = Timeline.continuous(scenario.rate(), (long) scenario.seconds() * scenario.rate());
        List<Channel> channels = Stream.of(
                        anatomy.labels(),
                        List.of("ECG"),
                        anatomy.wires().stream().map(Anatomy.Wire::label).toList())
                .flatMap(List::stream)
                .map(label -> new Channel(label, Channel.MICROVOLT, timeline))
                .toList();
        this.header = Header.of("Simulation", channels)
                .withStart(Optional.of(START))
                .withAnnotations(fits.spans().stream()
                        .map(span -> new Annotation(span.onset(), span.duration(), "seizure"))
                        .toList())
                .withSimulated(true);
    }

    public Truth truth() {
        return new Truth(scenario, anatomy, script, fits);
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public double[][] read(int[] channels, long first, int count) {
        header.checkRead(channels, first, count);
        double rate = scenario.rate();
        List<Occurrence> events = IntStream.rangeClosed(
                        (int) Math.max(0, (first / rate - LONGEST_EVENT_SECONDS) / 60),
                        (int) ((first + count) / rate / 60))
                .mapToObj(script::minute)
                .flatMap(List::stream)
                .toList();
        double[] reference = background.reference(first, count);
        double[] wave = rhythm.wave(first, count);
        IntFunction<double[]> ongoing = contact -> Rhythm.add(
                wave, rhythm.gain(contact), background.contact(anatomy.labels().get(contact), first, reference));
        // A seizure needs the neighbouring contacts too.
        Map<Integer, double[]> neighbours = new HashMap<>();
        double[][] values = new double[channels.length][];
        for (int c = 0; c < channels.length; c++) {
            int contact = channels[c];
            if (contact == anatomy.labels().size()) {
                values[c] = background.heart(first, count);
                continue;
            } else if (contact > anatomy.labels().size()) {
                Anatomy.Wire wire =
                        anatomy.wires().get(contact - anatomy.labels().size() - 1);
                values[c] = Rhythm.add(wave, rhythm.gain(wire), background.contact(wire.label(), first, reference));
                continue;
            }
            values[c] =
                    neighbours.containsKey(contact) ? neighbours.get(contact).clone() : ongoing.apply(contact);
            fits.addTo(values[c], contact, first, other -> neighbours.computeIfAbsent(other, ongoing::apply));
            for (Occurrence event : events) {
                event.addTo(values[c], contact, first, rate);
            }
        }
        return values;
    }

    @Override
    public void close() {
        // Nothing is held.
    }
}
