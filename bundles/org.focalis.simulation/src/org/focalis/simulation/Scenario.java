package org.focalis.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;
import org.focalis.core.io.Words;

/**
 * What is simulated.
 *
 * @param hfoRate events a minute on a channel of the zone
 * @param rhythm height in µV of the focal side's nonlinear rhythm
 * @param hfoSize a factor on every HFO's amplitude
 * @param seizureSize a factor on the seizures' fast activity and suppression
 */
public record Scenario(
        int seconds,
        int rate,
        int electrodes,
        int contacts,
        double hfoRate,
        double hfoSize,
        double spikeRate,
        double artefactRate,
        int mainsHz,
        double rhythm,
        int microWires,
        int seizures,
        double seizureSize) {
    private static final Parameter<Integer> DURATION = Parameter.whole(
                    "duration", 2, 7 * 86_400, "Length of the recording.")
            .in("s")
            .byDefault(300);
    private static final Parameter<Integer> RATE = Parameter.whole(
                    "rate", 128, 32_768, "Sampling rate. Oscillations above 0.4 of it are left out.")
            .in("Hz")
            .byDefault(2000);
    private static final Parameter<Integer> ELECTRODES =
            Parameter.whole("electrodes", 2, 24, "Depth electrodes.").byDefault(5);
    private static final Parameter<Integer> CONTACTS =
            Parameter.whole("contacts", 5, 18, "Contacts on each electrode.").byDefault(8);
    private static final Parameter<Double> HFO_RATE = Parameter.real(
                    "hfo_rate",
                    0,
                    120,
                    "HFOs on a channel of the zone, over a sleep cycle; 0 gives a patient without one.")
            .in("1/min")
            .byDefault(12.0);
    private static final Parameter<Double> HFO_SIZE = Parameter.real(
                    "hfo_size", 0.05, 20, "Factor on the amplitudes of HFOs.")
            .byDefault(1.0);
    private static final Parameter<Double> SPIKE_RATE = Parameter.real(
                    "spike_rate", 0, 120, "Sharp spikes without HFOs on a spiking contact.")
            .in("1/min")
            .byDefault(12.0);
    private static final Parameter<Double> ARTEFACT_RATE = Parameter.real(
                    "artefact_rate", 0, 30, "Cable pops and muscle bursts.")
            .in("1/min")
            .byDefault(1.0);
    private static final Parameter<String> MAINS =
            Parameter.choice("mains", List.of("50", "60"), "Mains frequency.").in("Hz");

    private static final Parameter<Double> RHYTHM = Parameter.real(
                    "rhythm",
                    0,
                    1000,
                    "Height of the nonlinear rhythm of the zone's hemisphere in N3; twice that in the zone.")
            .in("µV")
            .byDefault(150.0);
    private static final Parameter<Integer> MICRO_WIRES = Parameter.whole(
                    "micro_wires", 0, 16, "Micro-wires at the tip of each electrode.")
            .byDefault(0);

    private static final Parameter<Integer> SEIZURES = Parameter.whole(
                    "seizures", 0, 100, "Seizures, which take 80 s each; three in the demo.")
            .byDefault(0);
    private static final Parameter<Double> SEIZURE_SIZE = Parameter.real(
                    "seizure_size", 0, 20, "Factor on the fast activity and the suppression of seizures.")
            .byDefault(1.0);
    private static final int DEMO_SECONDS = 600;

    public static final Declaration DECLARATION = Declaration.of(
                    "A simulated patient",
                    "Depth electrodes record Gaussian noise with the spectrum of sleep EEG, against a common reference and with mains hum."
                            + " The three deepest contacts of one electrode have ripples and fast ripples, some on spikes, most in N2 and N3. Two contacts of another"
                            + " have sharp spikes without HFOs. Other contacts have a rare ripple. Cable pops reach all contacts, and muscle bursts the outermost."
                            + " The zone's hemisphere has a sharp rhythm of wandering frequency, whose harmonics keep their phases, as no linear process does."
                            + " A seizure starts in the zone with two bands of fast activity and suppression, and spreads to channels with only one of those, or with late large spikes.")
            .taking(
                    DURATION,
                    RATE,
                    ELECTRODES,
                    CONTACTS,
                    HFO_RATE,
                    HFO_SIZE,
                    SPIKE_RATE,
                    ARTEFACT_RATE,
                    MAINS,
                    RHYTHM,
                    MICRO_WIRES,
                    SEIZURES,
                    SEIZURE_SIZE);

    public Scenario {
        if (seconds < seizures * Fits.SLOT_SECONDS) {
            throw new InputException(
                    seconds + " s have no room for " + Words.count(seizures, "seizure"),
                    "Set duration to " + seizures * Fits.SLOT_SECONDS + " or more");
        }
    }

    /** Ten minutes with three seizures, unless the user says otherwise. A shorter one has none. */
    public static Scenario demo(Map<String, String> typed) {
        Map<String, String> values = new LinkedHashMap<>(Map.of(DURATION.name(), String.valueOf(DEMO_SECONDS)));
        values.putAll(typed);
        Map<String, String> all =
                new LinkedHashMap<>(Map.of(SEIZURES.name(), of(values).seconds < DEMO_SECONDS ? "0" : "3"));
        all.putAll(values);
        return of(all);
    }

    /** @param typed texts by parameter name */
    public static Scenario of(Map<String, String> typed) {
        Settings settings = Settings.of(DECLARATION.parameters(), typed);
        return new Scenario(
                settings.get(DURATION),
                settings.get(RATE),
                settings.get(ELECTRODES),
                settings.get(CONTACTS),
                settings.get(HFO_RATE),
                settings.get(HFO_SIZE),
                settings.get(SPIKE_RATE),
                settings.get(ARTEFACT_RATE),
                Integer.parseInt(settings.get(MAINS)),
                settings.get(RHYTHM),
                settings.get(MICRO_WIRES),
                settings.get(SEIZURES),
                settings.get(SEIZURE_SIZE));
    }
}
