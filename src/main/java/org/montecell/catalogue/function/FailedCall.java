package org.montecell.catalogue.function;

/**
 * A call that gave an error.
 *
 * @param cell the calling cell's address, or empty if the host did not say
 */
public record FailedCall(String cell, String message) {}
