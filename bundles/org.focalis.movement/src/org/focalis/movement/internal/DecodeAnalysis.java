package org.focalis.movement.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;

/** {@code movement.decode}. */
public final class DecodeAnalysis implements Analysis {
    static final Parameter<Double> DISTANCE = Rest.distance(10);
    static final Parameter<Double> WINDOW = Parameter.real(
                    "window", 0.2, 10, "Length of a sample; trials are cut into such windows.")
            .in("s")
            .byDefault(1.0);
    static final Parameter<String> FILTERS = Parameter.choice(
            "filters",
            List.of("zero-phase", "causal"),
            "Causal filters use no later sample, as a live stream needs, and lag by 0.5 s.");
    static final Parameter<Integer> FEATURES = Parameter.whole(
                    "features", 2, 60, "Features that a test keeps, half from each hemisphere.")
            .byDefault(12);
    static final Parameter<Integer> HIDDEN =
            Parameter.whole("hidden", 1, 100, "Hidden units of the network.").byDefault(10);
    static final Parameter<Boolean> SHUFFLE = Parameter.of(
                    "shuffle",
                    new Domain.Flag(),
                    "Shuffle the trials' labels, as a control that must give chance. No decoder is saved.")
            .byDefault(false);
    static final Parameter<Path> DECODER = Parameter.of(
            "decoder",
            new Domain.InputFile(),
            "The decoder.tsv of an earlier result, to apply instead of training. Its window, filters and mains hold.");
    static final Parameter<String> CASCADE = Parameter.of(
            "cascade",
            new Domain.Text(),
            "The cascade by which a saved decoder gives the states. Default: A-C-E, or the first that applies.");
    static final Parameter<String> MODEL =
            Parameter.choice("model", Classifier.MODELS, "The model by which a saved decoder gives the states.");
    private static final Declaration DECLARATION = Declaration.of(
                    "Movement decoding",
                    "A feature is one channel's ERS in one of 30 bands, over a window of a movement or of as much rest. Seven tests separate the states. Each keeps the features that do best at their"
                            + " equal-error threshold, half from each hemisphere, and trains linear discriminant analysis (LDA) and a neural network with one hidden layer. Seven cascades of tests give the state."
                            + " Each run is left out in turn from selection, scaling and training. An accuracy is the mean of the classes' shares of right decisions, with its SD between the runs;"
                            + " p is that of a binomial test on whole trials.")
            .taking(
                    MarkNames.MAPPING,
                    Marks.DURATION,
                    DISTANCE,
                    Bands.MAINS,
                    WINDOW,
                    FILTERS,
                    FEATURES,
                    HIDDEN,
                    SHUFFLE,
                    DECODER,
                    CASCADE,
                    MODEL)
            .needing(Bands.RATE);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        Optional<Path> saved = context.settings().find(DECODER);
        if (saved.isPresent() && context.settings().get(SHUFFLE)) {
            throw new InputException(
                    "shuffle is a control for training, and a saved decoder is not trained again",
                    "Leave out shuffle or decoder");
        }
        return saved.<Plan>map(file -> new ApplicationPlan(context, DecoderFile.read(file)))
                .orElseGet(() -> new TrainingPlan(context));
    }
}
