package org.focalis.core.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.focalis.core.Span;

/** When a channel's samples were taken: its rate and its unbroken stretches. Nothing may filter across two of them. */
public final class Timeline {
    /** In samples: a time this close to a sample's is that sample's, whatever rounding did to it. */
    private static final double SLACK = 1e-3;

    private final double rate;
    private final List<Stretch> stretches;
    private final int hash;

    /**
     * @param rate samples a second
     * @param stretches in order, numbered from sample 0 on; one may start where the last ended, after a pause of
     *     unknown length
     */
    public Timeline(double rate, List<Stretch> stretches) {
        if (!(rate > 0 && Double.isFinite(rate))) {
            throw new IllegalArgumentException("A rate must be above zero; got " + rate + " Hz");
        }
        long next = 0;
        double end = 0;
        for (Stretch stretch : stretches) {
            boolean inOrder = stretch.onset() >= end - SLACK / rate && Double.isFinite(stretch.onset());
            if (stretch.first() != next || stretch.count() <= 0 || !inOrder) {
                throw new IllegalArgumentException(stretch + " does not follow sample " + next + " at " + end + " s");
            }
            next += stretch.count();
            end = stretch.onset() + stretch.count() / rate;
        }
        this.rate = rate;
        this.stretches = List.copyOf(stretches);
        this.hash = Objects.hash(rate, this.stretches);
    }

    public static Timeline continuous(double rate, long samples) {
        return new Timeline(rate, samples == 0 ? List.of() : List.of(new Stretch(0, 0, samples)));
    }

    /** Samples a second. */
    public double rate() {
        return rate;
    }

    public List<Stretch> stretches() {
        return stretches;
    }

    /** How many samples are stored. */
    public long samples() {
        if (stretches.isEmpty()) {
            return 0;
        }
        Stretch last = stretches.get(stretches.size() - 1);
        return last.first() + last.count();
    }

    /** Seconds from the recording's start to the end of the last stretch, gaps included. */
    public double end() {
        return stretches.isEmpty()
                ? 0
                : span(stretches.get(stretches.size() - 1)).end();
    }

    public Span span(Stretch stretch) {
        return new Span(stretch.onset(), stretch.onset() + stretch.count() / rate);
    }

    /** The samples whose time lies in the span, in order. Spans that abut share no sample and lose none. */
    public List<Stretch> within(Span span) {
        List<Stretch> found = new ArrayList<>();
        for (int i = firstEndingAfter(span.onset()); i < stretches.size(); i++) {
            Stretch whole = stretches.get(i);
            if (whole.onset() >= span.end()) {
                break;
            }
            long from = samplesBefore(whole, span.onset());
            long to = samplesBefore(whole, span.end());
            if (to > from) {
                found.add(new Stretch(whole.onset() + from / rate, whole.first() + from, to - from));
            }
        }
        return found;
    }

    /** Seconds from the recording's start to a stored sample, or to a place between two; the ends run on. */
    public double timeOf(double sample) {
        int low = 0;
        int high = stretches.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (stretches.get(middle).first() <= sample) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return stretches.isEmpty()
                ? sample / rate
                : stretches.get(low).onset() + (sample - stretches.get(low).first()) / rate;
    }

    /** Collects stretches from a file's own time stamps. */
    public static final class Builder {
        private final double rate;
        private final List<Stretch> stretches = new ArrayList<>();
        private long samples;
        private double end;

        public Builder(double rate) {
            this.rate = rate;
        }

        /** Adds a stretch. An onset before the last one's end, or NaN, is a pause of unknown length, which takes up no time. */
        public Builder add(double onset, long count) {
            if (count > 0) {
                double from = onset > end ? onset : end;
                stretches.add(new Stretch(from, samples, count));
                samples += count;
                end = from + count / rate;
            }
            return this;
        }

        /** Seconds from the recording's start to the end of what was added. */
        public double end() {
            return end;
        }

        /** How many samples were added. */
        public long samples() {
            return samples;
        }

        public Timeline build() {
            return new Timeline(rate, stretches);
        }
    }

    private long samplesBefore(Stretch stretch, double time) {
        long count = (long) Math.ceil((time - stretch.onset()) * rate - SLACK);
        return Math.max(0, Math.min(stretch.count(), count));
    }

    private int firstEndingAfter(double time) {
        int low = 0;
        int high = stretches.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (span(stretches.get(middle)).end() > time) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    @Override
    public boolean equals(Object other) {
        return other == this
                || (other instanceof Timeline timeline
                        && rate == timeline.rate
                        && stretches.equals(timeline.stretches));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return rate + " Hz " + stretches;
    }
}
