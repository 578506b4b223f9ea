package org.montecell.functions;

/**
 * A call that gave an error.
 *
 * @param cell the calling cell's address, or empty if the host did not say
 */
public record FailedCall(String cell, String message) {}
