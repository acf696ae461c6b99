package org.focalis.core.result;

import java.util.Comparator;
import java.util.List;

/** The tables that the desktop and the report understand. An analysis adds its columns with {@link Schema#plus}. */
public final class Standard {
    public static final Column<Double> ONSET = Column.real("onset", "Onset", "s", 6);
    public static final Column<Double> DURATION = Column.real("duration", "Duration", "s", 6);
    public static final Column<String> TRIAL_TYPE = Column.text("trial_type", "Type");
    public static final Column<String> CHANNEL = Column.text("channel", "Channel");
    public static final Column<String> CHANNEL_A = Column.text("channel_a", "First channel");
    public static final Column<String> CHANNEL_B = Column.text("channel_b", "Second channel");

    public static final Column<String> NAME = Column.text("name", "Channel");
    /** {@link #GOOD}, or why the channel has no values. */
    public static final Column<String> STATUS = Column.text("status", "Status");

    public static final Column<Double> ANALYSED_SECONDS = Column.real("analysed_seconds", "Analysed", "s", 6);
    public static final Column<Long> COUNT = Column.whole("count", "Events");
    public static final Column<Double> RATE = Column.real("rate", "Rate", "1/min", 6);
    public static final Column<Boolean> IN_AREA = Column.flag("in_area", "In area");
    public static final Column<Double> SCORE = Column.real("score", "Score", "", 6);
    /** 1 is the most suspect; equal channels share the better rank. */
    public static final Column<Long> RANK = Column.whole("rank", "Rank");

    /** The sleep stage; the engine adds it to events, windows and pairs when there is a hypnogram. */
    public static final Column<String> STAGE = Column.text("stage", "Stage");

    public static final String GOOD = "good";

    public static final Schema EVENTS = Schema.of("events", ONSET, DURATION, TRIAL_TYPE, CHANNEL);
    public static final Schema CHANNELS = Schema.of("channels", NAME, STATUS, ANALYSED_SECONDS);
    public static final Schema WINDOWS = Schema.of("windows", ONSET, DURATION, CHANNEL);
    public static final Schema PAIRS = Schema.of("pairs", ONSET, DURATION, CHANNEL_A, CHANNEL_B);

    /** A detector's account of its time, for each type of event. Rates by stage count the time whose status is good. */
    public static final Schema EPOCHS = Schema.of("epochs", ONSET, DURATION, CHANNEL, TRIAL_TYPE, STATUS);

    private Standard() {}

    /** Rows of a channels table, the most suspect first. Rows without a rank follow in their own order. */
    public static List<Row> byRank(List<Row> rows) {
        return rows.stream()
                .sorted(Comparator.comparingLong(
                        row -> row.schema().has(RANK) ? row.find(RANK).orElse(Long.MAX_VALUE) : 0))
                .toList();
    }
}
