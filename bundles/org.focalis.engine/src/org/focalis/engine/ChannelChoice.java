package org.focalis.engine;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.montages.Contacts;

/** Turns the user's names and patterns into channels. */
final class ChannelChoice {
    private ChannelChoice() {}

    /** Indices in the montage's order. Without patterns: the intracranial channels, else the scalp ones, else all voltages. */
    static List<Integer> of(Montaged montaged, List<String> patterns) {
        List<Channel> channels = montaged.recording().header().channels();
        if (patterns.isEmpty()) {
            return Stream.<Predicate<Channel>>of(
                            channel -> channel.kind().intracranial(),
                            channel -> channel.kind() == ChannelKind.SCALP,
                            Channel::isVoltage)
                    .map(test -> where(channels, test))
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElseThrow(() ->
                            new InputException("it has no channel that holds a voltage", "Give a recording of EEG"));
        }
        return matchingAny(channels, montaged.choice(), patterns);
    }

    static List<Integer> matchingAny(List<Channel> channels, String montage, List<String> patterns) {
        return patterns.stream()
                .flatMap(pattern -> matching(channels, montage, pattern.strip()).stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The strictest reading that finds a channel: as written, without decoration, in any letter case. */
    private static List<Integer> matching(List<Channel> channels, String montage, String pattern) {
        Pattern exact = glob(pattern, 0);
        Pattern plain = glob(Contacts.plainName(pattern), 0);
        Pattern anyCase = glob(Contacts.plainName(pattern), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        List<String> names = channels.stream().map(Channel::name).toList();
        return Stream.<Predicate<Channel>>of(
                        channel -> exact.matcher(channel.name()).matches()
                                || plain.matcher(Contacts.plainName(channel.name()))
                                        .matches(),
                        channel -> anyCase.matcher(Contacts.plainName(channel.name()))
                                .matches())
                .map(test -> where(channels, test))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "no channel of the montage '" + montage + "' matches " + Words.quoted(pattern),
                        Words.suggestion(pattern, names) + "Choose among " + Words.list(names)
                                + ", or another --montage"));
    }

    static Pattern glob(String pattern, int flags) {
        return Pattern.compile(
                pattern.replaceAll("\\*+", "*")
                        .codePoints()
                        .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
                        .collect(Collectors.joining()),
                flags);
    }

    private static List<Integer> where(List<Channel> channels, Predicate<Channel> test) {
        return IntStream.range(0, channels.size())
                .filter(i -> test.test(channels.get(i)))
                .boxed()
                .toList();
    }
}
