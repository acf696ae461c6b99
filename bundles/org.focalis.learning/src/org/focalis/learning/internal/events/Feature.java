package org.focalis.learning.internal.events;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.focalis.core.result.Column;

/** What is measured on an event. An array of features is in the order of {@link #ALL}. */
public enum Feature {
    DURATION("Duration", "s"),
    PEAK_TO_PEAK("Peak to peak", "µV"),
    MAXIMUM("Maximum", "µV"),
    MINIMUM("Minimum", "µV"),
    SD("SD", "µV"),
    IQR("IQR", "µV"),
    SKEWNESS("Skewness", ""),
    KURTOSIS("Kurtosis", ""),
    PEAK_COUNT("Peak count", ""),
    PEAK_HEIGHT("Peak height", "µV"),
    PEAK_PROMINENCE("Prominence", "µV"),
    PEAK_WIDTH("Peak width", "ms"),
    MEAN_FREQUENCY("Mean freq.", "Hz"),
    MEDIAN_FREQUENCY("Median freq.", "Hz"),
    FFT_ENERGY("FFT energy", "µV²"),
    MEAN_POWER_DENSITY("Power density", "µV²/Hz"),
    SNR("SNR", "dB"),
    SHANNON_ENTROPY("Shannon entropy", ""),
    RENYI_ENTROPY("Rényi entropy", "bit"),
    LOG_ENERGY_ENTROPY("Log-energy", ""),
    HJORTH_MOBILITY("Hjorth mobility", "1/s"),
    HJORTH_COMPLEXITY("Hjorth complexity", ""),
    HIGUCHI_DIMENSION("Higuchi dim.", ""),
    HURST_EXPONENT("Hurst exponent", "");

    public static final List<Feature> ALL = List.of(values());
    public static final Set<Feature> OF_PEAKS = Set.of(PEAK_COUNT, PEAK_HEIGHT, PEAK_PROMINENCE, PEAK_WIDTH);

    private final String title;
    private final String unit;

    Feature(String title, String unit) {
        this.title = title;
        this.unit = unit;
    }

    public static Optional<Feature> of(String id) {
        return ALL.stream().filter(feature -> feature.id().equals(id)).findFirst();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    public int index() {
        return ALL.indexOf(this);
    }

    public Column<Double> column() {
        return Column.real(id(), title, unit, this == MEAN_POWER_DENSITY ? 9 : 6);
    }
}
