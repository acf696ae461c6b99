package org.focalis.montages.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Location;

/** Finds the rows of grids from their contacts' coordinates. */
final class Grids {
    /** A step this many times the usual one returns to the start of the next row; two columns give √2. */
    private static final double ROW_JUMP = 1.9;

    private Grids() {}

    /** Coordinates win over a stated dimension, which does not say along which side the numbers run. */
    static List<Channel> withRowsFromPositions(List<Channel> channels) {
        Map<String, OptionalInt> lengths = channels.stream()
                .flatMap(channel -> channel.contacts().stream())
                .collect(Collectors.groupingBy(
                        Contact::electrode, Collectors.collectingAndThen(Collectors.toList(), Grids::rowLength)));
        return channels.stream()
                .map(channel -> channel.withContacts(channel.contacts().stream()
                        .map(c -> new Contact(
                                c.electrode(),
                                c.number(),
                                lengths.getOrDefault(c.electrode(), c.rowLength()),
                                c.location(),
                                c.marks()))
                        .toList()))
                .toList();
    }

    private static OptionalInt rowLength(List<Contact> contacts) {
        OptionalInt stated = contacts.stream()
                .flatMapToInt(contact -> contact.rowLength().stream())
                .min();
        Map<Integer, Location.Position> positions = new TreeMap<>();
        contacts.forEach(contact ->
                contact.location().position().ifPresent(position -> positions.put(contact.number(), position)));
        Map<Integer, Double> steps = new TreeMap<>();
        int fromOne = positions.containsKey(0) ? 1 : 0;
        positions.forEach((number, position) -> Optional.ofNullable(positions.get(number + 1))
                .ifPresent(next -> steps.put(number + fromOne, position.distanceTo(next))));
        if (steps.size() < 3 || stated.equals(OptionalInt.of(Integer.MAX_VALUE))) {
            return stated;
        }
        double usual = steps.values().stream()
                .sorted()
                .skip(steps.size() / 2)
                .findFirst()
                .orElseThrow();
        int length = steps.entrySet().stream()
                .filter(step -> step.getValue() > ROW_JUMP * usual)
                .map(step -> BigInteger.valueOf(step.getKey()))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
        // A shaft with spaced clusters of contacts jumps too, but does not come back beside its first row.
        if (length >= 2
                && positions.entrySet().stream()
                        .anyMatch(entry -> Optional.ofNullable(positions.get(entry.getKey() + length))
                                .filter(below -> below.distanceTo(entry.getValue()) < ROW_JUMP * usual)
                                .isPresent())) {
            return OptionalInt.of(length);
        }
        boolean oneRow = length == 0
                && stated.isEmpty()
                && steps.size()
                        == contacts.stream().map(Contact::number).distinct().count() - 1;
        return oneRow ? OptionalInt.of(Integer.MAX_VALUE) : stated;
    }
}
