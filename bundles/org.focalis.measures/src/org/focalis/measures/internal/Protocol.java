package org.focalis.measures.internal;

import java.util.List;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Channel;
import org.focalis.measures.internal.kernels.Embedding;

/**
 * How windows are cut and prepared, and the defaults of the measures.
 *
 * @param sleep else peri-ictal
 * @param prepare whether the samples are filtered and resampled
 */
record Protocol(boolean sleep, boolean prepare, double seconds) {
    static final double LOW_HZ = 0.5;

    private static final String SLEEP = "sleep";
    private static final int MOST_SAMPLES = 1 << 16;
    private static final int LEAST_SAMPLES = 16;

    static final Parameter<String> NAME = Parameter.choice(
            "protocol", List.of(SLEEP, "peri-ictal"), "Sets the filter, the rate and the defaults below.");
    static final Parameter<Boolean> PREPARE = Parameter.of(
                    "prepare", new Domain.Flag(), "Filter and resample; else take the samples as they are.")
            .byDefault(true);
    static final Parameter<Double> WINDOW = Parameter.real(
                    "window", 0.1, 600, "Length of a window. Default: the protocol's.")
            .in("s");
    static final Parameter<Integer> DIMENSION =
            Parameter.whole("dimension", 1, 32, "Coordinates of a delay vector. Default: the protocol's.");
    static final Parameter<Integer> DELAY = Parameter.whole(
                    "delay", 1, 1000, "Between its coordinates. Default: the protocol's.")
            .in("samples");
    static final Parameter<Integer> NEIGHBOURS = Parameter.whole(
                    "neighbours", 1, 100, "Nearest neighbours of each vector.")
            .byDefault(5);
    static final Parameter<Integer> HORIZON = Parameter.whole(
                    "horizon", 1, 1000, "How far ahead is predicted. Default: the protocol's.")
            .in("samples");
    static final Parameter<Integer> THEILER = Parameter.whole(
                    "theiler", 0, 10_000, "Neighbours lie more than this far away in time. Default: the protocol's.")
            .in("samples");
    static final Parameter<Integer> SURROGATES = Parameter.whole(
            "surrogates", 0, 999, "Surrogates a window; 19 give a test at 5 %. Default: the protocol's.");

    static final Protocol OF_SLEEP = new Protocol(true, true, 16);
    static final Protocol PERI_ICTAL = new Protocol(false, true, 8);

    static Protocol of(Settings settings) {
        Protocol named = settings.get(NAME).equals(SLEEP) ? OF_SLEEP : PERI_ICTAL;
        return new Protocol(
                named.sleep, settings.get(PREPARE), settings.find(WINDOW).orElse(named.seconds));
    }

    double highHz() {
        return sleep ? 40 : 61;
    }

    double preparedRate() {
        return sleep ? 256 : 128;
    }

    double leastRate() {
        return !prepare ? 0 : sleep ? 200 : 128;
    }

    double rate(Channel channel) {
        return prepare ? preparedRate() : channel.rate();
    }

    /** An even number, as the surrogates' transform needs. */
    int samples(Channel channel) {
        return (int) Math.min(Integer.MAX_VALUE, seconds * rate(channel) + 1e-6) / 2 * 2;
    }

    int surrogates() {
        return sleep ? 1 : 9;
    }

    int horizon() {
        return sleep ? 8 : 4;
    }

    /** Of ε and S. */
    Embedding forPrediction() {
        return sleep ? new Embedding(8, 8, 5, 38) : new Embedding(8, 4, 5, 19);
    }

    /** Of L, in both protocols. */
    static Embedding forPairs() {
        return new Embedding(5, 5, 5, 15);
    }

    /** With what the user has set. */
    static Embedding adjusted(Embedding preset, Settings settings) {
        return new Embedding(
                settings.find(DIMENSION).orElse(preset.dimension()),
                settings.find(DELAY).orElse(preset.delay()),
                settings.get(NEIGHBOURS),
                settings.find(THEILER).orElse(preset.theiler()));
    }

    /** Why a channel cannot be measured at all. */
    Optional<String> unfit(Channel channel) {
        return channel.fault()
                .or(() -> Optional.of("rate too low").filter(_ -> channel.rate() < leastRate() * (1 - 1e-9)));
    }

    /** @param needed samples that the measure needs in a window */
    void check(List<Channel> channels, int needed) {
        if (channels.stream().allMatch(channel -> channel.rate() < leastRate() * (1 - 1e-9))) {
            throw new InputException(
                    "the sampling rate is too low for the " + (sleep ? SLEEP : "peri-ictal") + " protocol",
                    "Use a recording sampled at " + Numbers.exact(leastRate()) + " Hz or more");
        }
        for (Channel channel :
                channels.stream().filter(channel -> unfit(channel).isEmpty()).toList()) {
            String window = "a window of " + Numbers.exact(seconds) + " s has " + samples(channel) + " samples";
            if (samples(channel) < Math.max(needed, LEAST_SAMPLES)) {
                throw new InputException(
                        window + ", but these parameters need " + Math.max(needed, LEAST_SAMPLES),
                        "Set a longer window, or a smaller dimension, delay, horizon or theiler");
            } else if (samples(channel) > MOST_SAMPLES) {
                throw new InputException(
                        window + ", more than the limit of " + MOST_SAMPLES,
                        "Set a shorter window, or leave prepare on");
            }
        }
    }
}
