package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.testkit.ExpectedValues;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** The commands that tell and do not compute. */
class InformationTest extends ProductTest {
    @Test
    void infoGivesItsDocumentedJson() throws Exception {
        Path file = SharedData.file("ictal/sample_ecog.edf");
        Product.Answer answer = focalis.succeed("info", file, "--json", "--statistics");
        JsonNode info = answer.json();
        JsonNode expected = ExpectedValues.of(file).json();
        assertEquals(
                List.of(
                        "EDF+C",
                        "2000-01-12T12:01:01.77126",
                        "21.67074",
                        "21.67074",
                        "macro",
                        "ecg",
                        "µV",
                        "21658",
                        "eeg sz start",
                        "10.22874"),
                Stream.of(
                                "/format",
                                "/start",
                                "/duration",
                                "/segments/0/duration",
                                "/channels/0/kind",
                                "/channels/77/kind",
                                "/channels/0/unit",
                                "/channels/0/samples",
                                "/annotations/0/text",
                                "/annotations/0/onset")
                        .map(key -> info.at(key).asText())
                        .toList());
        for (String key : List.of("/channels/5/first/4", "/channels/5/mean", "/channels/5/sd")) {
            assertEquals(expected.at(key).asDouble(), info.at(key).asDouble(), 1e-5);
        }
        assertFalse(answer.out().contains("pat01"));
    }

    /** Whatever is installed must be explained: by its own command, and with each parameter's default in the manual. */
    @Test
    void everyAnalysisIsDescribedAndInTheManual() throws Exception {
        JsonNode installed = focalis.succeed("list", "--json").json();
        String manual;
        try (Stream<Path> pages = Files.list(SharedData.checkout().resolve("docs"))) {
            manual = pages.filter(page -> page.toString().endsWith(".md"))
                    .map(page -> Assertions.assertDoesNotThrow(() -> Files.readString(page)))
                    .collect(Collectors.joining());
        }
        for (String id : installed.get("montages").findValuesAsText("id")) {
            assertContains(manual, "`" + id + "`");
        }
        List<String> ids = new ArrayList<>(installed.get("analyses").findValuesAsText("id"));
        assertTrue(ids.containsAll(List.of("hfo.stockwell", "hfo.morphology", "hfo.ste", "localise")));
        ids.addAll(installed.get("devices").findValuesAsText("id"));
        ids.addAll(List.of("simulate", "simulate.background", "simulate.tasks", "simulate.sleep", "train"));
        Iterator<JsonNode> described = new ObjectMapper()
                .readerFor(JsonNode.class)
                .readValues(focalis.succeed(Stream.concat(Stream.of("describe", "--json"), ids.stream())
                                .toArray())
                        .out());
        for (String id : ids) {
            assertContains(manual, "`" + id + "`");
            for (JsonNode parameter : described.next().get("parameters")) {
                assertContains(
                        manual,
                        "| `%s` | %s | %s | %s |"
                                .formatted(
                                        parameter.get("name").asText(),
                                        (parameter.get("default").asText() + " "
                                                        + parameter.get("unit").asText())
                                                .strip(),
                                        parameter
                                                .get("allowed")
                                                .asText()
                                                .replaceFirst("^a (whole )?number from |^one of ", ""),
                                        parameter.get("help").asText()));
            }
        }
    }

    @Test
    void helpListsTheCommandsAndTheirOptions() throws Exception {
        assertContains(
                focalis.succeed("--help").out(),
                "demo",
                "localise",
                "run",
                "info",
                "list",
                "describe",
                "simulate",
                "not a certified medical device");
        assertContains(
                focalis.succeed("localise", "--help").out(),
                "--out",
                "--montage",
                "--channels",
                "--from",
                "--set",
                "--threads",
                "Examples");
    }
}
