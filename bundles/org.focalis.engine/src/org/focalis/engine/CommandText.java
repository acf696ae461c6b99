package org.focalis.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.focalis.core.io.Numbers;

/** The command that makes a request, for a POSIX shell. */
public final class CommandText {
    private final List<String> words = new ArrayList<>(List.of("focalis"));

    private CommandText() {}

    public static String of(Request request) {
        CommandText command = new CommandText();
        command.words.addAll(
                request.analysis().equals("localise") ? List.of("localise") : List.of("run", request.analysis()));
        request.inputs()
                .files()
                .forEach(file -> command.words.add(file.toAbsolutePath().toString()));
        command.inputs(request.inputs());
        command.selection(request.selection());
        request.settings().forEach((name, value) -> command.option("set", name + "=" + value));
        if (request.seed() != 0) {
            command.option("seed", request.seed());
        }
        command.option("out", request.output().folder());
        return command.words.stream().map(CommandText::quoted).collect(Collectors.joining(" "));
    }

    private void inputs(Inputs inputs) {
        inputs.options().rate().ifPresent(rate -> option("rate", Numbers.exact(rate)));
        inputs.options().unit().ifPresent(unit -> option("unit", unit.symbol()));
        inputs.options().variable().ifPresent(name -> option("variable", name));
        inputs.implantation().ifPresent(table -> option("implantation", table));
        inputs.events().forEach(table -> option("events", table));
        if (inputs.ignoreAnnotations()) {
            words.add("--ignore-annotations");
        }
        inputs.scoring().file().ifPresent(file -> option("hypnogram", file));
        inputs.scoring().offset().ifPresent(offset -> option("hypnogram-offset", Numbers.exact(offset)));
        new TreeMap<>(inputs.scoring().settings()).forEach((name, value) -> option(name.replace('_', '-'), value));
    }

    private void selection(Selection selection) {
        selection.montage().ifPresent(montage -> option("montage", montage));
        if (!selection.channels().isEmpty()) {
            option("channels", String.join(",", selection.channels()));
        }
        selection.from().ifPresent(time -> option("from", time));
        selection.to().ifPresent(time -> option("to", time));
        selection.seizures().forEach(seizure -> option("seizure", seizure));
        if (!selection.seizureWords().isEmpty()) {
            option("seizure-words", String.join(",", selection.seizureWords()));
        }
        if (!selection.stages().isEmpty()) {
            option("stages", String.join(",", selection.stages()));
        }
        selection.intervals().ifPresent(intervals -> option("intervals", intervals));
        if (selection.artefacts() != Selection.Artefacts.AUTO) {
            option("artefacts", selection.artefacts().name().toLowerCase(Locale.ROOT));
        }
    }

    private void option(String name, Object value) {
        String text = value.toString();
        words.addAll(text.startsWith("-") ? List.of("--" + name + "=" + text) : List.of("--" + name, text));
    }

    private static String quoted(String word) {
        return word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
