package org.focalis.core.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private Numbers() {}

    /** A finite number with a decimal point or a decimal comma. */
    public static Optional<Double> parse(String text) {
        String plain = text.strip().replace(',', '.').replace('\u2212', '-');
        return isPlain(plain) || DECIMAL.matcher(plain).matches()
                ? Optional.of(Double.valueOf(plain)).filter(Double::isFinite)
                : Optional.empty();
    }

    /** Digits with at most one point, as most of millions of cells are. */
    private static boolean isPlain(String text) {
        int points = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.') {
                points++;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        return points <= 1 && text.length() > points;
    }

    /** As {@link #parse}, but not {@code 2,000}, which a person may mean either way. */
    public static Optional<Double> parseTyped(String text) {
        return THOUSANDS.matcher(text.strip()).matches() ? Optional.empty() : parse(text);
    }

    /** The shortest text that reads back as the same number; {@code n/a} if it is not finite. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            return "n/a";
        }
        boolean extreme = value != 0 && (Math.abs(value) < 1e-9 || Math.abs(value) >= 1e15);
        return extreme ? Double.toString(value) : plain(BigDecimal.valueOf(value));
    }

    /** Rounded to at most so many decimals, without trailing zeros. */
    public static String rounded(double value, int decimals) {
        return Double.isFinite(value)
                ? plain(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN))
                : "n/a";
    }

    /** With exactly so many decimals, for a column that people read. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : "n/a";
    }

    /** Rounded to so many significant digits. */
    public static String significant(double value, int digits) {
        return Double.isFinite(value)
                ? exact(BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue())
                : "n/a";
    }

    /** A p-value in a sentence: {@code p = 0.04}, {@code p < 0.001}. */
    public static String chance(double p) {
        return p < 0.001 ? "p < 0.001" : "p = " + significant(p, 2);
    }

    /** Seconds as people say them: {@code 21.7 s}, {@code 5 min}, {@code 2 h 10 min}. */
    public static String duration(double seconds) {
        if (seconds < 120) {
            return significant(seconds, 3) + " s";
        }
        long whole = Math.round(seconds);
        if (whole < 3600) {
            return whole / 60 + " min" + (whole % 60 == 0 ? "" : " " + whole % 60 + " s");
        }
        long minutes = Math.round(seconds / 60);
        return minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
