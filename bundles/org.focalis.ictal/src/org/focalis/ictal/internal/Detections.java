package org.focalis.ictal.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;

/** The detection times that the user has moved or removed. */
record Detections(Map<Key, Double> times) {
    private static final Pattern ENTRY = Pattern.compile("(?i)(.+?)\\s*=\\s*(?:none(?:\\s*:\\s*(\\d{1,6}))?|(\\S+))");

    record Key(String channel, int seizure) {}

    static Detections parse(String text, List<Channel> channels, List<Seizure> seizures) {
        Map<Key, Double> times = new HashMap<>();
        List<String> names = channels.stream().map(Channel::name).toList();
        for (String entry : text.isBlank() ? new String[0] : text.strip().split("\\s*[,;]\\s*", 0)) {
            Matcher found = ENTRY.matcher(entry);
            if (!found.matches()
                    || (found.group(3) != null && Numbers.parse(found.group(3)).isEmpty())) {
                throw new InputException(
                        "the detection " + Words.quoted(entry) + " is not understood",
                        "Write CHANNEL=SECONDS with a decimal point, CHANNEL=none, or CHANNEL=none:SEIZURE");
            }
            String channel = Stream.concat(
                            names.stream().filter(found.group(1)::equals),
                            names.stream().filter(found.group(1)::equalsIgnoreCase))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "the detection " + Words.quoted(entry) + " names no selected channel",
                            Words.suggestion(found.group(1), names) + "Use the montage's names"));
            double time = found.group(3) == null
                    ? Double.NaN
                    : Numbers.parse(found.group(3)).orElseThrow();
            List<Seizure> meant = seizures.stream()
                    .filter(seizure -> Double.isNaN(time)
                            ? found.group(2) == null || Integer.parseInt(found.group(2)) == seizure.number()
                            : time >= seizure.onset() - EnergyRatio.EARLIEST_SECONDS
                                    && time <= seizure.onset() + EnergyRatio.LATEST_SECONDS
                                    && time < seizure.section().span().end() - EnergyRatio.WINDOW_SECONDS)
                    .toList();
            if (meant.isEmpty()) {
                throw new InputException(
                        "the detection " + Words.quoted(entry) + " belongs to no analysed seizure",
                        "Give seconds from the recording's start, from 5 s before an onset to 30 s after it");
            }
            meant.forEach(seizure -> times.put(new Key(channel, seizure.number()), time));
        }
        return new Detections(times);
    }

    /** NaN if it was removed. */
    Optional<Double> of(String channel, Seizure seizure) {
        return Optional.ofNullable(times.get(new Key(channel, seizure.number())));
    }
}
