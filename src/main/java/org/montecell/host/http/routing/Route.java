package org.montecell.host.http.routing;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * What the server does for one method and path.
 *
 * @param action reads the body before it returns; its reply is cancelled if the client goes away
 */
public record Route(String method, String path, Action action) {
    /** Turns a request into a reply, now or later. */
    public interface Action {
        CompletableFuture<Reply> answer(Exchange exchange) throws IOException;
    }

    public static Route get(String path, Supplier<Reply> reply) {
        return new Route("GET", path, exchange -> CompletableFuture.completedFuture(reply.get()));
    }

    /** A route whose body is JSON. */
    public static Route post(String path, Action action) {
        return new Route("POST", path, action);
    }
}
