package org.focalis.montages.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.Sheet;
import org.focalis.core.io.Words;
import org.focalis.core.montage.Montage;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;

/** The user's own montage: a row for each channel, with its active contact and its reference. */
public final class TableMontage implements Montage {
    private static final List<String> ACTIVE = List.of("active", "anode");
    private static final List<String> REFERENCE = List.of("reference", "cathode", "ref");

    @Override
    public String title() {
        return "Your own, from a table: give its file to --montage";
    }

    @Override
    public Recording apply(Recording recorded, Optional<Path> table) {
        Path file = table.orElseThrow(() -> new InputException(
                "the montage 'table' needs a file", "Give the table itself, as in --montage pairs.tsv"));
        Sheet sheet = Sheet.read(file, ACTIVE);
        if (REFERENCE.stream().noneMatch(sheet.headings()::contains)) {
            throw new InputException(
                    file, "no column is headed 'reference'", "Add one; leave its cell empty for a channel as recorded");
        }
        List<Derivation> derivations = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Sheet.Line line : sheet.lines()) {
            Derivation derivation = derivation(recorded.header(), sheet, line);
            if (!names.add(derivation.channel().name())) {
                throw sheet.refusal(
                        line,
                        "the channel " + Words.quoted(derivation.channel().name()) + " is defined a second time",
                        "Give each channel its own name");
            }
            derivations.add(derivation);
        }
        return new DerivedRecording(
                recorded,
                derivations,
                List.of(),
                () -> new InputException(
                        file,
                        "it defines no channel that can be derived",
                        "Add a row for each channel, with contacts of one rate"));
    }

    private static Derivation derivation(Header recorded, Sheet sheet, Sheet.Line line) {
        String active = sheet.text(line, ACTIVE)
                .orElseThrow(() -> sheet.refusal(line, "the active contact is empty", "Name it, or remove the row"));
        List<String> labels = sheet.text(line, REFERENCE).stream()
                .flatMap(cell -> Arrays.stream(cell.split("[+,;]")))
                .map(String::strip)
                .toList();
        List<Integer> reference =
                labels.stream().map(label -> find(recorded, label, sheet, line)).toList();
        int index = find(recorded, active, sheet, line);
        UnaryOperator<String> spelled = label -> Label.plainName(
                recorded.channels().get(find(recorded, label, sheet, line)).name());
        String name = sheet.text(line, List.of("name"))
                .orElse(spelled.apply(active)
                        + (labels.isEmpty()
                                ? ""
                                : labels.stream().map(spelled).collect(Collectors.joining("+", "-", ""))));
        if (reference.size() == 1) {
            return Derivation.pair(recorded, name, index, reference.getFirst());
        }
        return new Derivation(
                Derivation.referenced(recorded, index, reference).channel().withName(name), index, reference);
    }

    private static int find(Header recorded, String label, Sheet sheet, Sheet.Line line) {
        List<String> names = recorded.channels().stream().map(Channel::name).toList();
        return Stream.<Predicate<String>>of(
                        label::equals,
                        name -> Label.plainName(name).equals(Label.plainName(label)),
                        name -> Label.plainName(name).equalsIgnoreCase(Label.plainName(label)))
                .flatMap(test -> IntStream.range(0, names.size())
                        .filter(i -> test.test(names.get(i)))
                        .boxed())
                .findFirst()
                .orElseThrow(() -> sheet.refusal(
                        line,
                        "there is no channel " + Words.quoted(label),
                        Words.suggestion(label, names) + "Use the recording's labels"));
    }
}
