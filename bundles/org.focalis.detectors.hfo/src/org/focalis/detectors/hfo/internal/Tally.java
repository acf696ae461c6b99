package org.focalis.detectors.hfo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.stats.Order;

/** Each channel's events and analysed time, by type, from one pass over a detector's tables. */
final class Tally {
    private static final double WINDOW_SECONDS = 2;

    private final List<Channel> channels;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<String, long[]> counts = new HashMap<>();
    private final Map<String, long[]> activeWindows = new HashMap<>();
    private final Map<String, double[]> seconds = new HashMap<>();
    /** By channel: the seconds lost to each cause. */
    private final List<Map<String, Double>> lost = new ArrayList<>();

    private final double[] largestSd;

    Tally(List<Channel> channels, Tables tables) {
        this.channels = channels;
        this.largestSd = new double[channels.size()];
        for (Channel channel : channels) {
            indices.put(channel.name(), lost.size());
            lost.add(new TreeMap<>());
        }
        // By type and channel, counted from 1. The table is in order of onset.
        Map<String, long[]> lastWindows = new HashMap<>();
        tables.forEach(Standard.EVENTS.name(), event -> {
            int channel = channelOf(event);
            String type = event.get(Standard.TRIAL_TYPE);
            long window = 1 + (long) (event.get(Standard.ONSET) / WINDOW_SECONDS);
            long[] last = lastWindows.computeIfAbsent(type, _ -> new long[channels.size()]);
            counts(type)[channel]++;
            activeWindows(type)[channel] += window == last[channel] ? 0 : 1;
            last[channel] = window;
        });
        tables.forEach(HfoTables.EPOCHS.name(), epoch -> {
            int channel = channelOf(epoch);
            String type = epoch.get(Standard.TRIAL_TYPE);
            String status = epoch.get(Standard.STATUS);
            double duration = epoch.get(Standard.DURATION);
            if (status.equals(Standard.GOOD)) {
                seconds(type)[channel] += duration;
            } else {
                lost.get(channel).merge(status, duration, Double::sum);
            }
            largestSd[channel] =
                    Math.max(largestSd[channel], epoch.find(HfoTables.SIGNAL_SD).orElse(0.0));
        });
    }

    int channelOf(Row row) {
        return Objects.requireNonNull(indices.get(row.get(Standard.CHANNEL)));
    }

    long[] counts(String type) {
        return counts.computeIfAbsent(type, _ -> new long[channels.size()]);
    }

    long[] activeWindows(String type) {
        return activeWindows.computeIfAbsent(type, _ -> new long[channels.size()]);
    }

    double[] seconds(String type) {
        return seconds.computeIfAbsent(type, _ -> new double[channels.size()]);
    }

    /** Events a minute; NaN, never zero, where nothing was analysed. */
    double[] rates(String type) {
        return IntStream.range(0, channels.size())
                .mapToDouble(c -> seconds(type)[c] > 0 ? 60 * counts(type)[c] / seconds(type)[c] : Double.NaN)
                .toArray();
    }

    boolean analysed(String type) {
        return Arrays.stream(seconds(type)).anyMatch(time -> time > 0);
    }

    /** What cost the channel most of the time that was not analysed. */
    Optional<String> mainLoss(int channel) {
        return lost.get(channel).entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** The median over channels of their largest epoch's standard deviation, in µV. */
    double typicalSd() {
        return Order.quantile(Arrays.stream(largestSd).filter(sd -> sd > 0).toArray(), 0.5);
    }
}
