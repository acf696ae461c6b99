package org.focalis.core.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.focalis.core.result.Column;

/**
 * A column of an analysis's channels table in which a higher value makes a channel more suspect.
 *
 * <p>A consensus resamples a line if the result tells where it came from: {@code rate} or {@code TYPE_rate} from the
 * events table, and any other value from a table that has the same column beside {@code onset} and {@code channel}.
 */
public final class Evidence {
    /** The kind whose lines {@code localise} takes from slow-wave sleep, where there is enough of it. */
    public static final String HFO = "hfo";

    /** What a consensus does with a line. Roles may be added. */
    public enum Role {
        /** It votes, and may name a focus alone. */
        NAMING,
        SUPPORTING,
        SHOWN,
        TO_SPARE
    }

    private final String kind;
    private final String title;
    private final Column<Double> value;
    private Optional<Column<Long>> count = Optional.empty();
    private Optional<Column<Double>> error = Optional.empty();
    private Optional<Column<Double>> chance = Optional.empty();
    private Optional<Column<Boolean>> aboveRest = Optional.empty();
    private Role role = Role.NAMING;
    private List<Need> needs = List.of();

    /**
     * @param kind lines of one kind share one vote in a consensus
     * @param title a few words for a column's head
     */
    public Evidence(String kind, String title, Column<Double> value) {
        this.kind = kind;
        this.title = title;
        this.value = value;
    }

    private Evidence with(Consumer<Evidence> change) {
        Evidence copy = new Evidence(kind, title, value);
        copy.count = count;
        copy.error = error;
        copy.chance = chance;
        copy.aboveRest = aboveRest;
        copy.role = role;
        copy.needs = needs;
        change.accept(copy);
        return copy;
    }

    /** For a rate: the independent occurrences behind it, which a consensus tests against chance. */
    public Evidence counting(Column<Long> events) {
        return with(copy -> copy.count = Optional.of(events));
    }

    /** For a mean: its standard error, with which a consensus tests it against chance. */
    public Evidence within(Column<Double> standardError) {
        return with(copy -> copy.error = Optional.of(standardError));
    }

    /** For a value with a test of its own: each channel's p, not corrected for the number of channels. */
    public Evidence tested(Column<Double> p) {
        return with(copy -> copy.chance = Optional.of(p));
    }

    /** For a value that should come from a seizure: false where a channel shows no more than at rest. A consensus counts it as 0 there. */
    public Evidence whereAboveRest(Column<Boolean> flag) {
        return with(copy -> copy.aboveRest = Optional.of(flag));
    }

    /** For a value that tissue outside the focus raises too, by its spikes for instance. Its vote on a channel reaches no higher than the others do. */
    public Evidence supporting() {
        return with(copy -> copy.role = Role.SUPPORTING);
    }

    /** For a value that stands beside the others without a vote, such as the rate of spikes. */
    public Evidence shown() {
        return with(copy -> copy.role = Role.SHOWN);
    }

    /**
     * For a value that is higher where a resection would do harm. It has no vote. The channels to spare are those with
     * {@code in_area}, or without that column those above half the highest value, if they differ beyond chance.
     */
    public Evidence toSpare() {
        return with(copy -> copy.role = Role.TO_SPARE);
    }

    /** What this line needs beyond the analysis's own needs. */
    public Evidence needing(Need... more) {
        return with(copy -> copy.needs = List.of(more));
    }

    public String kind() {
        return kind;
    }

    public String title() {
        return title;
    }

    public Column<Double> value() {
        return value;
    }

    public Optional<Column<Long>> count() {
        return count;
    }

    public Optional<Column<Double>> error() {
        return error;
    }

    public Optional<Column<Double>> chance() {
        return chance;
    }

    public Optional<Column<Boolean>> aboveRest() {
        return aboveRest;
    }

    public Role role() {
        return role;
    }

    public List<Need> needs() {
        return needs;
    }
}
