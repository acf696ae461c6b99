package org.focalis.movement.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.focalis.core.analysis.Context;
import org.focalis.dsp.BandAmplitudes;

/**
 * A trained classifier of each kind for each step of a scheme.
 *
 * @param trained by the step's id
 * @param origin what it was trained on
 */
record Decoder(Scheme scheme, Preparation preparation, Map<String, Trained> trained, Origin origin) {
    /** In standard deviations. One artefact must not outweigh all other features. */
    private static final double CLIPPED_AT = 5;

    /** How samples become features; a decoder holds for no other. */
    record Preparation(double windowSeconds, boolean causal, String mains) {
        double delay() {
            return causal ? BandAmplitudes.DELAY_SECONDS : 0;
        }

        Filtering filtering(Context context) {
            return new Filtering(context, rate -> Bands.below(Bands.THIRTY, rate), mains, causal);
        }
    }

    /** @param runs a fingerprint of each run's marks */
    record Origin(boolean simulated, List<String> runs) {}

    /** @param band an index into the thirty */
    record Source(String channel, int band) {}

    /**
     * The ERS is linear in the amplitude, so the two are the same once standardised, and no baseline is needed.
     *
     * @param mean µV, in training
     * @param score its equal-error accuracy there
     */
    record Feature(Source source, double mean, double sd, double score) {
        double standardised(double amplitude) {
            return Math.clamp((amplitude - mean) / sd, -CLIPPED_AT, CLIPPED_AT);
        }
    }

    record Trained(List<Feature> features, Map<String, Classifier> models) {}

    /** The amplitudes of one window or trial. */
    @FunctionalInterface
    interface Sample {
        double amplitude(Source source);

        static Sample mean(List<Sample> samples) {
            return source -> samples.stream()
                            .mapToDouble(sample -> sample.amplitude(source))
                            .sum()
                    / samples.size();
        }
    }

    Trained of(Scheme.Step step) {
        return Objects.requireNonNull(trained.get(step.id()));
    }

    List<Source> sources() {
        return scheme.steps().stream()
                .flatMap(step -> of(step).features.stream())
                .map(Feature::source)
                .distinct()
                .toList();
    }

    static double[] standardised(List<Feature> features, Sample sample) {
        return features.stream()
                .mapToDouble(feature -> feature.standardised(sample.amplitude(feature.source)))
                .toArray();
    }

    /** Each step's scores for a sample, computed when first asked for. */
    Function<Scheme.Step, double[]> scores(String model, Sample sample) {
        Map<String, double[]> known = new HashMap<>();
        return step -> known.computeIfAbsent(
                step.id(),
                _ -> Objects.requireNonNull(of(step).models.get(model))
                        .scores(standardised(of(step).features, sample)));
    }
}
