package org.focalis.ui.internal.state;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.focalis.core.Band;
import org.focalis.core.io.Numbers;

/** A way in which the traces can be shown, with the values that it can take. */
public enum Setting {
    PAGE("Seconds on a page", 10, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 20, 30, 60, 120, 300),
    GAIN(
            "Gain", 50, 0.1, 0.2, 0.5, 1, 2, 3, 5, 7, 10, 15, 20, 30, 50, 70, 100, 150, 200, 300, 500, 1000, 2000, 5000,
            1e4, 1e5, 1e6),
    HIGH_PASS("Lower edge of the band", 0, 0, 0.16, 0.3, 0.5, 1, 1.6, 5, 10, 30, 80, 250),
    LOW_PASS("Upper edge of the band", 0, 0, 15, 35, 70, 100, 150, 250, 500, 1000),
    NOTCH("Mains notch", 0, 0, 50, 60),
    ROWS("Channels on a page", 0, 0, 4, 8, 16, 32, 64, 128, 256),
    POLARITY("Polarity", 1, 1, -1),
    CLOCK("The time axis", 1, 1, 0),
    SPLIT("Raw and filtered side by side", 0, 0, 1, 2, 3),
    SPLIT_GAIN("Gain of the filtered side", 5, 0.2, 0.5, 1, 2, 3, 5, 7, 10, 20, 50, 100, 1000, 1e4, 1e5);

    public final String title;
    final double preset;

    @SuppressWarnings("ImmutableEnumChecker") // It is never changed.
    private final double[] steps;

    Setting(String title, double preset, double... steps) {
        this.title = title;
        this.preset = preset;
        this.steps = steps;
    }

    /** Of a value of {@link #SPLIT}. */
    public static Optional<Band> splitBand(double value) {
        return value == 0
                ? Optional.empty()
                : Optional.of(List.of(new Band(80, 500), new Band(80, 250), new Band(250, 500))
                        .get((int) value - 1));
    }

    public String label(double value) {
        String number = Numbers.exact(value);
        String hertz = value == 0 ? "off" : number + " Hz";
        return switch (this) {
            case PAGE -> number + " s";
            case GAIN, SPLIT_GAIN -> number + " µV/mm";
            case HIGH_PASS -> "HP " + hertz;
            case LOW_PASS -> "LP " + hertz;
            case NOTCH -> "Notch " + hertz;
            case ROWS -> value == 0 ? "Fit rows" : number + " rows";
            case POLARITY -> value > 0 ? "+ up" : "− up";
            case CLOCK -> value > 0 ? "Clock" : "Elapsed";
            case SPLIT ->
                splitBand(value)
                        .map(band -> Numbers.exact(band.lowHz()) + "–" + Numbers.exact(band.highHz()) + " Hz")
                        .orElse("No HFO split");
        };
    }

    public List<Double> steps() {
        return Arrays.stream(steps).boxed().toList();
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
