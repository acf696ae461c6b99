package org.focalis.core.recording;

import java.util.List;
import java.util.Optional;

/**
 * One signal of a recording. Make one with the short constructor and the {@code with} methods.
 *
 * @param unit {@link #MICROVOLT} for every voltage, else the source's own
 * @param contacts where it was recorded: one contact, two for a bipolar channel, none if not known
 * @param fault why its values must not be analysed, in a few lower-case words that become its status
 */
public record Channel(
        String name, String unit, Timeline timeline, ChannelKind kind, List<Contact> contacts, Optional<String> fault) {
    public static final String MICROVOLT = "µV";

    public Channel {
        contacts = List.copyOf(contacts);
    }

    public Channel(String name, String unit, Timeline timeline) {
        this(name, unit, timeline, ChannelKind.UNSPECIFIED, List.of(), Optional.empty());
    }

    /** Samples a second. */
    public double rate() {
        return timeline.rate();
    }

    public boolean isVoltage() {
        return unit.equals(MICROVOLT);
    }

    /** The electrode of its first contact. */
    public Optional<String> electrode() {
        return contacts.stream().findFirst().map(Contact::electrode);
    }

    /** Whether any of its contacts has the mark. */
    public boolean has(Contact.Mark mark) {
        return contacts.stream().anyMatch(contact -> contact.marks().contains(mark));
    }

    public Channel withName(String value) {
        return new Channel(value, unit, timeline, kind, contacts, fault);
    }

    public Channel withTimeline(Timeline value) {
        return new Channel(name, unit, value, kind, contacts, fault);
    }

    public Channel withKind(ChannelKind value) {
        return new Channel(name, unit, timeline, value, contacts, fault);
    }

    public Channel withContacts(List<Contact> value) {
        return new Channel(name, unit, timeline, kind, value, fault);
    }

    public Channel withFault(String value) {
        return new Channel(name, unit, timeline, kind, contacts, Optional.of(value));
    }
}
