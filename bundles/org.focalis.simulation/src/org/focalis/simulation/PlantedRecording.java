package org.focalis.simulation;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.Seeds;
import org.focalis.core.Span;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Stretch;
import org.focalis.core.recording.Timeline;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;

/** A real recording with bursts of one frequency and size added at known times. */
public final class PlantedRecording implements Recording {
    private static final Parameter<Double> FREQUENCY = Parameter.real(
                    "hfo_frequency", 30, 1000, "Frequency of the planted HFOs.")
            .in("Hz")
            .byDefault(150.0);
    private static final Parameter<Double> AMPLITUDE = Parameter.real(
                    "hfo_amplitude", 0.01, 10_000, "Height of their envelope.")
            .in("µV")
            .byDefault(15.0);
    private static final Parameter<Integer> CYCLES = Parameter.whole(
                    "hfo_cycles", 4, 30, "Cycles from a burst's start to its end; half of them exceed half its height.")
            .byDefault(12);
    private static final Parameter<Double> RATE = Parameter.real("hfo_rate", 0.1, 30, "Planted HFOs on each channel.")
            .in("1/min")
            .byDefault(12.0);

    public static final Declaration DECLARATION = Declaration.of(
                    "HFOs planted in a real recording",
                    "For 'focalis simulate --background FILE'. Tones under a raised cosine are added to each channel of the montage, each at a random time within its own share of the minute.")
            .taking(FREQUENCY, AMPLITUDE, CYCLES, RATE);

    /** Keeps bursts apart, and from the ends of a stretch; seconds. */
    private static final double CLEARANCE = 0.25;

    private static final double HIGHEST_SHARE_OF_RATE = 0.45;

    private final Recording background;
    private final Header header;
    private final Settings settings;
    private final long seed;
    private final double slotSeconds;

    /** @param typed texts by parameter name */
    public PlantedRecording(Recording background, Map<String, String> typed, long seed) {
        this.background = background;
        this.header = background.header().withSimulated(true);
        this.settings = Settings.of(DECLARATION.parameters(), typed);
        this.seed = seed;
        this.slotSeconds = 60 / settings.get(RATE);
        for (Channel channel : header.channels()) {
            if (takes(channel) && settings.get(FREQUENCY) > HIGHEST_SHARE_OF_RATE * channel.rate()) {
                throw new InputException(
                        channel.name() + " is sampled at " + Numbers.rounded(channel.rate(), 3) + " Hz, too slowly for "
                                + Numbers.exact(settings.get(FREQUENCY)) + " Hz",
                        "Lower hfo_frequency to " + (int) (HIGHEST_SHARE_OF_RATE * channel.rate()) + " or less");
            }
        }
        if (truth().findAny().isEmpty()) {
            throw new InputException(
                    "the selection has no room for an HFO", "Select more time or other channels, or raise hfo_rate");
        }
    }

    private static boolean takes(Channel channel) {
        return channel.isVoltage() && channel.fault().isEmpty();
    }

    private Optional<Occurrence> burst(int c, long slot) {
        Channel channel = header.channels().get(c);
        double hertz = settings.get(FREQUENCY);
        double seconds = settings.get(CYCLES) / hertz;
        SplittableRandom random = Seeds.stream(seed, "planted " + channel.name(), slot);
        double onset = slot * slotSeconds + random.nextDouble(CLEARANCE, slotSeconds - seconds - CLEARANCE);
        Span span = new Span(onset, onset + seconds);
        Span room = span.widened(CLEARANCE);
        boolean fits = takes(channel)
                && channel.timeline().within(room).stream()
                        .anyMatch(stretch -> stretch.count() >= room.duration() * channel.rate() - 1);
        return Optional.of(new Occurrence(
                        hertz < 250 ? "ripple" : "fast_ripple",
                        span,
                        hertz,
                        Shapes.burst(hertz, seconds, random.nextDouble(2 * Math.PI)),
                        Map.of(c, settings.get(AMPLITUDE))))
                .filter(_ -> fits);
    }

    /** Rows of {@link Truth#EVENTS}, in order. */
    public Stream<Row> truth() {
        return LongStream.rangeClosed(0, (long) (header.duration() / slotSeconds))
                .boxed()
                .flatMap(slot -> IntStream.range(0, header.channels().size())
                        .boxed()
                        .flatMap(c -> burst(c, slot)
                                .map(burst -> Truth.row(
                                        burst, header.channels().get(c).name(), burst.size(c)))
                                .stream())
                        .sorted(Comparator.comparingDouble(row -> row.get(Standard.ONSET))));
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public double[][] read(int[] channels, long first, int count) {
        double[][] values = background.read(channels, first, count);
        for (int i = 0; i < channels.length; i++) {
            Timeline timeline = header.channels().get(channels[i]).timeline();
            long last = (long) (timeline.timeOf((double) first + count) / slotSeconds);
            for (long slot = (long) (timeline.timeOf((double) first) / slotSeconds); slot <= last; slot++) {
                for (Occurrence burst : burst(channels[i], slot).stream().toList()) {
                    Stretch samples = timeline.within(burst.span()).getFirst();
                    for (long at = Math.max(first, samples.first());
                            at < Math.min(first + count, samples.first() + samples.count());
                            at++) {
                        double time = samples.onset() + (at - samples.first()) / timeline.rate();
                        values[i][(int) (at - first)] += burst.size(channels[i])
                                * burst.shape()
                                        .applyAsDouble(time - burst.span().onset());
                    }
                }
            }
        }
        return values;
    }

    @Override
    public void close() {
        background.close();
    }
}
