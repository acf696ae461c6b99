package org.focalis.movement.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.dsp.BandAmplitudes;

/** What the tables of the movement analyses share. */
final class Columns {
    static final Column<String> HEMISPHERE = Column.text("hemisphere", "Hemisphere");
    static final Column<String> SIDE = Column.text("side", "Side");
    static final Column<String> TASK = Column.text("task", "Task");
    static final Column<String> LATERALITY = Column.text("laterality", "Laterality");
    static final Column<String> BAND = Column.text("band", "Band");
    static final Column<String> REGION = Column.text("region", "Region");
    static final Column<String> STATE = Column.text("state", "State");
    static final Column<Long> TRIALS = Column.whole("trials", "Trials");
    static final Column<Long> CHANNELS = Column.whole("channels", "Channels");
    static final Column<Double> TIME = Column.real("time", "From the onset", "s", 3);
    static final Column<Double> ERS = percent("ers", "ERS");
    static final Column<Double> P = Column.real("p", "p", "");
    static final Column<Double> Q = Column.real("q", "False discovery rate", "");

    private Columns() {}

    static Column<Double> percent(String name, String title) {
        return Column.real(name, title, "%", 3);
    }

    static double value(Row row, Column<Double> column) {
        return row.find(column).orElse(Double.NaN);
    }

    static double[] values(List<Row> rows, Column<Double> column) {
        return rows.stream().mapToDouble(row -> value(row, column)).toArray();
    }

    /** In the order of first appearance. */
    static Map<String, List<Row>> by(List<Row> rows, Column<String> column) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> row.get(column), LinkedHashMap::new, Collectors.toList()));
    }

    static List<Row> where(List<Row> rows, Column<String> column, String value) {
        return rows.stream().filter(row -> row.get(column).equals(value)).toList();
    }

    /** A table of channels, movements and bands. */
    static Schema perBand(String name) {
        return Schema.of(name, Standard.CHANNEL, Standard.TRIAL_TYPE, SIDE, TASK, LATERALITY, BAND, TRIALS);
    }

    static Row perBand(Schema schema, Channel channel, Meaning.Movement movement, BandAmplitudes.Pass band) {
        return schema.row()
                .with(Standard.CHANNEL, channel.name())
                .with(Standard.TRIAL_TYPE, movement.label())
                .with(SIDE, movement.side().id())
                .with(TASK, movement.task())
                .with(LATERALITY, movement.side().laterality(channel))
                .with(BAND, Bands.name(band));
    }

    /** The start of a channel's row. Its analysed time is that of the movements. */
    static Row channel(Schema schema, Context context, int index, List<Span> trials, boolean hasValues) {
        Channel channel = context.header().channels().get(index);
        return schema.row()
                .with(Standard.NAME, channel.name())
                .with(Standard.STATUS, channel.fault().orElse(hasValues ? Standard.GOOD : "too little signal"))
                .with(
                        Standard.ANALYSED_SECONDS,
                        hasValues ? Spans.seconds(Spans.both(context.spans(index), trials)) : 0)
                .with(HEMISPHERE, Places.hemisphereWord(channel));
    }

    /** {@code −16 %} or {@code +40 %}. */
    static String signed(double percent) {
        return (percent < 0 ? "−" : "+") + Numbers.fixed(Math.abs(percent), 0) + " %";
    }
}
