package org.focalis.ui.internal.state;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.focalis.core.recording.Channel;
import org.focalis.engine.Decision;
import org.focalis.reports.drawing.Palette;
import org.focalis.study.Mark;

/** The colours of what Focalis draws itself, as 0xRRGGBB. */
public record Theme(boolean dark) {
    private static final int[] ELECTRODES = {Palette.INK, 0x0060A8, 0x00714F, 0x8E3E78, 0x7A5A00};
    private static final int[] ELECTRODES_DARK = {0xE3E8EE, 0x6FBDF2, 0x4FD1A5, 0xE59CCB, 0xE3CC66};
    private static final int FADED = 0x8C949E;

    private static final Map<Integer, Integer> ON_DARK = Map.of(
            Palette.PAPER,
            0x1B2026,
            Palette.INK,
            0xE3E8EE,
            Palette.MUTED,
            0xA5B0BC,
            Palette.RULE,
            0x434C57,
            Palette.BRAND,
            0x72C4E4,
            Palette.SHADE,
            0x323943,
            Palette.HIGHLIGHT,
            0x5A4420,
            Palette.MARKED,
            0xF58A3A,
            Palette.series(2),
            0x56B4E9);

    /** A colour of the reports' palette, as this theme shows it. */
    public int of(int colour) {
        return dark ? ON_DARK.getOrDefault(colour, colour) : colour;
    }

    public int of(Mark.Kind kind) {
        return switch (kind) {
            case SEIZURE -> dark ? 0xFF6B81 : 0xC0183C;
            case MOVEMENT -> dark ? 0x4FD1A5 : 0x00714F;
            case ARTEFACT -> of(Palette.MUTED);
            case EVENT -> of(Palette.series(2));
        };
    }

    /** Of a detected event. */
    public int of(Optional<Decision> decision) {
        return decision.map(made -> switch (made.verdict()) {
                    case ACCEPTED -> of(Palette.series(2));
                    case REJECTED -> FADED;
                    case RECLASSIFIED -> Palette.series(4);
                })
                .orElse(of(Palette.MARKED));
    }

    public Color colour(int colour) {
        return rgb(of(colour));
    }

    public static Color rgb(int colour) {
        return new Color(colour >> 16 & 0xFF, colour >> 8 & 0xFF, colour & 0xFF);
    }

    /** Of time without signal. */
    public int gap() {
        return dark ? 0x3A414B : 0xDDE0E4;
    }

    /** For each channel. The colour changes wherever the electrode does. */
    public int[] electrodes(List<Channel> channels) {
        int[] cycle = dark ? ELECTRODES_DARK : ELECTRODES;
        int[] colours = new int[channels.size()];
        int changes = 0;
        for (int c = 0; c < colours.length; c++) {
            changes += c > 0
                            && !channels.get(c)
                                    .electrode()
                                    .equals(channels.get(c - 1).electrode())
                    ? 1
                    : 0;
            colours[c] = channels.get(c).fault().isPresent() ? FADED : cycle[changes % cycle.length];
        }
        return colours;
    }
}
