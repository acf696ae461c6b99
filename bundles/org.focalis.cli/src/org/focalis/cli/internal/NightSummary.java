package org.focalis.cli.internal;

import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.SleepStage;
import org.jspecify.annotations.Nullable;

/**
 * What a hypnogram holds, as {@code info --json} writes it.
 *
 * @param stages the number of epochs in each
 */
record NightSummary(
        String format,
        double epochSeconds,
        @Nullable String start,
        @Nullable String timeOfDay,
        long epochs,
        Map<String, Long> stages) {
    static NightSummary of(Hypnogram hypnogram) {
        Map<String, Long> stages = new LinkedHashMap<>();
        for (SleepStage stage : SleepStage.values()) {
            stages.put(
                    stage.id(),
                    Math.round(hypnogram.bouts().stream()
                                    .filter(bout -> bout.stage() == stage)
                                    .mapToDouble(bout -> bout.span().duration())
                                    .sum()
                            / hypnogram.epochSeconds()));
        }
        return new NightSummary(
                "Hypnogram",
                hypnogram.epochSeconds(),
                hypnogram
                        .start()
                        .map(DateTimeFormatter.ISO_LOCAL_DATE_TIME::format)
                        .orElse(null),
                hypnogram
                        .timeOfDay()
                        .map(DateTimeFormatter.ISO_LOCAL_TIME::format)
                        .orElse(null),
                stages.values().stream().mapToLong(Long::longValue).sum(),
                stages);
    }
}
