package org.montecell.host.com.ole;

/** A failed call through COM, in either direction. The message is for the user. */
public final class ComException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ComException(String message) {
        super(message);
    }
}
