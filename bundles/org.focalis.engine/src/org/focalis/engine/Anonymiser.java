package org.focalis.engine;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.io.Blocks;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Header;

/**
 * Removes what could identify a patient. Names and ids in a file's header are never read, so what is left is the date, and
 * free text. A name cannot be told from any other word, so only the words of a clinical vocabulary are kept.
 */
final class Anonymiser {
    private static final Pattern DATE = Pattern.compile(
            "(?i)\\d{1,4}[./-]\\d{1,2}([./-]\\d{1,4})?|\\d+\\W{0,2}(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\p{L}*\\W{0,2}\\d*|(\\d{1,3} ){2,}\\d{1,4}");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}'’]+");
    private static final Pattern CODE = Pattern.compile("\\d{1,3}|[A-Za-z]'?\\d{1,3}|[WRSX]");
    private static final Set<String> VOCABULARY = Set.of(
            ("seizure seizures sz ictal interictal inter pre post no crise anfall eeg onset offset start end ends stop ende fin clinical aura"
                            + " spike spikes wave sharp ripple fast fr frandr hfo artefact artifact bad padding sleep stage wake awake rem nrem movement time unscored arousal"
                            + " lights on off eyes open closed left right hand arm leg foot face rest task stimulation stimulus response comment trigger ttl event new segment"
                            + " recording rec pause calibration impedance photic hyperventilation and")
                    .split(" ", 0));

    private Anonymiser() {}

    /** The time of day stays, since sleep depends on it. */
    static Header apply(Header header) {
        Set<String> contacts = header.channels().stream()
                .flatMap(channel -> channel.contacts().stream())
                .map(Contact::name)
                .collect(Collectors.toSet());
        List<Annotation> marks = header.annotations().stream()
                .map(mark -> new Annotation(mark.onset(), mark.duration(), scrubbed(mark.text(), contacts)))
                .toList();
        long changed = IntStream.range(0, marks.size())
                .filter(i -> !marks.get(i).equals(header.annotations().get(i)))
                .count();
        return header.withStart(header.start().map(start -> start.with(Blocks.NO_DATE)))
                .withAnnotations(marks)
                .warning(
                        changed == 0
                                ? List.of()
                                : List.of("In " + Words.count(changed, "annotation")
                                        + ", words that could be names, ids or dates are replaced by X."));
    }

    private static String scrubbed(String text, Set<String> contacts) {
        String undated = DATE.matcher(text)
                .replaceAll(found -> found.start() > 0
                                && Character.isLetter(text.charAt(found.start() - 1))
                                && found.group().matches("\\d{1,2}-\\d{1,2}")
                        ? found.group()
                        : "X");
        return WORD.matcher(undated)
                .replaceAll(word -> VOCABULARY.contains(word.group().toLowerCase(Locale.ROOT))
                                || CODE.matcher(word.group()).matches()
                                || contacts.contains(word.group())
                        ? word.group()
                        : "X");
    }
}
