package org.montecell.host.com;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Counts what keeps the server alive: its clients' objects and locks. */
final class Clients {
    private long entered;
    private long present;
    private boolean stopping;

    /** False if it is too late. */
    synchronized boolean enter() {
        if (!stopping) {
            entered++;
            present++;
            notifyAll();
        }
        return !stopping;
    }

    synchronized void leave() {
        present = Math.max(0, present - 1);
        notifyAll();
    }

    /**
     * Returns once there has been no client for a while, and admits none afterwards.
     *
     * @param first how long to wait for the first client
     * @param linger how long to wait for another after the last has left
     */
    synchronized void awaitNone(Duration first, Duration linger) throws InterruptedException {
        long seen;
        do {
            while (present > 0) {
                wait();
            }
            seen = entered;
            long end = System.nanoTime() + (seen == 0 ? first : linger).toNanos();
            while (entered == seen && end - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
            }
        } while (entered != seen);
        stopping = true;
    }
}
