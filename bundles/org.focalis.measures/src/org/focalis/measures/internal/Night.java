package org.focalis.measures.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Location;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.stats.Moments;

/** ψ of one kind of channel over a night: averaged over each electrode's channels, then over each hemisphere's electrodes, window by window. */
final class Night {
    static final List<String> STAGES = List.of("W", "N1", "N2", "N3", "R");
    static final String ALL = "all";

    final ChannelKind kind;

    /** The windows that lie within one stage and have a value on both sides, in order. */
    final List<Moment> moments = new ArrayList<>();

    /** By stage, and {@link #ALL}. */
    final Map<Shaft, Map<String, Moments>> electrodes = new LinkedHashMap<>();

    record Shaft(String name, Location.Hemisphere side) {}

    record Moment(String stage, double left, double right) {}

    private final Map<Shaft, Moments> window = new HashMap<>();
    private double onset = Double.NaN;
    private String stage = "";

    Night(ChannelKind kind, List<Channel> channels, Tables tables) {
        this.kind = kind;
        Map<String, Shaft> shafts = new HashMap<>();
        channels.stream()
                .filter(channel -> channel.kind() == kind)
                .forEach(channel -> Sides.of(channel).ifPresent(side -> {
                    shafts.put(channel.name(), new Shaft(channel.electrode().orElseThrow(), side));
                    electrodes.putIfAbsent(shafts.get(channel.name()), new HashMap<>());
                }));
        tables.forEach(Standard.WINDOWS.name(), row -> {
            Shaft shaft = shafts.get(row.get(Standard.CHANNEL));
            if (shaft != null && STAGES.contains(row.get(Standard.STAGE))) {
                if (row.get(Standard.ONSET) != onset) {
                    close();
                    onset = row.get(Standard.ONSET);
                    stage = row.get(Standard.STAGE);
                }
                row.find(Measures.PSI).ifPresent(psi -> window.merge(shaft, Moments.NONE.plus(psi), Moments::plus));
            }
        });
        close();
    }

    private void close() {
        Map<Location.Hemisphere, Moments> sides = new EnumMap<>(Location.Hemisphere.class);
        electrodes.forEach((shaft, stages) -> Optional.ofNullable(window.get(shaft))
                .map(psi -> Moments.NONE.plus(psi.mean()))
                .ifPresent(psi -> {
                    Stream.of(stage, ALL).forEach(name -> stages.merge(name, psi, Moments::plus));
                    sides.merge(shaft.side, psi, Moments::plus);
                }));
        if (sides.size() == 2) {
            moments.add(new Moment(
                    stage,
                    sides.getOrDefault(Location.Hemisphere.LEFT, Moments.NONE).mean(),
                    sides.getOrDefault(Location.Hemisphere.RIGHT, Moments.NONE).mean()));
        }
        window.clear();
    }

    /** Those that have a window. */
    List<String> stages() {
        return STAGES.stream()
                .filter(name -> moments.stream().anyMatch(moment -> moment.stage.equals(name)))
                .toList();
    }

    double[] values(String name, ToDoubleFunction<Moment> value) {
        return moments.stream()
                .filter(moment -> name.equals(ALL) || moment.stage.equals(name))
                .mapToDouble(value)
                .toArray();
    }

    Moments of(Shaft shaft, String name) {
        return electrodes.getOrDefault(shaft, Map.of()).getOrDefault(name, Moments.NONE);
    }

    /** Each left electrode with the right one of its name, where both have a value. */
    List<List<Shaft>> twins() {
        return electrodes.keySet().stream()
                .filter(shaft -> of(shaft, ALL).count() > 0)
                .sorted(Comparator.comparing(Shaft::side))
                .collect(Collectors.groupingBy(
                        shaft -> Sides.twinName(shaft.name, shaft.side), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(pair -> pair.size() == 2 && pair.getFirst().side != pair.getLast().side)
                .toList();
    }
}
