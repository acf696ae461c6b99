package org.focalis.simulation;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;

/**
 * What is simulated of a patient who moves.
 *
 * @param asleep a night with sleep movements and seizures, instead of task runs
 * @param trials of each side and task
 * @param effect a factor on what movement does to the brain
 */
public record MovementScenario(
        boolean asleep,
        int rate,
        int electrodes,
        int contacts,
        double effect,
        int mainsHz,
        int runs,
        int trials,
        int restSeconds,
        int nightSeconds,
        int seizures) {
    private static final Parameter<String> KIND =
            Parameter.choice("movement", List.of("tasks", "sleep"), "Task runs, or a night.");
    private static final Parameter<Integer> RATE = Parameter.whole(
                    "rate", 200, 8192, "Sampling rate. Activity above 0.45 of it is left out.")
            .in("Hz")
            .byDefault(1000);
    private static final Parameter<Integer> ELECTRODES =
            Parameter.whole("electrodes", 4, 16, "Depth electrodes.").byDefault(6);
    private static final Parameter<Integer> CONTACTS =
            Parameter.whole("contacts", 4, 18, "Contacts on each electrode.").byDefault(5);
    private static final Parameter<Double> EFFECT = Parameter.real(
                    "effect", 0, 5, "Factor on the brain's response to movement; 0 gives none.")
            .byDefault(1.0);
    private static final Parameter<String> MAINS =
            Parameter.choice("mains", List.of("50", "60"), "Mains frequency.").in("Hz");
    private static final Parameter<Integer> RUNS =
            Parameter.whole("runs", 1, 12, "Task runs.").byDefault(3);
    private static final Parameter<Integer> TRIALS = Parameter.whole(
                    "trials", 3, 300, "Trials of each side and task, over all runs.")
            .byDefault(30);
    private static final Parameter<Integer> REST = Parameter.whole("rest", 0, 3600, "Rest at the start of each run.")
            .in("s")
            .byDefault(230);
    private static final Parameter<Integer> DURATION = Parameter.whole("duration", 600, 86_400, "Length of the night.")
            .in("s")
            .byDefault(3600);
    private static final Parameter<Integer> SEIZURES =
            Parameter.whole("seizures", 0, 4, "Seizures in the night.").byDefault(2);

    private static final String ELECTRODES_AND_EMG =
            "Depth electrodes in both hemispheres, and the EMG of both sides. ";

    public static final Declaration TASKS = Declaration.of(
                    "A simulated patient who does tasks",
                    "For 'focalis simulate --movement tasks'. " + ELECTRODES_AND_EMG
                            + "In runs of 2 sides × 2 tasks, a beta rhythm falls and high gamma rises on the contralateral motor cortex.")
            .taking(RATE, ELECTRODES, CONTACTS, EFFECT, MAINS, RUNS, TRIALS, REST);

    public static final Declaration SLEEP = Declaration.of(
                    "A simulated patient who moves in sleep",
                    "For 'focalis simulate --movement sleep'. " + ELECTRODES_AND_EMG
                            + "Movements of the limbs, and seizures more strongly, raise 25–250 Hz on the motor areas.")
            .taking(RATE, ELECTRODES, CONTACTS, EFFECT, MAINS, DURATION, SEIZURES);

    /**
     * @param kind {@code tasks} or {@code sleep}
     * @param typed texts by parameter name
     */
    public static MovementScenario of(String kind, Map<String, String> typed) {
        boolean asleep = KIND.parse(kind).equals("sleep");
        List<Parameter<?>> own = (asleep ? SLEEP : TASKS).parameters();
        Settings settings = Settings.of(own, typed);
        ToIntFunction<Parameter<Integer>> ifOwn = parameter -> own.contains(parameter) ? settings.get(parameter) : 0;
        return new MovementScenario(
                asleep,
                settings.get(RATE),
                settings.get(ELECTRODES),
                settings.get(CONTACTS),
                settings.get(EFFECT),
                Integer.parseInt(settings.get(MAINS)),
                ifOwn.applyAsInt(RUNS),
                ifOwn.applyAsInt(TRIALS),
                ifOwn.applyAsInt(REST),
                ifOwn.applyAsInt(DURATION),
                ifOwn.applyAsInt(SEIZURES));
    }
}
