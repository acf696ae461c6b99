package org.focalis.core.result;

/**
 * A clinician's name under a result, as it stood at that time.
 *
 * @param comment may be empty, or have several lines
 * @param time UTC, in ISO 8601
 */
public record Signature(String name, String comment, String time) {}
