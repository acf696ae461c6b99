package org.focalis.montages.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Header;

/**
 * A derived channel: one recorded channel minus the mean of others.
 *
 * @param reference indices of recorded channels; none leaves the active one as it is
 */
record Derivation(Channel channel, int active, List<Integer> reference) {
    static Derivation unchanged(Header recorded, int active) {
        return new Derivation(recorded.channels().get(active), active, List.of());
    }

    /** Keeps the active channel's name. It is spoilt by a fault of any channel that it is made of. */
    static Derivation referenced(Header recorded, int active, List<Integer> reference) {
        Channel channel = recorded.channels().get(active);
        Optional<String> fault = channel.fault()
                .or(() -> reference.stream()
                        .flatMap(i -> recorded.channels().get(i).fault().stream())
                        .findFirst());
        return new Derivation(fault.map(channel::withFault).orElse(channel), active, List.copyOf(reference));
    }

    /** Belongs to both contacts, so it is resected or eloquent if either is. */
    static Derivation pair(Header recorded, String name, int active, int reference) {
        List<Contact> contacts = Stream.of(active, reference)
                .flatMap(i -> recorded.channels().get(i).contacts().stream())
                .toList();
        return new Derivation(
                referenced(recorded, active, List.of(reference))
                        .channel
                        .withName(name)
                        .withContacts(contacts),
                active,
                List.of(reference));
    }

    /** Whether all that it is made of was sampled at the same instants, in one unit. */
    boolean isPossible(Header recorded) {
        return reference.stream()
                .map(recorded.channels()::get)
                .allMatch(other -> other.timeline().equals(channel.timeline())
                        && other.unit().equals(channel.unit()));
    }
}
