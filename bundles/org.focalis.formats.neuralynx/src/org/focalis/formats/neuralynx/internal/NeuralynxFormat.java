package org.focalis.formats.neuralynx.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.focalis.core.format.Confidence;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.io.Companions;
import org.focalis.core.recording.Recording;

/** Neuralynx: a folder of .ncs files with its .nev events, or a single .ncs file. */
public final class NeuralynxFormat implements RecordingFormat {
    @Override
    public String title() {
        return "Neuralynx, a file or a folder";
    }

    @Override
    public List<String> extensions() {
        return List.of("ncs", "nev");
    }

    @Override
    public Confidence recognise(Path file, byte[] head) {
        boolean ours = Files.isDirectory(file)
                ? !withEnding(file, "ncs").isEmpty()
                : new String(head, StandardCharsets.ISO_8859_1).matches("(?s)#{8} *Neuralynx.*");
        return ours
                ? Confidence.CERTAIN
                : Companions.extension(file).equals("ncs") ? Confidence.POSSIBLE : Confidence.NO;
    }

    /** In the order of the numbers in their names, so that LAH2 comes before LAH10. */
    private static List<Path> withEnding(Path folder, String ending) {
        Pattern digits = Pattern.compile("\\d+");
        return Companions.list(folder).stream()
                .filter(file -> Companions.extension(file).equals(ending)
                        && !file.getFileName().toString().startsWith("."))
                .sorted(Comparator.comparing(file -> digits.matcher(Companions.baseName(file))
                        .replaceAll(number ->
                                "0".repeat(Math.max(0, 12 - number.group().length())) + number.group())))
                .toList();
    }

    @Override
    public Recording open(Path given, ReadOptions options) {
        if (!Files.isDirectory(given) && !Companions.extension(given).equals("nev")) {
            return NeuralynxRecording.open(given, List.of(given), List.of());
        }
        Path folder = Files.isDirectory(given) ? given : given.toAbsolutePath().resolveSibling("");
        return NeuralynxRecording.open(given, withEnding(folder, "ncs"), withEnding(folder, "nev"));
    }
}
