package org.focalis.movement.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Column;
import org.focalis.dsp.BandAmplitudes.Pass;

/** The published bands, and the mains that is taken out of them. */
final class Bands {
    static final List<Pass> THIRTY = Stream.of(
                    "2 4",
                    "3.7 5.9",
                    "5.6 8",
                    "7.7 10.2",
                    "9.9 12.7",
                    "12.3 15.3",
                    "14.9 18.1",
                    "17.7 21.2",
                    "20.8 24.5",
                    "24.1 28.2",
                    "27.6 32.1",
                    "31.5 36.3",
                    "35.7 40.9",
                    "40.2 45.8",
                    "45.1 51.2",
                    "50.4 57",
                    "56.2 63.3",
                    "62.4 70.1",
                    "69.2 77.5",
                    "76.5 85.5",
                    "84.4 94.1",
                    "92.9 103.5",
                    "102.2 113.6",
                    "112.2 124.6",
                    "123 136.5",
                    "134.8 149.4",
                    "147.5 163.3",
                    "161.3 178.4",
                    "176.2 194.7",
                    "192.3 212.3")
            .map(text -> text.split(" ", 0))
            .map(edges -> new Pass(Double.parseDouble(edges[0]), Double.parseDouble(edges[1])))
            .toList();
    static final List<Pass> WITH_SLOW =
            Stream.concat(Stream.of(new Pass(0, 2)), THIRTY.stream()).toList();
    static final Pass BETA = new Pass(12.3, 28.2);
    static final Pass GAMMA = new Pass(62.4, 149.4);
    static final Parameter<String> MAINS = Parameter.choice(
            "mains",
            List.of("both", "50", "60", "none"),
            "The mains frequency, in Hz, that is notched out with its harmonics.");
    static final Need RATE = new Need.Rate(64, "the beta band");

    private static final int HIGHEST_HARMONIC_HZ = 500;

    private Bands() {}

    static List<Pass> below(List<Pass> bands, double rate) {
        return bands.stream().filter(band -> band.highHz() < rate / 2).toList();
    }

    /** Those that the fastest channel has. It says which are left out. */
    static List<Pass> of(Context context, List<Pass> bands) {
        double fastest = context.header().channels().stream()
                .mapToDouble(Channel::rate)
                .max()
                .orElseThrow();
        List<Pass> kept = below(bands, fastest);
        if (kept.size() < bands.size()) {
            context.warn("At " + Numbers.rounded(fastest, 3) + " Hz, the bands above "
                    + Numbers.exact(kept.getLast().highHz()) + " Hz are left out.");
        }
        return kept;
    }

    static boolean holds(Pass wide, Pass band) {
        return band.lowHz() >= wide.lowHz() && band.highHz() <= wide.highHz();
    }

    /** As tables write it; no spreadsheet takes it for a date. */
    static String name(Pass band) {
        return Numbers.exact(band.lowHz()) + "-" + Numbers.exact(band.highHz()) + " Hz";
    }

    static List<String> names(List<Pass> bands) {
        return bands.stream().map(Bands::name).toList();
    }

    /** A column for each band. */
    static List<Column<Double>> columns(List<Pass> bands, String prefix, String unit) {
        return bands.stream()
                .map(band -> Column.real(
                        prefix + "_" + Numbers.exact(band.lowHz()) + "_" + Numbers.exact(band.highHz()),
                        name(band),
                        unit))
                .toList();
    }

    static List<Double> notches(String mains) {
        return IntStream.rangeClosed(1, HIGHEST_HARMONIC_HZ)
                .filter(hertz -> Stream.of(50, 60)
                        .anyMatch(base -> hertz % base == 0 && (mains.equals("both") || mains.equals(base.toString()))))
                .mapToObj(hertz -> (double) hertz)
                .toList();
    }
}
