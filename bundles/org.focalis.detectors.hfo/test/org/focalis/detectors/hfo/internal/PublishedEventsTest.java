package org.focalis.detectors.hfo.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.dsp.Fft;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the authors' published events, and against what releng/reference/hfo.py finds with SciPy 1.17. */
class PublishedEventsTest {
    private static final String BURNOS = "hfo/burnos2014/example.csv";
    private static final String ZURICH = "hfo/zurich-50s/AHR3-4.csv";

    /** Burnos et al. 2014: start, stop and peak in s; high peak, trough and low peak in Hz; amplitude in µV. */
    private static final double[][] TABLE = {
        {4.8830, 4.9175, 4.9065, 134, 81, 67, 29.69},
        {4.9455, 4.9580, 4.9545, 320, 113, 39, 14.35},
        {13.0065, 13.0565, 13.0425, 132, 48, 18, 42.47},
        {14.8190, 14.8495, 14.8345, 115, 72, 46, 24.29},
        {17.6485, 17.6915, 17.6620, 137, 89, 18, 39.64},
        {20.7175, 20.7510, 20.7335, 117, 60, 50, 35.89},
        {21.4145, 21.4680, 21.4415, 164, 63, 49, 41.85}
    };

    private static List<Row> run(Detector detector, String file) {
        return Detectors.rows(detector, SharedData.column(file), 2000, 300);
    }

    private static String samples(List<Row> rows, String type) {
        return Detectors.events(rows, type).stream()
                .map(row -> Math.round(2000 * row.get(Standard.ONSET)) + "-" + Math.round(2000 * Detectors.end(row)))
                .collect(Collectors.joining(" "));
    }

    /** Interpolates through the Fourier series, which owes nothing to our resampler. */
    private static double[] atRate(double[] values, int rate) {
        double[] packed = values.clone();
        Fft.of(values.length).realForward(packed);
        packed[1] = 0;
        double[] longer = Arrays.copyOf(packed, values.length / 2000 * rate);
        Fft.of(longer.length).realInverse(longer);
        return Arrays.stream(longer).map(value -> value * rate / 2000).toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {2000, 2048, 4096, 32_768})
    void stockwellFindsTheSevenPublishedEventsAndNoOthers(int rate) {
        double[] signal = rate == 2000 ? SharedData.column(BURNOS) : atRate(SharedData.column(BURNOS), rate);
        List<Row> events = Detectors.events(Detectors.rows(Detectors.STOCKWELL, signal, rate, 300), Hfo.ANY);
        assertEquals(TABLE.length, events.size());
        for (int i = 0; i < TABLE.length; i++) {
            Row event = events.get(i);
            assertArrayEquals(
                    Arrays.copyOf(TABLE[i], 3),
                    new double[] {event.get(Standard.ONSET), Detectors.end(event), event.get(HfoTables.PEAK_TIME)},
                    0.002);
            assertArrayEquals(
                    Arrays.copyOfRange(TABLE[i], 3, 6),
                    new double[] {
                        event.get(HfoTables.PEAK_FREQUENCY), event.get(HfoTables.TROUGH), event.get(HfoTables.LOW_PEAK)
                    },
                    3);
            assertEquals(TABLE[i][6], event.get(HfoTables.AMPLITUDE), 0.01 * TABLE[i][6]);
        }
    }

    @Test
    void morphologyFindsTheThirteenPublishedRipples() throws IOException {
        List<String[]> published = Files.readAllLines(SharedData.file("hfo/zurich-50s/AHR3-4_markings.tsv")).stream()
                .map(line -> line.split("\t"))
                .filter(cells -> cells[2].startsWith("ripple"))
                .toList();
        List<Row> ripples = Detectors.events(run(Detectors.MORPHOLOGY, ZURICH), Hfo.RIPPLE);
        assertEquals(List.of(13, 13), List.of(published.size(), ripples.size()));
        for (int i = 0; i < 13; i++) {
            double onset = Double.parseDouble(published.get(i)[0]);
            assertEquals(onset, ripples.get(i).get(Standard.ONSET), 0.002);
            assertEquals(onset + Double.parseDouble(published.get(i)[1]), Detectors.end(ripples.get(i)), 0.002);
        }
    }

    @Test
    void morphologyEqualsTheReferenceToTheSample() {
        List<Row> burnos = run(Detectors.MORPHOLOGY, BURNOS);
        assertEquals(
                "3903-3980 9743-9885 19341-19440 25993-26150 29583-29745 31771-31855 32288-32437 37149-37208"
                        + " 39306-39392 41771-41817 42799-42945 43837-43922 47385-47495 49816-49868 54192-54259",
                samples(burnos, Hfo.RIPPLE));
        assertEquals(
                "1967-2127 5016-5057 8298-8331 9764-9993 14255-14304 20995-21043 26031-26236 31266-31323"
                        + " 32359-32433 32476-32541 34447-34490 35309-35375 41414-41492 42864-43055 44114-44195"
                        + " 47652-47702 49480-49558 49766-49815 51371-51526 53972-54169",
                samples(burnos, Hfo.FAST_RIPPLE));
        assertEquals("9743-9885 25993-26150 32288-32437 42799-42945", samples(burnos, Hfo.BOTH));
        List<Row> zurich = run(Detectors.MORPHOLOGY, ZURICH);
        assertEquals(
                "0-104 7018-7410 12871-13038 17106-17221 18592-18689 21170-21444 22982-23120 23600-23696"
                        + " 28536-28736 34808-35063 48382-48516 62186-62287 69073-69176",
                samples(zurich, Hfo.RIPPLE));
        assertEquals("79378-79401 95381-95422", samples(zurich, Hfo.FAST_RIPPLE));
    }

    @Test
    void steAndStockwellEqualTheReferenceToTheSample() {
        assertEquals("26035-26107 32329-32366 35310-35364 42864-42933", samples(run(Detectors.STE, BURNOS), Hfo.ANY));
        assertEquals("28614-28680 34888-34941", samples(run(Detectors.STE, ZURICH), Hfo.ANY));
        assertEquals("62196-62277", samples(run(Detectors.STOCKWELL, ZURICH), Hfo.ANY));
    }

    /** The expected values here and below come from the methods' text, computed with SciPy's filters, envelope and fits. */
    @Test
    void hilbertAndLineLengthEqualSciPy() {
        assertEquals(
                "9803-9823 26037-26061 26063-26107 29663-29691 32333-32367 35310-35360 41440-41483 42863-42904 42905-42926",
                samples(run(Detectors.HILBERT, BURNOS), Hfo.ANY));
        assertEquals(
                "9790-9831 9890-9945 26040-26127 26135-26162 32393-32428 35309-35362 41445-41476 42862-42948"
                        + " 43014-43040 47669-47697 51375-51403 51411-51450",
                samples(run(Detectors.LINE_LENGTH, BURNOS), Hfo.ANY));
    }

    /** SciPy's run at 21.375 s lies within 120 ms of the one at 21.46 s, and merges with it. */
    @Test
    void spikesEqualSciPy() {
        List<Row> rows = run(SpikeDetector.PUBLISHED, BURNOS);
        assertArrayEquals(
                new double[] {4.9, 13.045, 15.635, 15.9, 16.19, 17.105, 17.665, 20.7, 21.46, 22.755, 25.33, 26.77},
                Detectors.events(rows, Hfo.SPIKE).stream()
                        .mapToDouble(row -> row.get(HfoTables.PEAK_TIME))
                        .toArray(),
                0.006);
        assertEquals(48.75, rows.getLast().get(HfoTables.THRESHOLD), 0.1);
    }
}
