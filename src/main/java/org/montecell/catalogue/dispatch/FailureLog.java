package org.montecell.catalogue.dispatch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.montecell.catalogue.function.FailedCall;

/** The latest failures of each session, in bounded memory. */
final class FailureLog {
    private static final int MAX_SESSIONS = 256;
    private static final int MAX_PER_SESSION = 100;

    /** The least recently used first. */
    private final Map<String, Deque<FailedCall>> sessions = new LinkedHashMap<>(16, 0.75f, true);

    private final Deque<FailedCall> allSessions = new ArrayDeque<>();

    /** Notes a failure. A cell may call several functions, so a success clears only that function's failure there. */
    synchronized void record(Request request, String prefix, Outcome outcome) {
        Optional<String> message = message(outcome);
        if (message.isPresent() || sessions.containsKey(request.session())) {
            update(
                    sessions.computeIfAbsent(request.session(), session -> new ArrayDeque<>()),
                    request.cell(),
                    prefix,
                    message);
        }
        if (sessions.size() > MAX_SESSIONS) {
            sessions.remove(sessions.keySet().iterator().next());
        }
        update(allSessions, request.cell(), prefix, message);
    }

    /** Of a result in which cells failed alone, the first one's. */
    private static Optional<String> message(Outcome outcome) {
        if (outcome instanceof Outcome.Failure failure) {
            return Optional.of(failure.message());
        }
        List<String> reasons =
                ((Outcome.Success) outcome).result().reasons().limit(2).toList();
        return reasons.stream()
                .findFirst()
                .map(first -> reasons.size() > 1 ? first + " (other cells failed too)" : first);
    }

    private static void update(Deque<FailedCall> failures, String cell, String prefix, Optional<String> message) {
        if (!cell.isEmpty() && !failures.isEmpty()) {
            failures.removeIf(old -> old.cell().equals(cell) && old.message().startsWith(prefix));
        }
        if (message.isPresent()) {
            FailedCall failed = new FailedCall(cell, message.get());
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
        Deque<FailedCall> failures = sessions.get(session);
        return failures == null ? List.of() : List.copyOf(failures);
    }
}
