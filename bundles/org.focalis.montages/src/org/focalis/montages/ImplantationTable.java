package org.focalis.montages;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.focalis.core.InputException;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.montages.internal.Implantation;

/** The implantation table as an editor sees it: for each contact's name, texts by column. An empty cell is left out. */
public final class ImplantationTable {
    /** @param options the words that it takes; none if it takes free text or numbers */
    public record Field(String name, String title, List<String> options) {}

    private static final List<String> YES_NO = List.of("yes", "no");

    public static final String STATUS = "status";
    public static final String BAD = "bad";
    public static final List<Field> FIELDS = List.of(
            new Field("electrode", "Electrode", List.of()),
            new Field(STATUS, "Status", List.of("good", BAD)),
            new Field("hemisphere", "Side", List.of("L", "R")),
            new Field("tissue", "Tissue", List.of("grey", "white", "outside")),
            new Field("soz", "Onset zone", YES_NO),
            new Field("resected", "Resected", YES_NO),
            new Field("eloquent", "Eloquent", YES_NO),
            new Field("anatomy", "Anatomy", List.of()),
            new Field("lobe", "Lobe", List.of()),
            new Field(
                    "kind",
                    "Kind",
                    Arrays.stream(ChannelKind.values())
                            .filter(kind -> kind != ChannelKind.UNSPECIFIED)
                            .map(ChannelKind::id)
                            .toList()),
            new Field("type", "Type", List.of("depth", "strip", "grid")),
            new Field("dimension", "Grid size", List.of()),
            new Field("group", "Group", List.of()),
            new Field("x", "x (mm)", List.of()),
            new Field("y", "y (mm)", List.of()),
            new Field("z", "z (mm)", List.of()));

    private ImplantationTable() {}

    /** A user's table in the spelling of {@link #FIELDS}, by the contacts' plain names. */
    public static Map<String, Map<String, String>> read(Path file) {
        return Implantation.cells(file);
    }

    /** @throws InputException if the text does not fit the column */
    public static void check(String column, String text) {
        Implantation.check(column, text);
    }

    /** What a recording's labels and tables say of a channel. */
    public static Map<String, String> of(Channel channel) {
        Map<String, String> cells = new HashMap<>(Map.of("kind", channel.kind().id()));
        channel.contacts().stream().limit(1).forEach(contact -> {
            cells.put("electrode", contact.electrode());
            cells.putAll(Implantation.cells(
                    contact.location(), contact.marks().stream().collect(Collectors.toMap(mark -> mark, _ -> true))));
        });
        return cells;
    }
}
