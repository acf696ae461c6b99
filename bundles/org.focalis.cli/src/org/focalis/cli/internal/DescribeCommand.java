package org.focalis.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Preset;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.engine.Contribution;
import org.focalis.learning.Training;
import org.focalis.simulation.MovementScenario;
import org.focalis.simulation.PlantedRecording;
import org.focalis.simulation.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "describe", header = "Explain an analysis: its method, needs and parameters.")
final class DescribeCommand extends Subcommand {
    private static final int WIDTH = 100;
    private static final List<String> SIMULATIONS =
            List.of("simulate", "simulate.tasks", "simulate.sleep", "simulate.background");

    @Parameters(
            arity = "1..*",
            paramLabel = "ID",
            description = "Analyses or devices from 'focalis list', or simulate or train.")
    private List<String> ids = new ArrayList<>();

    @Option(names = "--json", description = "Write JSON, for scripts.")
    private boolean json;

    record Setting(
            String name,

            @com.fasterxml.jackson.annotation.JsonProperty("default")
            String preset,

            String unit,
            String allowed,
            String help) {}

    record Description(
            String id,
            String title,
            String method,
            List<String> citations,
            List<String> needs,
            List<String> evidence,
            List<Setting> parameters,
            List<Preset> presets) {}

    @Override
    public void run() {
        // A script gets one document for each id that it gave.
        List<String> all = ids.stream()
                .flatMap(id -> id.equals("simulate") && !json ? SIMULATIONS.stream() : Stream.of(id))
                .toList();
        for (int i = 0; i < all.size(); i++) {
            if (i > 0 && !json) {
                console().print("");
            }
            describe(all.get(i));
        }
    }

    private void describe(String id) {
        Declaration declaration = declaration(id);
        Description description = new Description(
                id.toLowerCase(Locale.ROOT),
                declaration.title(),
                declaration.method(),
                declaration.citations(),
                declaration.needs().stream().map(DescribeCommand::words).toList(),
                declaration.evidence().stream().map(DescribeCommand::words).toList(),
                declaration.parameters().stream()
                        .map(p -> new Setting(
                                p.name(), p.defaultText(), p.unit(), p.domain().description(), p.help()))
                        .toList(),
                declaration.presets());
        if (json) {
            console().printJson(description);
            return;
        }
        console().print(description.id + ": " + description.title);
        console().print("");
        Words.wrapped(description.method, WIDTH).forEach(console()::print);
        section("Published in", description.citations);
        section("Needs", description.needs);
        section("Evidence for localise", description.evidence);
        section(
                "Parameters, for --set NAME=VALUE",
                description.parameters.stream()
                        .flatMap(p -> Stream.concat(
                                Stream.of((p.name + " = " + (p.preset.isEmpty() ? "not set" : p.preset + " " + p.unit))
                                                .strip()
                                        + " (" + p.allowed + ")"),
                                Words.wrapped(p.help, WIDTH - 6).stream().map(line -> "    " + line)))
                        .toList());
        section(
                "Presets",
                description.presets.stream()
                        .map(preset -> preset.name() + ":"
                                + preset.values().entrySet().stream()
                                        .map(value -> " --set " + value)
                                        .collect(Collectors.joining()))
                        .toList());
    }

    private Declaration declaration(String id) {
        return switch (id) {
            case "train" -> Training.DECLARATION;
            case "simulate" -> Scenario.DECLARATION;
            case "simulate.background" -> PlantedRecording.DECLARATION;
            case "simulate.tasks" -> MovementScenario.TASKS;
            case "simulate.sleep" -> MovementScenario.SLEEP;
            default ->
                catalog().devices().stream()
                        .filter(device -> device.id().equalsIgnoreCase(id))
                        .map(Contribution::instance)
                        .findFirst()
                        .map(device -> Declaration.of(device.title(), "A device, for 'focalis record'.")
                                .taking(device.parameters().toArray(Parameter<?>[]::new)))
                        .orElseGet(() -> catalog().analysis(id).instance().declaration());
        };
    }

    private void section(String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            console().print("");
            console().print(heading + ":");
            lines.forEach(line -> console().print("  " + line));
        }
    }

    private static String words(Evidence evidence) {
        return evidence.title() + ", the column " + evidence.value().name()
                + evidence.needs().stream()
                        .map(need -> "; needs " + words(need))
                        .collect(Collectors.joining());
    }

    private static String words(Need need) {
        return switch (need) {
            case Need.Rate rate -> "a sampling rate of " + Numbers.exact(rate.hertz()) + " Hz or more";
            case Need.Seizures _ -> "a seizure mark";
            case Need.Clean _ -> "time without artefacts, which it detects; --artefacts keep takes all time";
            case Need.MicroWires _ ->
                "micro-wires, if there are any, against their bundles; the montage mixed gives them";
            case Need.Sleep _ -> "a hypnogram";
            case Need.ResultOf other -> "the result of " + other.analysisId() + ", which it runs";
            case Need.AllEvidence _ -> "an analysis that offers evidence; set its parameters as --set ID.NAME=VALUE";
        };
    }
}
