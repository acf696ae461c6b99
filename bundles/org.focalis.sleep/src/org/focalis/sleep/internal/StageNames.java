package org.focalis.sleep.internal;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.focalis.core.io.Numbers;
import org.focalis.core.sleep.SleepStage;

/** Sleep stages as scoring programs name them, in English, French and German. */
final class StageNames {
    private static final Pattern DECORATION =
            Pattern.compile("^(sdo:|sleep[ _-]?stages?|stages?|stade|stadium|sleep(?=-))[ _:-]*|[ _-]?sleep$|\\|\\d+$");
    private static final Map<SleepStage, Pattern> NAMES = Map.of(
            SleepStage.W, Pattern.compile("w|wk|wake|awake|wakestate|wach|[eé]veil|s0|stage0"),
            SleepStage.N1, deep("1"),
            SleepStage.N2, deep("2"),
            SleepStage.N3, Pattern.compile(deep("[34]").pattern() + "|sws"),
            SleepStage.R, Pattern.compile("r|rem|rapideyemovement|paradoxal|stage5"),
            SleepStage.UNSCORED,
                    Pattern.compile(
                            "\\?|u|a|m|mt|mvt|art|art[ei]fact|artefakt|movement( time)?|unscored|unknown|other|n/a|not scored|stage[69]"));

    private StageNames() {}

    private static Pattern deep(String digit) {
        return Pattern.compile("(n|s|nrem ?|n-rem ?|stage|nonrapideyemovementsleep-n)" + digit);
    }

    /** Empty for a bare number, whose meaning differs between programs. After the word stage, 4 is deep sleep. */
    static Optional<SleepStage> parse(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        String plain = lower.length() > 60 ? "" : DECORATION.matcher(lower).replaceAll("");
        String name = plain.matches("\\d") && !plain.equals(lower) ? "stage" + plain : plain;
        return NAMES.entrySet().stream()
                .filter(entry -> entry.getValue().matcher(name).matches())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** For a list of events, where a movement or an artefact is an event of its own and no epoch's score. */
    static Optional<SleepStage> parseAmongEvents(String text) {
        return parse(text)
                .filter(stage -> stage != SleepStage.UNSCORED
                        || text.toLowerCase(Locale.ROOT).matches(".*(stage|unscored|movement time|sleep-mt).*"));
    }

    static Optional<Integer> code(String text) {
        return text.matches("-?\\d{1,2}([.,]0*(e\\+?00)?)?")
                ? Numbers.parse(text).map(Double::intValue)
                : Optional.empty();
    }
}
