package org.focalis.learning.internal.analyses;

import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Settings;
import org.focalis.learning.internal.events.Extractor;

/** {@code hfo.features}. */
public final class FeaturesAnalysis implements Analysis {
    private static final Parameter<String> DETECTOR =
            Parameter.choice("detector", EventChoice.DETECTORS, "Finds the events, unless a table gives them.");
    private static final Declaration DECLARATION = Declaration.of(
                    "Features of HFOs",
                    "Each event is band-passed with a zero-phase Butterworth filter of order 4, and described by 24 features of its amplitude, shape, spectrum, entropy and complexity."
                            + " Each row also holds what the implantation, the HFO area and a review say of the event, so that 'focalis train' can learn from it.")
            .citing("Hjorth 1970, Electroencephalogr Clin Neurophysiol 29:306", "Higuchi 1988, Physica D 31:277")
            .taking(DETECTOR, EventChoice.TABLE, Extractor.LOW, Extractor.HIGH)
            .needing(EventChoice.needs());

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public boolean takes(Need.ResultOf need, Settings settings) {
        // A bad band is refused before a detector has run for nothing.
        Extractor.band(settings);
        return settings.find(EventChoice.TABLE).isEmpty() && need.analysisId().equals(settings.get(DETECTOR));
    }

    @Override
    public Plan plan(Context context) {
        return new FeaturesPlan(context, new Measuring(context, new Extractor(Extractor.band(context.settings()))));
    }
}
