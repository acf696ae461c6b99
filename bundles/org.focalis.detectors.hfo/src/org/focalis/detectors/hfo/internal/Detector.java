package org.focalis.detectors.hfo.internal;

import java.util.List;
import java.util.Map;
import org.focalis.core.Band;
import org.focalis.core.result.Row;

/** One method with its settings. Safe for several threads. Rates are those of {@link Rates#analysed}. */
interface Detector {
    /** The types of event that it can find at this rate; none if the rate is too low. */
    List<String> types(double rate);

    /** Every event of the epoch's samples, margins included. */
    Detection detect(Epoch epoch);

    /** What it saw when it found an event of this type, for the event's figure; the deciding band first. */
    List<Trace> traces(String type, double[] raw, double rate);

    /**
     * @param thresholds in µV, by type; a type that is absent had no baseline, and NaN is a type without a threshold
     * @param notes rows of further tables, which get the epoch's onset, duration and channel
     */
    record Detection(List<Hfo> events, Map<String, Double> thresholds, List<Row> notes) {
        Detection(List<Hfo> events, Map<String, Double> thresholds) {
            this(events, thresholds, List.of());
        }
    }

    /** @param feature what is compared with the threshold */
    record Trace(Band band, double[] filtered, String featureName, double[] feature) {}
}
