package org.focalis.ictal.internal;

import org.focalis.core.io.Numbers;

/** @param number among all that are marked, from 1 */
record Seizure(int number, double onset, Section section) {
    String title() {
        return "seizure " + number + " at " + Numbers.rounded(onset, 3) + " s";
    }
}
