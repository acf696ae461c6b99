package org.focalis.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.focalis.core.Seeds;
import org.focalis.core.recording.Location;

/**
 * The implantation, and where things happen. Contacts are indices into the labels.
 *
 * @param zone the three deepest contacts of one electrode
 * @param spiking two contacts of another electrode, with sharp spikes and no HFOs
 */
record Anatomy(List<String> labels, int contactsEach, List<Integer> zone, List<Integer> spiking, List<Wire> wires) {
    /** A micro-wire, and the deepest contact of its electrode. */
    record Wire(String label, int number, int tip) {}
    /** A prime marks the left side. */
    private static final String LETTERS = "ABHGIJKLNQRS";

    static Anatomy draw(Scenario scenario, long seed) {
        List<String> labels = new ArrayList<>();
        List<Wire> wires = new ArrayList<>();
        for (int electrode = 0; electrode < scenario.electrodes(); electrode++) {
            String name = LETTERS.charAt(electrode / 2) + (electrode % 2 == 0 ? "" : "'");
            for (int number = 1; number <= scenario.microWires(); number++) {
                wires.add(new Wire("micro" + name + number, number, labels.size()));
            }
            for (int number = 1; number <= scenario.contacts(); number++) {
                labels.add(name + number);
            }
        }
        SplittableRandom random = Seeds.stream(seed, "anatomy", 0);
        int zoneElectrode = random.nextInt(scenario.electrodes());
        int spikingElectrode = (zoneElectrode + random.nextInt(1, scenario.electrodes())) % scenario.electrodes();
        int zone = zoneElectrode * scenario.contacts();
        int spiking = spikingElectrode * scenario.contacts() + random.nextInt(1, scenario.contacts() - 2);
        return new Anatomy(
                labels,
                scenario.contacts(),
                scenario.hfoRate() > 0 ? List.of(zone, zone + 1, zone + 2) : List.of(),
                scenario.spikeRate() > 0 ? List.of(spiking, spiking + 1) : List.of(),
                wires);
    }

    boolean isLeft(int contact) {
        return contact / contactsEach % 2 == 1;
    }

    /** Straight shafts that enter from the sides, a little from above, with 3.5 mm between contacts. */
    Location.Position position(int contact) {
        int pair = contact / contactsEach / 2;
        int depth = contact % contactsEach;
        return new Location.Position(
                (isLeft(contact) ? -1 : 1) * (18 + 3.36 * depth),
                20 - 22 * (pair % 4),
                -20 + 9 * (pair % 4) + 24 * Math.floorDiv(pair, 4) + 0.98 * depth);
    }

    boolean isOnFocalSide(int contact) {
        return !zone.isEmpty() && isLeft(contact) == isLeft(zone.getFirst());
    }

    /** The first contact of each bipolar channel. */
    IntStream pairs() {
        return IntStream.range(0, labels.size()).filter(contact -> (contact + 1) % contactsEach != 0);
    }

    String pairName(int first) {
        return labels.get(first) + "-" + labels.get(first + 1);
    }
}
