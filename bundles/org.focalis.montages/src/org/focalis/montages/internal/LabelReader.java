package org.focalis.montages.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Contact;

/** Reads a recording's labels together, since what one means depends on the others. */
public final class LabelReader {
    private static final List<Map.Entry<Pattern, ChannelKind>> NOT_BRAIN = List.of(
            kind(".*(ECG|EKG).*", ChannelKind.ECG),
            kind(".*EMG.*|(CHIN|DELT).*", ChannelKind.EMG),
            kind(".*EOG.*|LOC|ROC", ChannelKind.EOG),
            kind(".*TRIG.*|STATUS|(STI|STIM|MARK|MARKER|MKR|EVENT|EVENTS|SYNC|TTL)[ _]?\\d*", ChannelKind.TRIGGER),
            kind(
                    "(DC|AUX|EXG|AINP|SPO|SAO|ETCO|OSAT|PULS|PULSE|PLETH|BEAT|RESP|THOR|ABDO?|GSR|TEMP|XAIR|PHOTIC)[ _]?\\d*(-.*)?|\\$.*",
                    ChannelKind.OTHER));
    private static final Pattern MICRO_WIRE = Pattern.compile("(?i:.*micro.*)|[muµ]\\p{Lu}{2}.*|\\p{Lu}{2,}[uµ]");

    private LabelReader() {}

    private static Map.Entry<Pattern, ChannelKind> kind(String pattern, ChannelKind kind) {
        return Map.entry(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), kind);
    }

    public static List<Channel> read(List<Channel> channels) {
        List<String> texts = withoutCommonReference(channels.stream()
                .map(channel -> Label.undecorated(channel.name()))
                .toList());
        boolean shortPairs = texts.stream().allMatch(Label::fitsShortPairs);
        List<List<Contact>> contacts =
                texts.stream().map(text -> Label.contacts(text, shortPairs)).toList();
        Set<Integer> scalp = new ScalpLabels(texts).find();
        long placed = IntStream.range(0, texts.size())
                .filter(i -> scalp.contains(i) || !contacts.get(i).isEmpty())
                .count();
        List<Channel> read = new ArrayList<>();
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            ChannelKind kind = channel.kind();
            if (kind == ChannelKind.UNSPECIFIED) {
                // Among labels that name contacts, one that names none is an auxiliary input.
                ChannelKind brain = scalp.contains(i)
                        ? ChannelKind.SCALP
                        : intracranial(contacts.get(i), 2 * placed > channels.size());
                kind = notBrain(texts.get(i)).orElse(channel.isVoltage() ? brain : ChannelKind.OTHER);
            }
            read.add(channel.withKind(kind)
                    .withContacts(
                            kind.intracranial() && channel.contacts().isEmpty()
                                    ? contacts.get(i)
                                    : channel.contacts()));
        }
        return read;
    }

    private static Optional<ChannelKind> notBrain(String text) {
        return NOT_BRAIN.stream()
                .filter(entry -> entry.getKey().matcher(text).matches())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static ChannelKind intracranial(List<Contact> contacts, boolean othersArePlaced) {
        if (contacts.isEmpty()) {
            return othersArePlaced ? ChannelKind.OTHER : ChannelKind.MACRO;
        }
        return MICRO_WIRE.matcher(contacts.getFirst().electrode()).matches() ? ChannelKind.MICRO : ChannelKind.MACRO;
    }

    /** In {@code A1-G2, A2-G2, A3-G2} the second half is the reference of all, and no bipolar partner. */
    private static List<String> withoutCommonReference(List<String> texts) {
        UnaryOperator<String> ending =
                text -> text.matches(".*[^-]-\\p{L}[^-]*") ? text.substring(text.lastIndexOf('-')) : "";
        Map<String, Long> uses = texts.stream().collect(Collectors.groupingBy(ending, Collectors.counting()));
        return texts.stream()
                .map(text -> uses.getOrDefault(ending.apply(text), 0L) >= 3
                        ? text.substring(0, text.length() - ending.apply(text).length())
                                .strip()
                        : text)
                .toList();
    }
}
