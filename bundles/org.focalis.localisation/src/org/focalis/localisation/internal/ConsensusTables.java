package org.focalis.localisation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.analysis.Summary;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.stats.Correlation;
import org.focalis.stats.Order;

/** The tables of {@code localise}. */
record ConsensusTables(List<Channel> channels, List<Line> lines, Consensus consensus) {
    static final Column<Long> BEST_RANK = Column.whole("best_rank", "Best rank");
    static final Column<Long> WORST_RANK = Column.whole("worst_rank", "Worst rank");
    static final Column<Double> IN_FOCUS = Column.real("focus_share", "Stability", "", 6);
    static final Column<Boolean> TO_SPARE = Column.flag("to_spare", "To spare");

    static final Column<String> LINE = Column.text("line", "Line");
    static final Column<String> ANALYSIS = Column.text("analysis", "Analysis");
    static final Column<String> TITLE = Column.text("title", "Title");
    static final Column<String> KIND = Column.text("kind", "Kind");
    static final Column<String> ROLE = Column.text("role", "Role");
    static final Column<Double> P = Column.real("p", "p", "");
    private static final Column<Boolean> VOTES = Column.flag("votes", "Votes");
    static final Schema LINES = Schema.of("lines", LINE, ANALYSIS, TITLE, KIND, ROLE, P, VOTES);

    private static final Column<String> FIRST = Column.text("line_a", "First line");
    private static final Column<String> SECOND = Column.text("line_b", "Second line");
    private static final Column<Long> SHARED = Column.whole("channel_count", "Channels");
    private static final Column<Double> PEARSON = Column.real("pearson", "r", "", 6);
    private static final Column<Double> SPEARMAN = Column.real("spearman", "ρ", "", 6);
    private static final Schema AGREEMENT = Schema.of("agreement", FIRST, SECOND, SHARED, PEARSON, SPEARMAN);

    static String word(Evidence.Role role) {
        return role.name().toLowerCase(Locale.ROOT);
    }

    void write(Summary summary, Stability stability) {
        channelRows(stability).forEach(summary::add);
        summary.declare(AGREEMENT);
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            summary.add(LINES.row()
                    .with(LINE, line.id())
                    .with(ANALYSIS, line.analysis())
                    .with(TITLE, line.evidence().title())
                    .with(KIND, line.evidence().kind())
                    .with(ROLE, word(line.evidence().role()))
                    .with(P, line.chance())
                    .with(VOTES, line.votes()));
            for (Line other : lines.subList(i + 1, lines.size())) {
                Correlation alike = Correlation.of(line.values(), other.values());
                summary.add(AGREEMENT
                        .row()
                        .with(FIRST, line.id())
                        .with(SECOND, other.id())
                        .with(SHARED, (long) alike.count())
                        .with(PEARSON, alike.pearson())
                        .with(SPEARMAN, alike.spearman()));
            }
        }
    }

    private List<Row> channelRows(Stability stability) {
        Schema schema = Standard.CHANNELS.plus(Standard.SCORE, Standard.RANK, Standard.IN_AREA);
        for (Line line : lines) {
            schema = schema.plus(line.valueColumn(), line.rankColumn());
        }
        schema = schema.plus(BEST_RANK, WORST_RANK, IN_FOCUS);
        boolean sparing = lines.stream().anyMatch(line -> line.is(Evidence.Role.TO_SPARE));
        schema = sparing ? schema.plus(TO_SPARE) : schema;
        double[] scores = consensus.scores();
        double[] ranks = Order.ranksFromLargest(scores);
        List<Integer> focus = consensus.focus();
        List<Integer> spared = consensus.spared();
        List<Row> rows = new ArrayList<>();
        for (int c = 0; c < channels.size(); c++) {
            Row row = described(schema.row(), c, !Double.isNaN(scores[c]));
            if (!Double.isNaN(scores[c])) {
                row = row.with(Standard.SCORE, scores[c])
                        .with(Standard.RANK, (long) ranks[c])
                        .with(Standard.IN_AREA, focus.contains(c))
                        .with(IN_FOCUS, stability.inFocus()[c]);
                row = withRank(
                        withRank(row, BEST_RANK, stability.best()[c]),
                        WORST_RANK,
                        stability.worst()[c]);
            }
            for (Line line : lines) {
                row = withRank(row.with(line.valueColumn(), line.values()[c]), line.rankColumn(), line.ranks()[c]);
            }
            rows.add(sparing ? row.with(TO_SPARE, spared.contains(c)) : row);
        }
        return rows;
    }

    private Row described(Row row, int c, boolean scored) {
        String lack = lines.stream()
                .map(line -> line.statuses().get(c))
                .filter(word -> !word.equals(Standard.GOOD))
                .findFirst()
                .orElse("no evidence");
        return row.with(Standard.NAME, channels.get(c).name())
                .with(Standard.STATUS, scored ? Standard.GOOD : lack)
                .with(
                        Standard.ANALYSED_SECONDS,
                        lines.stream()
                                .mapToDouble(line -> line.seconds()[c])
                                .max()
                                .orElse(0));
    }

    private static Row withRank(Row row, Column<Long> column, double rank) {
        return Double.isNaN(rank) ? row : row.with(column, (long) rank);
    }
}
