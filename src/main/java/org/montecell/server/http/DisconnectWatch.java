package org.montecell.server.http;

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
    private final Runnable onDisconnect;
    private boolean stopped;
    private boolean swallowedInput;

    DisconnectWatch(EndPoint connection, Scheduler timer, Runnable onDisconnect) {
        this.connection = connection;
        this.timer = timer;
        this.onDisconnect = onDisconnect;
    }

    void start() {
        timer.schedule(
                () -> {
                    if (hasHungUp()) {
                        onDisconnect.run();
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

    private synchronized boolean hasHungUp() {
        if (stopped) {
            return false;
        }
        try {
            int read = connection.fill(BufferUtil.allocate(256));
            swallowedInput |= read > 0;
            if (read >= 0) {
                start();
            }
            return read < 0;
        } catch (IOException reset) {
            return true;
        }
    }
}
