package org.montecell.math.check;

import java.util.function.Supplier;

/** The input breaks a rule or a limit. The message is for the user: it names the input, its value and the rule. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InvalidInputException(String message) {
        super(message);
    }

    /** Runs {@code work}, and puts {@code context} in front of the message of any refusal. */
    public static <T> T within(String context, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(context + ": " + e.getMessage());
        }
    }
}
