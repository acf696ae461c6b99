package org.focalis.ui.internal.traces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.focalis.dsp.IirDesign;
import org.focalis.dsp.IirFilter;

/**
 * The filters of a page, all without phase shift. An edge of 0 Hz is none.
 *
 * @param steep a Butterworth band-pass of order 4 between the edges, as for HFOs; else order 2 at each
 */
record DisplayFilter(double highPassHz, double lowPassHz, double notchHz, boolean steep) {
    private static final double NOTCH_QUALITY = 30;
    private static final double HIGHEST_SHARE = 0.48;

    /** Time constants of its slowest part, after which a filter's start has faded to under 1 %. */
    private static final double SETTLING = 5;

    /** Whether anything of a channel at this rate passes. */
    boolean fits(double rate) {
        return highPassHz < 0.4 * rate && (lowPassHz == 0 || highPassHz < lowPassHz);
    }

    /** Seconds to read beyond the page, so that the filter settles outside it. */
    double margin() {
        double highPass = highPassHz == 0 ? 0 : (steep ? 4 : 1) / (Math.sqrt(2) * Math.PI * highPassHz);
        double lowPass = lowPassHz == 0 ? 0 : 1 / (Math.sqrt(2) * Math.PI * lowPassHz);
        return SETTLING * Math.max(Math.max(highPass, lowPass), notchHz == 0 ? 0 : NOTCH_QUALITY / (Math.PI * notchHz));
    }

    /** An upper edge or a notch that the rate cannot hold has nothing to remove. */
    Optional<IirFilter> at(double rate) {
        double highest = HIGHEST_SHARE * rate;
        List<IirFilter> parts = new ArrayList<>();
        if (steep) {
            parts.add(IirDesign.butterworth(4, highPassHz, Math.min(lowPassHz, highest), rate));
        }
        if (!steep && highPassHz > 0) {
            parts.add(IirDesign.highPass(highPassHz, rate));
        }
        if (!steep && lowPassHz > 0 && lowPassHz < highest) {
            parts.add(IirDesign.lowPass(lowPassHz, rate));
        }
        if (notchHz > 0 && notchHz < highest) {
            parts.add(IirDesign.notch(notchHz, NOTCH_QUALITY, rate));
        }
        return parts.stream().reduce(IirFilter::then);
    }
}
