package org.montecell.host.http.routing;

/** One request, as a route sees it. */
public final class Exchange {
    private final LimitedBody body;
    private final DisconnectWatch watch;
    private Runnable onEnd = () -> {};

    Exchange(LimitedBody body, DisconnectWatch watch) {
        this.body = body;
        this.watch = watch;
    }

    public LimitedBody body() {
        return body;
    }

    /** Whether the client has gone. Ask only once the body has been read to its end. It is cheap to ask often. */
    public boolean hasHungUp() {
        return watch.poll();
    }

    /** Sets what is run once the request is refused, or its reply is sent or abandoned. It may be run twice. */
    public void whenEnded(Runnable action) {
        onEnd = action;
    }

    void end() {
        onEnd.run();
    }
}
