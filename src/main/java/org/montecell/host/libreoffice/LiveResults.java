package org.montecell.host.libreoffice;

import com.sun.star.sheet.ResultEvent;
import com.sun.star.sheet.XResultListener;
import com.sun.star.sheet.XVolatileResult;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Calc has no volatile add-in functions, only results that announce changes. These keep {@code MC.ERRORS} current. */
final class LiveResults {
    /** Long enough for one refresh to cover the failures of a recalculation. */
    private static final long DELAY_MILLISECONDS = 200;

    private final ServerClient server;
    private final Map<String, Result> results = new ConcurrentHashMap<>();
    private final AtomicBoolean refreshDue = new AtomicBoolean();

    LiveResults(ServerClient server) {
        this.server = server;
    }

    /** Calc recalculates a cell when its result changes, and must then be given the same object. */
    XVolatileResult of(String function, Object[] arguments) {
        return results.computeIfAbsent(
                function + Arrays.deepToString(arguments), call -> new Result(function, arguments));
    }

    void refreshSoon() {
        if (!results.isEmpty() && refreshDue.compareAndSet(false, true)) {
            CompletableFuture.delayedExecutor(DELAY_MILLISECONDS, TimeUnit.MILLISECONDS)
                    .execute(() -> {
                        refreshDue.set(false);
                        results.values().forEach(Result::refresh);
                    });
        }
    }

    private final class Result implements XVolatileResult {
        private final String function;
        private final Object[] arguments;
        private final List<XResultListener> listeners = new CopyOnWriteArrayList<>();
        private volatile Object[][] shown = {};

        Result(String function, Object[] arguments) {
            this.function = function;
            this.arguments = arguments;
        }

        @Override
        public void addResultListener(XResultListener listener) {
            listeners.add(listener);
            shown = fetch();
            listener.modified(new ResultEvent(this, shown));
        }

        @Override
        public void removeResultListener(XResultListener listener) {
            listeners.remove(listener);
        }

        /** Only a change is announced, or a failing cell that reads this result would recalculate for ever. */
        void refresh() {
            Object[][] latest = listeners.isEmpty() ? shown : fetch();
            if (!Arrays.deepEquals(latest, shown)) {
                shown = latest;
                listeners.forEach(listener -> listener.modified(new ResultEvent(this, latest)));
            }
        }

        /** With no server, this is the only place where the user can be told so. */
        private Object[][] fetch() {
            try {
                return server.call(function, arguments, false);
            } catch (IOException e) {
                return new Object[][] {{String.valueOf(e.getMessage())}};
            }
        }
    }
}
