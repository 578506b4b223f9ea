package org.montecell.catalogue.dispatch;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Value;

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
        /** The messages of the rows that failed alone, each of which holds an error and then its message. */
        public List<String> failedRows() {
            return IntStream.range(0, result.rows())
                    .filter(row -> result.get(row, 0) instanceof Value.ErrorCode)
                    .mapToObj(row -> result.get(row, 1).display())
                    .toList();
        }
    }

    /** A message for the user. */
    record Failure(Cause cause, String message) implements Outcome {}
}
