package org.focalis.movement.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** What a mark's name stands for. */
sealed interface Meaning {
    /** A kind of movement. In sleep, its task is the limb. */
    record Movement(Side side, String task) implements Meaning, Comparable<Movement> {
        static final String ANY = "movement";

        /** @param words in lower case, of which one may be a side */
        static Movement of(List<String> words) {
            Side side = words.stream()
                    .map(Side::of)
                    .filter(one -> one != Side.UNKNOWN)
                    .reduce((one, other) -> one == other ? one : Side.BOTH)
                    .orElse(Side.UNKNOWN);
            String task =
                    words.stream().filter(word -> Side.of(word) == Side.UNKNOWN).collect(Collectors.joining(" "));
            return new Movement(side, task.isEmpty() ? ANY : task);
        }

        String label() {
            return side == Side.UNKNOWN ? task : side.id() + " " + task;
        }

        @Override
        public int compareTo(Movement other) {
            return Comparator.comparing(Movement::side)
                    .thenComparing(Movement::task)
                    .compare(this, other);
        }
    }

    enum Role implements Meaning {
        REST,
        /** The offset of the movement before it. */
        END,
        /** The onset of movement in a seizure. */
        SEIZURE,
        /** As if it were not there. */
        IGNORE,
        /** Not analysed, but not rest either. */
        OTHER
    }
}
