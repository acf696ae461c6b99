package org.focalis.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.engine.EventList.Event;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
    private static final Comparison.Rules PLAIN = new Comparison.Rules(0, List.of(), new Span(0, 1e9), false, false);
    private static final String TRUTH = """
            onset,duration,trial_type,channel
            1,0.1,ripple,A1-A2
            1.02,0.03,fast_ripple,A1-A2
            2,0.1,ripple,A1-A2
            3,0.1,ripple,A2-A3
            3,0.5,spike,A2-A3
            5,0.5,spike,A3-A4
            6,0.5,spike,A3-A4
            """;

    @TempDir
    Path folder;

    private Comparison.Scores compare(String scored, String reference) throws IOException {
        return Comparison.of(
                Files.writeString(folder.resolve("a.csv"), scored),
                Files.writeString(folder.resolve("b.csv"), reference),
                PLAIN);
    }

    @Test
    void aRippleWithItsFastRippleIsOneHfoAndIsFoundOnce() throws IOException {
        Comparison.Scores all = compare("""
                Marked by a program
                Start (ms);End (ms);Type;Channel
                1000;1020;HFO;EEG a1-2
                1050;1090;HFO;A1-A2
                2000;2100;HFO;A2-A3
                3050;3060;HFO;A2-A3
                5100;5150;HFO;A3-A4
                """, TRUTH);
        Comparison.Score score = all.scores().getFirst();
        assertEquals(new Comparison.Score("hfo", 5, 3, 2, 2 / 3.0, 0.4, 0.5, 3, score.rankCorrelation()), score);
        assertEquals(Math.sqrt(0.75), score.rankCorrelation(), 1e-12);
        assertEquals(List.of(new Comparison.Mistaken("spike", 2, 1)), all.mistaken());
    }

    @Test
    void anEmptyTableFindsNothingAndHasNoPrecision() throws IOException {
        assertEquals(
                List.of(new Comparison.Score("hfo", 0, 3, 0, 0.0, null, 0.0, 3, null)),
                compare("onset,duration,trial_type,channel\n", TRUTH).scores());
    }

    @Test
    void whatWouldBeMisreadIsRefusedOrNamed() throws IOException {
        for (Map.Entry<String, String> table : Map.of(
                        "onset (samples),duration\n1,1",
                        "counts of samples",
                        "onset,type\n1,blink",
                        "--any-type",
                        "onset,end\n2,1",
                        "ends before",
                        "onset\n23:10:00",
                        "seconds")
                .entrySet()) {
            assertTrue(
                    assertThrows(InputException.class, () -> compare(table.getKey(), TRUTH))
                            .getMessage()
                            .contains(table.getValue()),
                    table.getKey());
        }
        assertTrue(compare("onset,type,channel\n1,hfo,A1", TRUTH)
                .warnings()
                .getFirst()
                .contains("no channel in common"));
    }

    /** The counts are those of the file's rows by their first word. */
    @Test
    void zurichTablesCarryTheirChannelsInTheType() throws IOException {
        Path file = SharedData.file(
                "hfo/ds003498/sub-01/ses-interictalsleep/ieeg/sub-01_ses-interictalsleep_run-01_events.tsv");
        List<Comparison.Score> scores = Comparison.of(file, file, PLAIN).scores();
        List<String> lines = Files.readAllLines(file);
        assertEquals(
                Stream.of("\tripple_", "\tfr_", "\tfrandr_")
                        .map(word -> (int) lines.stream()
                                .filter(line -> line.contains(word))
                                .count())
                        .toList(),
                scores.stream().skip(1).map(Comparison.Score::matched).toList());
        assertTrue(scores.getFirst().channels() > 10);
    }

    @Test
    void aLongTableIsReadLineByLine() throws IOException {
        String table = IntStream.range(0, 200_000)
                .mapToObj(i -> i + ".25\t0.125\thfo\tAmygdala" + i % 4 + "\n")
                .collect(Collectors.joining("", "onset\tduration\ttrial_type\tchannel\n", ""));
        assertEquals(
                200_000,
                EventList.read(Files.writeString(folder.resolve("long.tsv"), table))
                        .events()
                        .size());
    }

    @Property(seed = "1", tries = 300)
    void pairsAreAsManyAsAnySearchFinds(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<List<Event>> draw = () -> random.ints(random.nextInt(7), 0, 20)
                .mapToObj(onset -> new Event(onset, onset + random.nextInt(6), "", ""))
                .toList();
        List<Event> first = draw.get();
        List<Event> second = draw.get();
        assertEquals(most(first, second, 0), Overlaps.pairs(first, second, 0));
    }

    private static int most(List<Event> first, List<Event> second, int taken) {
        if (first.isEmpty()) {
            return 0;
        }
        List<Event> rest = first.subList(1, first.size());
        return IntStream.range(0, second.size())
                .filter(i -> (taken >> i & 1) == 0
                        && second.get(i).onset() <= first.getFirst().end()
                        && first.getFirst().onset() <= second.get(i).end())
                .map(i -> 1 + most(rest, second, taken | 1 << i))
                .reduce(most(rest, second, taken), Math::max);
    }
}
