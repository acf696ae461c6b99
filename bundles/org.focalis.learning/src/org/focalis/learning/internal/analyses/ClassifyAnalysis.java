package org.focalis.learning.internal.analyses;

import java.nio.file.Path;
import java.util.List;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Settings;
import org.focalis.core.io.Words;
import org.focalis.learning.internal.models.SavedModel;

/** {@code hfo.classify}. It offers no evidence to a localisation, since that would need a model. */
public final class ClassifyAnalysis implements Analysis {
    static final Parameter<Path> MODEL =
            Parameter.of("model", new Domain.InputFile(), "The model.json that 'focalis train' wrote.");
    private static final Parameter<String> DETECTOR = Parameter.of(
            "detector",
            new Domain.Choice(EventChoice.DETECTORS),
            "Finds the events, unless a table gives them; if not set, the model's own.");
    private static final Declaration DECLARATION = Declaration.of(
                    "HFOs by a trained classifier",
                    "Each event is measured as by hfo.features in the model's band, and a saved model gives it a score from 0 to 1. An event above 0.5 is positive."
                            + " The score orders events and is no probability. Channels are ranked by their rate of positive events.")
            .taking(MODEL, DETECTOR, EventChoice.TABLE)
            .needing(EventChoice.needs());

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    private static SavedModel model(Settings settings) {
        return SavedModel.read(settings.find(MODEL)
                .orElseThrow(() -> new InputException(
                        "hfo.classify needs a model, and Focalis comes with none",
                        "Make one with 'focalis train', and give it with --set model=FILE")));
    }

    /** A bad model is refused here, before a detector has run for nothing. */
    @Override
    public boolean takes(Need.ResultOf need, Settings settings) {
        List<String> own = model(settings).detectors();
        return settings.find(EventChoice.TABLE).isEmpty()
                && settings.find(DETECTOR)
                        .or(() -> own.stream()
                                .filter(EventChoice.DETECTORS::contains)
                                .findFirst()
                                .filter(_ -> own.size() == 1))
                        .orElseThrow(() -> new InputException(
                                settings.get(MODEL),
                                "its events came from no single detector that can be run here, but from "
                                        + Words.list(own),
                                "Choose one with --set detector=ID, or give events with --set events=TABLE"))
                        .equals(need.analysisId());
    }

    @Override
    public Plan plan(Context context) {
        return new ClassifyPlan(context, () -> model(context.settings()));
    }
}
