package org.focalis.sleep.internal;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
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

    private static final Pattern CODE = Pattern.compile("-?\\d{1,2}([.,]0*(e\\+?00)?)?");
    private static final int LONGEST = 60;
    private static final int MOST_KNOWN = 1000;

    /** Weeks of epochs repeat a few names, and each cell is tried several times. */
    private static final Map<String, Optional<SleepStage>> KNOWN = new ConcurrentHashMap<>();

    private StageNames() {}

    private static Pattern deep(String digit) {
        return Pattern.compile("(n|s|nrem ?|n-rem ?|stage|nonrapideyemovementsleep-n)" + digit);
    }

    /** Empty for a bare number, whose meaning differs between programs. After the word stage, 4 is deep sleep. */
    static Optional<SleepStage> parse(String text) {
        if (!mayBeName(text)) {
            return Optional.empty();
        }
        Optional<SleepStage> known = KNOWN.get(text);
        return known != null
                ? known
                : KNOWN.size() < MOST_KNOWN && text.length() < LONGEST
                        ? KNOWN.computeIfAbsent(text, StageNames::match)
                        : match(text);
    }

    /** Most cells are numbers, or whole rows that the wrong separator has left unsplit. */
    private static boolean mayBeName(String text) {
        boolean lettered = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ',' || c == ';') {
                return false;
            }
            lettered |= c >= '?';
        }
        return lettered;
    }

    private static Optional<SleepStage> match(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        String plain = lower.length() > LONGEST ? "" : DECORATION.matcher(lower).replaceAll("");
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
        boolean tooLarge = text.length() > 2
                && Character.isDigit(text.charAt(0))
                && Character.isDigit(text.charAt(1))
                && Character.isDigit(text.charAt(2));
        return !tooLarge && CODE.matcher(text).matches() ? Numbers.parse(text).map(Double::intValue) : Optional.empty();
    }
}
