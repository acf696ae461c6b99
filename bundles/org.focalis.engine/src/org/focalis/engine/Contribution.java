package org.focalis.engine;

/** An extension that loaded, with the bundle that it came from. */
public record Contribution<T>(String id, String bundle, String version, T instance) {}
