package org.focalis.reports.drawing;

/** Colours that stay distinct for colour-blind readers. */
public final class Palette {
    public static final int PAPER = 0xFFFFFF;
    public static final int SHADE = 0xEEF0F2;
    public static final int INK = 0x1B2733;
    public static final int MUTED = 0x5B6773;
    public static final int RULE = 0xD5DAE0;
    public static final int BRAND = 0x0B5C7A;
    public static final int MARKED = 0xD55E00;
    public static final int HIGHLIGHT = 0xFDEBC8;
    public static final int NO_VALUE = 0xC9CDD2;

    static final int BAR = 0x6C9BB5;

    /** After the ink: Okabe and Ito's palette. */
    private static final int[] SERIES = {INK, MARKED, 0x0072B2, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9};
    /** Nine even stops of viridis (van der Walt and Smith, CC0). */
    private static final int[] SCALE = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };

    private Palette() {}

    public static int series(int index) {
        return SERIES[index % SERIES.length];
    }

    /** The colour of a share from 0 to 1; grey for NaN. */
    static int scale(double share) {
        if (Double.isNaN(share)) {
            return NO_VALUE;
        }
        double place = Math.clamp(share, 0, 1) * (SCALE.length - 1);
        int below = Math.min((int) place, SCALE.length - 2);
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = SCALE[below] >> shift & 0xFF;
            int to = SCALE[below + 1] >> shift & 0xFF;
            colour |= (int) Math.round(from + (to - from) * (place - below)) << shift;
        }
        return colour;
    }
}
