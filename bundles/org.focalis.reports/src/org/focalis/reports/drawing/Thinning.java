package org.focalis.reports.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Marker;
import org.focalis.core.figure.Series;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;

/**
 * Thins out what lies along an axis, where a page could not keep it apart.
 *
 * @param note is told what was done, as a clause
 */
record Thinning(Consumer<String> note) {
    /** About one a point of the page. */
    private static final int SLOTS = 480;
    /** Each draws a line through a map and writes a label, so more would hide the map. */
    private static final int MOST_LABELLED = 40;

    private static int slot(Axis axis, double value, int slots) {
        return Math.clamp((long) (axis.share(value) * slots), 0, slots - 1);
    }

    /** @param points about as many as may be left */
    Series series(Series series, Axis x, Axis y, int points) {
        if (series.x().length <= points) {
            return series;
        }
        int[] kept = series.style() == Series.Style.POINTS
                ? dots(series, x, y, (int) Math.sqrt(points / 2.0))
                : extremes(series, x, Math.min(2 * SLOTS, points / 3));
        return new Series(
                series.name(),
                series.style(),
                Arrays.stream(kept).mapToDouble(i -> series.x()[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> series.y()[i]).toArray());
    }

    private int[] dots(Series series, Axis x, Axis y, int slots) {
        note.accept("one dot stands for all those around it");
        Set<Integer> taken = new HashSet<>();
        return IntStream.range(0, series.x().length)
                .filter(i -> isWithin(x, series.x()[i]) && isWithin(y, series.y()[i]))
                .filter(i -> taken.add(slot(x, series.x()[i], slots) * slots + slot(y, series.y()[i], slots)))
                .toArray();
    }

    private static boolean isWithin(Axis axis, double value) {
        return value >= axis.min() && value <= axis.max();
    }

    /** The lowest and the highest point of each slot. A break stays where it spans a whole slot. */
    private int[] extremes(Series series, Axis axis, int slots) {
        note.accept("a line joins the lowest and the highest value of each " + slots + "th of the axis");
        double[] x = series.x();
        double[] y = series.y();
        IntStream.Builder kept = IntStream.builder();
        int low = -1;
        int high = -1;
        int gap = -1;
        for (int i = 0; i < x.length; i++) {
            if (Double.isNaN(x[i] + y[i])) {
                gap = i;
                continue;
            }
            int steps = low < 0 ? 0 : Math.abs(slot(axis, x[i], slots) - slot(axis, x[low], slots));
            if (steps > 0) {
                IntStream.of(low, high).sorted().distinct().forEach(kept);
                if (gap == i - 1 && steps > 1) {
                    kept.add(gap);
                }
            }
            low = low < 0 || steps > 0 || y[i] < y[low] ? i : low;
            high = high < 0 || steps > 0 || y[i] > y[high] ? i : high;
        }
        IntStream.of(low, high).filter(i -> i >= 0).sorted().distinct().forEach(kept);
        return kept.build().toArray();
    }

    /** Many lose their labels, and join where they touch on the page. */
    List<Marker> markers(List<Marker> all, Axis axis) {
        List<Marker> shown = LinePainter.visible(all, axis);
        Map<String, Long> labels = shown.stream()
                .filter(marker -> !marker.label().isEmpty())
                .collect(Collectors.groupingBy(Marker::label, TreeMap::new, Collectors.counting()));
        if (shown.size() <= (labels.isEmpty() ? SLOTS : MOST_LABELLED)) {
            return all;
        }
        List<Marker> joined = new ArrayList<>();
        for (Marker marker :
                shown.stream().sorted(Comparator.comparingDouble(Marker::from)).toList()) {
            boolean touches = !joined.isEmpty()
                    && axis.share(marker.from()) - axis.share(joined.getLast().to()) < 1.0 / SLOTS;
            Marker first = touches ? joined.removeLast() : marker;
            joined.add(new Marker(first.from(), Math.max(first.to(), marker.to()), ""));
        }
        note.accept(shown.size() + " marks"
                + (labels.isEmpty() ? "" : " (" + Words.list(labels.keySet()) + ")")
                + " are unlabelled bars, joined where they touch");
        return joined;
    }

    /** The first of each row and slot. */
    List<Marker> ticks(List<Marker> all, Axis axis) {
        if (all.size() <= 8 * SLOTS) {
            return all;
        }
        long rows = all.stream().map(Marker::label).distinct().count();
        int slots = Math.clamp(20L * SLOTS / rows, 1, SLOTS);
        note.accept("a row has at most one tick in each " + slots + "th of the axis, of " + all.size() + " in all");
        Set<String> taken = new HashSet<>();
        return LinePainter.visible(all, axis).stream()
                .filter(tick -> taken.add(slot(axis, tick.from(), slots) + " " + tick.label()))
                .toList();
    }

    /** Each slot gets the stage that fills most of it, unless more of it is not scored. */
    List<Marker> hypnogram(List<Marker> bouts, Axis axis) {
        List<Marker> shown = LinePainter.visible(bouts, axis);
        if (shown.size() <= SLOTS) {
            return bouts;
        }
        double step = (axis.max() - axis.min()) / SLOTS;
        List<Map<String, Double>> shares =
                Stream.<Map<String, Double>>generate(TreeMap::new).limit(SLOTS).toList();
        for (Marker bout : shown) {
            for (int slot = slot(axis, bout.from(), SLOTS); slot <= slot(axis, bout.to(), SLOTS); slot++) {
                double from = axis.min() + slot * step;
                shares.get(slot)
                        .merge(
                                bout.label(),
                                (Math.min(bout.to(), from + step) - Math.max(bout.from(), from)) / step,
                                Double::sum);
            }
        }
        note.accept("the hypnogram shows the commonest stage of each "
                + (Numbers.significant(step, 2) + " " + axis.unit()).strip());
        return IntStream.range(0, SLOTS)
                .boxed()
                .flatMap(slot -> shares.get(slot).entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .filter(stage -> stage.getValue()
                                > 1
                                        - shares.get(slot).values().stream()
                                                .mapToDouble(Double::doubleValue)
                                                .sum())
                        .map(stage ->
                                new Marker(axis.min() + slot * step, axis.min() + (slot + 1) * step, stage.getKey()))
                        .stream())
                .toList();
    }
}
