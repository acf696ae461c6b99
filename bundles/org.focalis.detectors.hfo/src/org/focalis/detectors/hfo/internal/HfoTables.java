package org.focalis.detectors.hfo.internal;

import java.util.List;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;

/**
 * The tables of a detector.
 *
 * @param types what it reports; the last one is what ranks the channels
 */
record HfoTables(Schema events, List<String> types) {
    static final Column<Double> PEAK_TIME = Column.real("peak_time", "Peak", "s", 6);
    static final Column<Long> PEAK_FREQUENCY = Column.whole("peak_frequency", "Frequency (Hz)");
    static final Column<Double> AMPLITUDE = Column.real("amplitude", "Amplitude", "µV", 4);
    static final Column<Double> THRESHOLD = Column.real("threshold", "Threshold", "µV", 4);
    static final Column<Boolean> WITH_SPIKE = Column.flag("with_spike", "With spike");
    static final Column<Long> TROUGH = Column.whole("trough_frequency", "Trough (Hz)");
    static final Column<Long> LOW_PEAK = Column.whole("low_peak_frequency", "Low peak (Hz)");
    /** Windows of 2 s with an event of the ranking type. Unlike the events of one burst, they are independent. */
    static final Column<Long> ACTIVE_WINDOWS = Column.whole("active_window_count", "Active 2 s windows");

    static final Column<Double> SIGNAL_SD = Column.real("signal_sd", "Signal's SD", "µV", 9);

    /** A row for each channel, epoch and type: what was analysed, and what not and why. */
    static final Schema EPOCHS = Standard.EPOCHS.plus(THRESHOLD, SIGNAL_SD);

    static final String FLAT = "flat";
    static final String MISSING = "missing";
    static final String TOO_SHORT = "too short";
    static final String NO_BASELINE = "no baseline";
    static final String RATE_TOO_LOW = "rate too low";
    static final String NOT_VOLTAGE = "not a voltage";
    static final String NO_SIGNAL = "no signal";

    private static final Schema EVENTS =
            Standard.EVENTS.plus(PEAK_TIME, PEAK_FREQUENCY, AMPLITUDE, THRESHOLD, WITH_SPIKE);

    static final HfoTables SPIKES =
            new HfoTables(Standard.EVENTS.plus(PEAK_TIME, AMPLITUDE, THRESHOLD), List.of(Hfo.SPIKE));

    static final HfoTables PLAIN = new HfoTables(EVENTS, List.of(Hfo.ANY));
    static final HfoTables WITH_LANDMARKS = new HfoTables(EVENTS.plus(TROUGH, LOW_PEAK), List.of(Hfo.ANY));
    static final HfoTables BY_BAND = new HfoTables(EVENTS, List.of(Hfo.RIPPLE, Hfo.FAST_RIPPLE, Hfo.BOTH));

    static Column<Long> countOf(String type) {
        return Column.whole(type + "_count", title(type));
    }

    static Column<Double> rateOf(String type) {
        return Column.real(type + "_rate", title(type), "1/min", 6);
    }

    private static String title(String type) {
        return switch (type) {
            case Hfo.RIPPLE -> "Ripples";
            case Hfo.FAST_RIPPLE -> "Fast ripples";
            default -> "FRandR";
        };
    }

    boolean holdsOscillations() {
        return events.has(PEAK_FREQUENCY);
    }

    /** The types that have columns of their own. */
    List<String> listedTypes() {
        return types.size() > 1 ? types : List.of();
    }

    Schema channels() {
        Schema schema = Standard.CHANNELS.plus(Standard.COUNT, Standard.RATE, Standard.IN_AREA, Standard.RANK);
        for (String type : listedTypes()) {
            schema = schema.plus(countOf(type), rateOf(type));
        }
        return schema.plus(ACTIVE_WINDOWS);
    }

    /** @param onset seconds from the recording's start to the epoch's first sample */
    Row row(Hfo event, String channel, double onset, double rate) {
        Row common = events.row()
                .with(Standard.ONSET, onset + event.span().start() / rate)
                .with(Standard.DURATION, event.span().length() / rate)
                .with(Standard.TRIAL_TYPE, event.type())
                .with(Standard.CHANNEL, channel)
                .with(PEAK_TIME, onset + event.peak() / rate)
                .with(AMPLITUDE, event.amplitude())
                .with(THRESHOLD, event.threshold());
        Row row = holdsOscillations() ? common.with(PEAK_FREQUENCY, (long) event.peakFrequency()) : common;
        return event.landmarks()
                .map(at -> row.with(TROUGH, (long) at.trough()).with(LOW_PEAK, (long) at.lowPeak()))
                .orElse(row);
    }
}
