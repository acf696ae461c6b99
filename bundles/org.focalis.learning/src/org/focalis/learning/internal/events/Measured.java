package org.focalis.learning.internal.events;

/** An event with its features. */
public record Measured(Event event, Origin origin, double[] features) {}
