package org.focalis.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Trial;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;

/** What every analysis must do. */
public final class AnalysisContract {
    private AnalysisContract() {}

    /** It gives the same tables twice, keeps to the standard ones, and gives no number for a channel with a fault. */
    public static Trial check(Analysis analysis, Recording recording, Map<String, String> settings) {
        Declaration declaration = analysis.declaration();
        assertFalse(
                declaration.title().isBlank() || declaration.method().isBlank(),
                "The report needs a title and a method");
        declaration
                .parameters()
                .forEach(parameter -> assertFalse(parameter.help().isBlank(), parameter.name() + " needs its help"));
        Trial trial = new Trial(analysis, recording, settings);
        Tables tables = trial.tables();
        Tables again = new Trial(analysis, recording, settings).tables();
        tables.schemas()
                .forEach(schema -> assertEquals(
                        tables.rows(schema.name()),
                        again.rows(schema.name()),
                        "The same inputs must give the same " + schema.name()));
        assertFalse(trial.findings().isEmpty(), "The summary must say what was found");
        trial.figures().forEach(figure -> assertFalse(figure.title().isBlank(), "A figure needs a title"));
        for (Schema standard :
                List.of(Standard.EVENTS, Standard.CHANNELS, Standard.WINDOWS, Standard.PAIRS, Standard.EPOCHS)) {
            tables.schema(standard.name())
                    .ifPresent(schema -> assertEquals(
                            standard.columns(),
                            schema.columns().stream()
                                    .limit(standard.columns().size())
                                    .toList(),
                            "The first columns of " + standard.name()));
        }
        List<String> names =
                recording.header().channels().stream().map(Channel::name).toList();
        tables.schema(Standard.EVENTS.name())
                .ifPresent(schema -> tables.forEach(
                        schema.name(),
                        event -> assertTrue(
                                event.find(Standard.CHANNEL)
                                                .map(names::contains)
                                                .orElse(true)
                                        && event.get(Standard.DURATION) >= 0
                                        && new Span(0, recording.header().duration())
                                                .contains(event.get(Standard.ONSET)),
                                "Not in the recording: " + event)));
        if (!declaration.evidence().isEmpty()) {
            assertEquals(
                    Set.copyOf(names),
                    tables.rows(Standard.CHANNELS.name()).stream()
                            .map(row -> row.get(Standard.NAME))
                            .collect(Collectors.toSet()),
                    "Evidence needs a row for each channel");
            Row faulty = new Trial(analysis, withFault(recording), settings)
                    .tables().rows(Standard.CHANNELS.name()).stream()
                            .filter(row -> row.get(Standard.NAME).equals(names.get(0)))
                            .findFirst()
                            .orElseThrow();
            declaration
                    .evidence()
                    .forEach(line -> assertEquals(
                            Optional.empty(), faulty.find(line.value()), "A channel with a fault must have no value"));
        }
        return trial;
    }

    private static Recording withFault(Recording recording) {
        List<Channel> channels = new ArrayList<>(recording.header().channels());
        channels.set(0, channels.get(0).withFault("flat"));
        return new MemoryRecording(
                recording.header().withChannels(channels),
                IntStream.range(0, channels.size())
                        .mapToObj(c -> recording
                                .read(
                                        new int[] {c},
                                        0,
                                        Math.toIntExact(
                                                channels.get(c).timeline().samples()))[0])
                        .toArray(double[][]::new));
    }
}
