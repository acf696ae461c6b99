package org.focalis.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CommandTextTest {
    @Test
    void aShellReadsEveryWordBackAsItWasTyped() throws Exception {
        Selection selection = new Selection(
                Optional.of("bipolar"),
                List.of("A'1-A'2", "B*"),
                Optional.of("23:15:00"),
                Optional.empty(),
                List.of(),
                List.of("N2", "N3"),
                Optional.empty(),
                Selection.Artefacts.MARKED,
                List.of("crisis", " EEG onset", ""));
        Inputs inputs = new Inputs(List.of(Path.of("/d/a b;$(echo x)`y`.edf")))
                .withScoring(new Inputs.Scoring(
                        Optional.of(Path.of("/d/h.txt")), Optional.of(-4.5), Map.of("stage_codes", "rk")));
        String command = CommandText.of(new Request(
                "hfo.ste",
                inputs,
                selection,
                Map.of("note", "\"it's\" ~ !x"),
                7,
                1,
                new Request.Output(Path.of("out"), false, true)));
        Process shell = new ProcessBuilder("sh", "-c", "focalis() { printf '%s\\n' \"$@\"; }; " + command).start();
        assertEquals(
                List.of(
                        "run",
                        "hfo.ste",
                        "/d/a b;$(echo x)`y`.edf",
                        "--hypnogram",
                        "/d/h.txt",
                        "--hypnogram-offset=-4.5",
                        "--stage-codes",
                        "rk",
                        "--montage",
                        "bipolar",
                        "--channels",
                        "A'1-A'2,B*",
                        "--from",
                        "23:15:00",
                        "--seizure-words",
                        "crisis,EEG onset",
                        "--stages",
                        "N2,N3",
                        "--artefacts",
                        "marked",
                        "--set",
                        "note=\"it's\" ~ !x",
                        "--seed",
                        "7",
                        "--out",
                        "out"),
                shell.inputReader(StandardCharsets.UTF_8).lines().toList());
    }
}
