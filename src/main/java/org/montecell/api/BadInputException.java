package org.montecell.api;

import java.util.function.Supplier;
import org.montecell.math.check.InvalidInputException;

/**
 * The input breaks a rule or a limit, the time limit included. The message names the input, its value and the rule. It
 * is for people, and its wording may change.
 */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    BadInputException(String message) {
        super(message);
    }

    /** Runs internal code, whose own exception must not reach a caller. */
    static <T> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        }
    }
}
