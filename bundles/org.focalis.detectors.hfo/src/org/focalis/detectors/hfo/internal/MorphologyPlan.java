package org.focalis.detectors.hfo.internal;

import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Summary;
import org.focalis.core.result.Tables;

/** A detection by band that also says how well its intervals and nights agree. */
final class MorphologyPlan extends DetectionPlan {
    private final double epochSeconds;

    MorphologyPlan(Context context, Detector detector, double epochSeconds, Area area) {
        super(context, detector, HfoTables.BY_BAND, MorphologyFilters.RIPPLE, epochSeconds, area);
        this.epochSeconds = epochSeconds;
    }

    @Override
    public void summarise(Tables tables, Summary summary) {
        super.summarise(tables, summary);
        Tally tally = tally(tables);
        shownType(tally).ifPresent(type -> new Reliability(context, epochSeconds, tables, tally, type).write(summary));
    }
}
