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
    private final Deque<FailedCall> allSessions = new ArrayDeque<>();

    /** Notes a failure. A cell may call several functions, so a success clears only that function's failure there. */
    synchronized void record(Request request, String prefix, Outcome outcome) {
        if (outcome instanceof Outcome.Failure || sessions.getIfPresent(request.session()) != null) {
            update(sessions.get(request.session(), session -> new ArrayDeque<>()), request.cell(), prefix, outcome);
        }
        update(allSessions, request.cell(), prefix, outcome);
    }

    private static void update(Deque<FailedCall> failures, String cell, String prefix, Outcome outcome) {
        if (!cell.isEmpty()) {
            failures.removeIf(old -> old.cell().equals(cell) && old.message().startsWith(prefix));
        }
        if (outcome instanceof Outcome.Failure failure) {
            FailedCall failed = new FailedCall(cell, failure.message());
            failures.remove(failed);
            failures.addFirst(failed);
            if (failures.size() > MAX_PER_SESSION) {
                failures.removeLast();
            }
        }
    }

    /** Newest first. */
    synchronized List<FailedCall> ofAllSessions() {
        return List.copyOf(allSessions);
    }

    /** Newest first. */
    synchronized List<FailedCall> of(String session) {
        Deque<FailedCall> failures = sessions.getIfPresent(session);
        return failures == null ? List.of() : List.copyOf(failures);
    }
}
