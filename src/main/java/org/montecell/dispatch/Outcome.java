package org.montecell.dispatch;

import org.montecell.cell.Grid;

/** How a call ended. */
public sealed interface Outcome {
    /** Why a call has no result. */
    enum Cause {
        /** The input is wrong or too much. The same call would fail again. */
        REFUSED,
        /** There is too much other work. The same call may succeed later. */
        OVERLOADED,
        /** A defect in Montecell. */
        INTERNAL
    }

    /** The function's result. */
    record Success(Grid result) implements Outcome {}

    /** A message for the user. */
    record Failure(Cause cause, String message) implements Outcome {}
}
