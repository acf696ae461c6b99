package org.focalis.learning.internal.training;

import java.util.Locale;

/** What a validation holds out, from the mildest to the strictest. */
enum Scheme {
    EVENTS("With 20 % of the events held out"),
    CHANNELS("With whole channels held out"),
    PATIENTS("With each patient left out");

    private final String title;

    Scheme(String title) {
        this.title = title;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String title() {
        return title;
    }
}
