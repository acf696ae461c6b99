package org.focalis.formats.edf.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.io.SampleType;
import org.focalis.core.io.Scale;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.formats.edf.EdfText;

/**
 * How one channel's range fills the file's integers.
 *
 * @param unit as the header has it
 * @param min the header's text, rounded outwards to its eight characters
 * @param factor from the channel's unit to the header's
 */
record Calibration(String unit, String min, String max, double factor, int digitalMax) {
    private static final double LARGEST = 9_999_999;

    static Calibration of(Channel channel, DoubleSummaryStatistics range, SampleType type) {
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        double factor = size > LARGEST - 1 && channel.isVoltage() ? 1e-3 : 1;
        if (!(size * factor <= LARGEST - 1)) {
            throw new InputException(
                    "channel " + Words.quoted(channel.name()) + " has values that are missing or too large for EDF",
                    "Leave it out with --channels, or export as BrainVision");
        }
        double room = range.getMax() - range.getMin() < 1e-4 ? 1 : 0;
        return new Calibration(
                factor == 1 ? channel.unit() : "mV",
                outwards(range.getMin() * factor, RoundingMode.FLOOR),
                outwards(range.getMax() * factor + room, RoundingMode.CEILING),
                factor,
                (1 << (8 * type.bytes() - 1)) - 1);
    }

    private static String outwards(double value, RoundingMode direction) {
        return IntStream.iterate(6, decimals -> decimals - 1)
                .mapToObj(decimals ->
                        BigDecimal.valueOf(value).setScale(decimals, direction).toPlainString())
                .filter(text -> text.length() <= 8)
                .findFirst()
                .orElseThrow();
    }

    EdfText.Column column(String label, int samples) {
        return new EdfText.Column(label, unit, min, max, -digitalMax - 1, digitalMax, samples);
    }

    /** In the channel's unit. */
    double step() {
        return (Double.parseDouble(max) - Double.parseDouble(min)) / (2.0 * digitalMax + 1) / factor;
    }

    /** From the channel's unit to the file's integers. */
    Scale toDigital() {
        return new Scale(1 / step(), -digitalMax - 1 - Double.parseDouble(min) / factor / step());
    }
}
