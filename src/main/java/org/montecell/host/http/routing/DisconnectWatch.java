package org.montecell.host.http.routing;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.thread.Scheduler;

/**
 * Notices a client that hangs up while its call is running. Jetty does not read from a connection between a request
 * and its response, so this tries a read a few times a second.
 */
final class DisconnectWatch {
    private static final long INTERVAL_MILLISECONDS = 200;

    private final EndPoint connection;
    private final Scheduler timer;

    private long lastPoll = System.nanoTime();
    private boolean stopped;
    private boolean swallowedInput;

    DisconnectWatch(EndPoint connection, Scheduler timer) {
        this.connection = connection;
        this.timer = timer;
    }

    /** For a thread that is busy with the request itself. It reads no more often than the timer would. */
    boolean poll() {
        long now = System.nanoTime();
        if (now - lastPoll < TimeUnit.MILLISECONDS.toNanos(INTERVAL_MILLISECONDS)) {
            return false;
        }
        lastPoll = now;
        return hasHungUp();
    }

    void start(Runnable onDisconnect) {
        timer.schedule(
                () -> {
                    if (hasHungUp()) {
                        onDisconnect.run();
                    } else if (!isStopped()) {
                        start(onDisconnect);
                    }
                },
                INTERVAL_MILLISECONDS,
                TimeUnit.MILLISECONDS);
    }

    /** Ends the watch. False if it read part of a pipelined request, so that the connection cannot be used again. */
    synchronized boolean stop() {
        stopped = true;
        return !swallowedInput;
    }

    private synchronized boolean isStopped() {
        return stopped;
    }

    private synchronized boolean hasHungUp() {
        if (stopped) {
            return false;
        }
        try {
            int read = connection.fill(BufferUtil.allocate(256));
            swallowedInput |= read > 0;

            return read < 0;
        } catch (IOException reset) {
            return true;
        }
    }
}
