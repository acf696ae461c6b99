package org.focalis.formats.nihonkohden.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.focalis.core.InputException;
import org.focalis.core.format.Confidence;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Companions;
import org.focalis.core.io.MatrixRecording;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;

/** Nihon Kohden's .EEG files, with their .21E labels, .PNT start and .LOG marks. */
public final class NihonKohdenFormat implements RecordingFormat {
    private static final Pattern FAMILY = Pattern.compile("(EEG-\\d{4}[A-Z ]|QI-403A  |DAE-2100D) V\\d\\d\\.\\d\\d");
    private static final Pattern KNOWN = Pattern.compile(
            "(EEG-1100[ABC]|EEG-2100 |QI-403A  ) V0[12]\\.00|DAE-2100D V0(1\\.30|2\\.00)|EEG-1200A V01\\.00");
    private static final Set<String> COMPANIONS = Set.of("pnt", "log", "21e");

    @Override
    public String title() {
        return "Nihon Kohden";
    }

    @Override
    public List<String> extensions() {
        return List.of("eeg");
    }

    private static String signature(byte[] head) {
        return new String(head, 0, Math.min(16, head.length), StandardCharsets.ISO_8859_1);
    }

    @Override
    public Confidence recognise(Path file, byte[] head) {
        boolean labels = Companions.extension(file).equals("21e");
        return labels || FAMILY.matcher(signature(head)).matches() ? Confidence.CERTAIN : Confidence.NO;
    }

    @Override
    public Recording open(Path given, ReadOptions options) {
        Path path = COMPANIONS.contains(Companions.extension(given))
                ? Companions.withEnding(given, "EEG")
                        .orElseThrow(() -> new InputException(
                                given,
                                "its data file " + Companions.baseName(given) + ".EEG is missing",
                                "Put it in the same folder"))
                : given;
        return BinaryFile.open(path).handTo(file -> {
            String signature = signature(file.part(0, 16, "header").array());
            if (!KNOWN.matcher(signature).matches()) {
                throw new InputException(
                        path,
                        "the Nihon Kohden layout " + Words.quoted(signature) + " cannot be read",
                        "Export the recording as EDF");
            }
            List<String> warnings = new ArrayList<>();
            DataBlocks blocks = DataBlocks.read(file, signature.startsWith("EEG-1200A"), warnings);
            Sidecars sidecars = new Sidecars(path, warnings);
            Electrodes electrodes = new Electrodes(sidecars.text("21E", "the channels have their default labels"));
            List<Channel> channels = blocks.codes().stream()
                    .map(code -> new Channel(electrodes.label(code), Channel.MICROVOLT, blocks.timeline())
                            .withKind(Electrodes.isDirectCurrent(code) ? ChannelKind.OTHER : ChannelKind.UNSPECIFIED))
                    .toList();
            Header header = Header.of(
                            "Nihon Kohden " + signature.substring(0, 9).strip(), channels)
                    .withStart(sidecars.start(blocks.clock()))
                    .withAnnotations(sidecars.marks(blocks.timeline()))
                    .withFiles(sidecars.files())
                    .warning(warnings);
            return new MatrixRecording(
                    header,
                    file,
                    blocks.layout(),
                    blocks.codes().stream().map(Electrodes::scale).toList());
        });
    }
}
