package org.montecell.catalogue.dispatch;

import java.util.List;
import org.montecell.catalogue.cell.Grid;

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
    record Success(Grid result) implements Outcome {
        /** The messages of the cells that failed alone, such as a book's bad trades. */
        public List<String> failedRows() {
            return result.reasons().toList();
        }
    }

    /** A message for the user. */
    record Failure(Cause cause, String message) implements Outcome {}
}
