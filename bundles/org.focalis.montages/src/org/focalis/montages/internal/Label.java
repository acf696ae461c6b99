package org.focalis.montages.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Location;

/** The grammar of one channel label. */
public final class Label {
    private static final Pattern SIGNAL_TYPE = Pattern.compile("(?i)^(?:EEG|POL|SEEG|ECOG|IEEG) +(?=.*\\p{L})");
    private static final Pattern REFERENCE = Pattern.compile("(?i) ?[-_ :] ?(?:ref\\d?|avg|org)$");
    private static final Pattern CONTACT = Pattern.compile(
            "(?:(\\p{L}[\\p{L}\\d_' ]*?\\d)[_ #-]|(\\p{L}[\\p{L}\\d_' ]*?(?<![\\d_ ]))[_ #.-]*)(\\d{1,4})(')?");
    private static final Pattern SHORT_PAIR = Pattern.compile("(.*\\D)(\\d{1,4})-(\\d{1,4})");
    private static final Pattern NO_ELECTRODE =
            Pattern.compile("(?i)ch|chn|chan|channel|eeg|col|column|var|signal|csc|elec|electrode|pol");
    private static final int LONGEST = 100;

    private Label() {}

    /** Without signal type, reference and padding, and with one kind of prime. */
    static String undecorated(String label) {
        String text = label.strip().replaceAll("[’‘′ʼ´`]", "'").replaceAll("[–—]", "-");
        return REFERENCE
                .matcher(SIGNAL_TYPE.matcher(text).replaceFirst(""))
                .replaceFirst("")
                .replaceFirst("[.+ ]+$", "");
    }

    public static String plainName(String label) {
        String text = undecorated(label);
        List<Contact> contacts = contacts(text, true);
        return contacts.isEmpty() ? text : contacts.stream().map(Contact::name).collect(Collectors.joining("-"));
    }

    /**
     * The contact that an undecorated label names, the two of a bipolar label, or none.
     *
     * @param shortPairs whether {@code A3-4} is a pair, and not contact 4 of an electrode {@code A3}
     */
    static List<Contact> contacts(String text, boolean shortPairs) {
        if (text.length() > LONGEST) {
            return List.of();
        }
        Matcher pair = SHORT_PAIR.matcher(text);
        String spelled = shortPairs && pair.matches() && fitsShortPairs(text)
                ? pair.group(1) + pair.group(2) + "-" + pair.group(1) + pair.group(3)
                : text;
        for (int dash = spelled.indexOf('-'); dash > 0; dash = spelled.indexOf('-', dash + 1)) {
            Optional<Contact> first = contact(spelled.substring(0, dash).strip());
            Optional<Contact> second = contact(undecorated(spelled.substring(dash + 1)));
            if (first.isPresent() && second.isPresent()) {
                return List.of(first.get(), second.get());
            }
        }
        return contact(text).stream().toList();
    }

    /** False for a label such as {@code A3-7}, whose numbers are no neighbours. */
    static boolean fitsShortPairs(String text) {
        Matcher pair = SHORT_PAIR.matcher(text);
        return !pair.matches() || Math.abs(Integer.parseInt(pair.group(2)) - Integer.parseInt(pair.group(3))) == 1;
    }

    private static Optional<Contact> contact(String text) {
        Matcher found = CONTACT.matcher(text);
        if (!found.matches()) {
            return Optional.empty();
        }
        String electrode =
                Objects.requireNonNullElse(found.group(1), found.group(2)).replace(" '", "'")
                        + Objects.toString(found.group(4), "");
        if (NO_ELECTRODE.matcher(electrode).matches()) {
            return Optional.empty();
        }
        Location location =
                Location.in(electrode.contains("'") ? Optional.of(Location.Hemisphere.LEFT) : Optional.empty());
        return Optional.of(
                new Contact(electrode, Integer.parseInt(found.group(3)), OptionalInt.empty(), location, Set.of()));
    }
}
