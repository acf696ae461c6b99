package org.focalis.sleep.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.io.Words;
import org.focalis.core.sleep.SleepStage;

/** What the number codes of one file mean. They are never guessed. */
record StageCodes(Map<Integer, SleepStage> meanings) {
    static final Parameter<String> OPTION =
            Parameter.of("stage_codes", new Domain.Text(), "What the number codes mean.");

    /** 0 wake, 1 to 3 as N1 to N3, 4 REM. */
    static final StageCodes AASM = scheme(SleepStage.R);
    /** Rechtschaffen and Kales: 4 is deep sleep, 5 REM. */
    static final StageCodes RK = scheme(SleepStage.N3, SleepStage.R);

    private static final Pattern ENTRY = Pattern.compile(
            "(?<![\\w.])\"?(-?\\d{1,2})\"? *[:=] *\"?([^,;\"\\r\\n:=]+?)(?=\"|[,;\\r\\n]|$| +-?\\d+ *[:=])");

    private static StageCodes scheme(SleepStage... fromFour) {
        List<SleepStage> stages = Stream.concat(
                        Stream.of(SleepStage.W, SleepStage.N1, SleepStage.N2, SleepStage.N3), Arrays.stream(fromFour))
                .toList();
        return new StageCodes(
                IntStream.range(0, stages.size()).boxed().collect(Collectors.toMap(code -> code, stages::get)));
    }

    static StageCodes typed(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "aasm" -> AASM;
            case "rk", "r&k" -> RK;
            default ->
                legend(text)
                        .orElseThrow(() -> new InputException(
                                "--stage-codes " + Words.quoted(text) + " is not understood",
                                "Give aasm, rk, or a list such as 0=W,1=N1,2=N2,3=N3,4=R"));
        };
    }

    /** From entries such as {@code 4: REM}, in a comment or a sidecar. */
    static Optional<StageCodes> legend(String text) {
        Map<Integer, SleepStage> meanings = new HashMap<>();
        // The pattern would take time with the square of a run of blanks.
        ENTRY.matcher(text.replaceAll(" +", " "))
                .results()
                .forEach(entry -> meanings.put(
                        Integer.valueOf(entry.group(1)),
                        StageNames.parse(entry.group(2)).orElse(SleepStage.UNSCORED)));
        return meanings.values().stream()
                                .filter(stage -> stage != SleepStage.UNSCORED)
                                .count()
                        >= 2
                ? Optional.of(new StageCodes(meanings))
                : Optional.empty();
    }

    /** Codes below 0 and from 6 on mark movement or nothing in every scheme. Any other that is not explained shows a wrong scheme. */
    Optional<SleepStage> stage(int code) {
        return Optional.ofNullable(meanings.get(code))
                .or(() -> code < 0 || code > 5 ? Optional.of(SleepStage.UNSCORED) : Optional.empty());
    }
}
