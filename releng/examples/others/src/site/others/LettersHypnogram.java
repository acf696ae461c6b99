package site.others;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Settings;
import org.focalis.core.format.Confidence;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.HypnogramFormat;
import org.focalis.core.sleep.SleepStage;

/** A hypnogram format: the word LETTERS and a colon, then one of W123R for each 30 s. */
public final class LettersHypnogram implements HypnogramFormat {
    private static final String SIGNATURE = "LETTERS:";
    private static final double EPOCH_SECONDS = 30;
    private static final List<SleepStage> STAGES =
            List.of(SleepStage.W, SleepStage.N1, SleepStage.N2, SleepStage.N3, SleepStage.R);

    @Override
    public String title() {
        return "A site's letters";
    }

    @Override
    public Confidence recognise(Path file, byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1).startsWith(SIGNATURE) ? Confidence.CERTAIN : Confidence.NO;
    }

    @Override
    public Hypnogram read(Path file, Settings settings) {
        try {
            String letters = Files.readString(file, StandardCharsets.ISO_8859_1)
                    .substring(SIGNATURE.length())
                    .strip();
            if (!letters.matches("[W123R]+")) {
                throw new InputException(
                        file, "it holds no stages, or a letter that is none", "Write only W, 1, 2, 3 and R");
            }
            return new Hypnogram(
                    Optional.empty(),
                    Optional.empty(),
                    EPOCH_SECONDS,
                    IntStream.range(0, letters.length())
                            .mapToObj(i -> new Hypnogram.Bout(
                                    new Span(i * EPOCH_SECONDS, (i + 1) * EPOCH_SECONDS),
                                    STAGES.get("W123R".indexOf(letters.charAt(i)))))
                            .toList());
        } catch (IOException e) {
            throw new InputException(file, "it cannot be read", "Check its permissions");
        }
    }
}
