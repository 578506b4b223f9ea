package org.montecell.dispatch;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.montecell.functions.FailedCall;

/** The latest failures of each session, in bounded memory. */
final class FailureLog {
    private static final int MAX_SESSIONS = 256;
    private static final int MAX_PER_SESSION = 100;

    private final Cache<String, Deque<FailedCall>> sessions = Caffeine.newBuilder()
            .maximumSize(MAX_SESSIONS)
            .executor(Runnable::run)
            .build();

    /** Notes a failure. A cell may call several functions, so a success clears only that function's failure there. */
    synchronized void record(Request request, String prefix, Outcome outcome) {
        Deque<FailedCall> failures = sessions.getIfPresent(request.session());
        if (failures != null && !request.cell().isEmpty()) {
            failures.removeIf(
                    old -> old.cell().equals(request.cell()) && old.message().startsWith(prefix));
        }
        if (outcome instanceof Outcome.Failure failure) {
            FailedCall failed = new FailedCall(request.cell(), failure.message());
            failures = sessions.get(request.session(), session -> new ArrayDeque<>());
            failures.remove(failed);
            failures.addFirst(failed);
            if (failures.size() > MAX_PER_SESSION) {
                failures.removeLast();
            }
        }
    }

    /** Newest first. */
    synchronized List<FailedCall> of(String session) {
        Deque<FailedCall> failures = sessions.getIfPresent(session);
        return failures == null ? List.of() : List.copyOf(failures);
    }
}
