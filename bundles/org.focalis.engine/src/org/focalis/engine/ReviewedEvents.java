package org.focalis.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.focalis.core.analysis.Plan;
import org.focalis.core.result.Column;
import org.focalis.core.result.Review;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;

/** An events table as a review leaves it. The table itself is only read. */
final class ReviewedEvents {
    private static final Column<String> DECISION = Column.text("decision", "Decision");
    private static final Column<String> NEW_TYPE = Column.text("new_type", "New type");
    private static final Column<String> REVIEWER = Column.text("reviewer", "Reviewer");
    private static final Column<String> TIME = Column.text("reviewed_at", "When (UTC)");
    static final Schema DECISIONS = Schema.of(
            "review",
            Standard.ONSET,
            Standard.DURATION,
            Standard.TRIAL_TYPE,
            Standard.CHANNEL,
            DECISION,
            NEW_TYPE,
            REVIEWER,
            TIME);

    /** Times are stored to the microsecond, so events that abut may seem to overlap by that much. */
    private static final double ROUNDING_SECONDS = 2e-6;

    private final Map<EventKey, Decision> decisions;
    private final Plan plan;

    /** What stands in each changed event's place, if anything does. */
    private final Map<EventKey, Optional<Row>> changes = new HashMap<>();

    private final List<Row> decided = new ArrayList<>();
    private long events;

    /** Events of one channel that overlap, directly or through others. */
    private static final class Cluster {
        final List<Row> rows = new ArrayList<>();
        double end = Double.NEGATIVE_INFINITY;
    }

    ReviewedEvents(Tables tables, Map<EventKey, Decision> decisions, Plan plan) {
        this.decisions = decisions;
        this.plan = plan;
        Map<String, Cluster> open = new HashMap<>();
        tables.forEach(Standard.EVENTS.name(), event -> {
            events++;
            Cluster cluster = open.computeIfAbsent(event.get(Standard.CHANNEL), _ -> new Cluster());
            if (onset(event) >= cluster.end - ROUNDING_SECONDS) {
                settle(cluster.rows);
                cluster.rows.clear();
            }
            cluster.rows.add(event);
            cluster.end = Math.max(cluster.end, end(event));
        });
        open.values().forEach(cluster -> settle(cluster.rows));
    }

    private static double onset(Row event) {
        return event.find(Standard.ONSET).orElse(Double.POSITIVE_INFINITY);
    }

    private static double end(Row event) {
        return onset(event) + event.find(Standard.DURATION).orElse(0.0);
    }

    private static List<Row> overlapping(Row event, List<Row> others) {
        return others.stream()
                .filter(other -> !other.equals(event)
                        && Math.min(end(event), end(other)) - Math.max(onset(event), onset(other)) > ROUNDING_SECONDS)
                .toList();
    }

    private Optional<Decision> decision(Row event) {
        return Optional.ofNullable(decisions.get(EventKey.of(event)));
    }

    private void settle(List<Row> cluster) {
        if (cluster.stream().allMatch(event -> decision(event).isEmpty())) {
            return;
        }
        List<Row> untouched = cluster.stream()
                .filter(event -> decision(event)
                        .map(made -> made.verdict() == Decision.Verdict.ACCEPTED)
                        .orElse(true))
                .toList();
        Map<Row, Row> kept = new LinkedHashMap<>();
        untouched.forEach(event -> kept.put(event, event));
        for (Row event : cluster) {
            changes.put(EventKey.of(event), Optional.empty());
            decision(event).ifPresent(made -> {
                decided.add(row(event, made));
                // An event that is given the type of one that it overlaps is that one, and is not counted twice.
                if (made.verdict() == Decision.Verdict.RECLASSIFIED
                        && overlapping(event, List.copyOf(kept.values())).stream()
                                .noneMatch(
                                        other -> other.get(Standard.TRIAL_TYPE).equals(made.newType()))) {
                    kept.put(event, event.with(Standard.TRIAL_TYPE, made.newType()));
                }
            });
        }
        List<Row> left = List.copyOf(kept.values());
        kept.forEach((found, now) -> changes.put(
                EventKey.of(found),
                Optional.of(now)
                        .filter(event -> decision(found).isPresent() || plan.stands(event, overlapping(event, left)))));
    }

    private static Row row(Row event, Decision made) {
        EventKey key = EventKey.of(event);
        return new Row(
                DECISIONS,
                List.of(
                        key.onset(),
                        key.duration(),
                        key.type(),
                        key.channel(),
                        made.verdict().id(),
                        made.newType().isEmpty() ? Row.MISSING : made.newType(),
                        made.reviewer(),
                        made.time()));
    }

    /** The event as it stands now, unless it is gone. */
    Optional<Row> now(Row event) {
        return changes.getOrDefault(EventKey.of(event), Optional.of(event));
    }

    List<Row> decisions() {
        return decided.stream()
                .sorted(Comparator.comparingDouble(ReviewedEvents::onset)
                        .thenComparing(row -> row.get(Standard.CHANNEL)))
                .toList();
    }

    Review review() {
        ToLongFunction<Decision.Verdict> count = verdict -> decided.stream()
                .filter(row -> row.get(DECISION).equals(verdict.id()))
                .count();
        return new Review(
                events,
                count.applyAsLong(Decision.Verdict.ACCEPTED),
                count.applyAsLong(Decision.Verdict.REJECTED),
                count.applyAsLong(Decision.Verdict.RECLASSIFIED),
                decided.stream()
                        .map(row -> row.get(REVIEWER))
                        .distinct()
                        .sorted()
                        .toList());
    }
}
