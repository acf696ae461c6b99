package org.focalis.montages;

import java.nio.file.Path;
import java.util.Optional;
import org.focalis.core.recording.Header;
import org.focalis.montages.internal.Implantation;
import org.focalis.montages.internal.Label;
import org.focalis.montages.internal.LabelReader;

/** Gives channels their kind, electrode and contact. */
public final class Contacts {
    private Contacts() {}

    /** Reads the labels, then lets the recording's own tables and the implantation table correct and complete them. Names stay as they are. */
    public static Header identify(Header header, Optional<Path> implantation) {
        Header labelled = header.withChannels(LabelReader.read(header.channels()));
        return implantation.isEmpty() && header.contactTables().isEmpty()
                ? labelled
                : new Implantation(header.contactTables(), implantation).apply(labelled);
    }

    /** A label without its decoration, for comparing: {@code EEG A’01-Ref} gives {@code A'1}. */
    public static String plainName(String label) {
        return Label.plainName(label);
    }
}
