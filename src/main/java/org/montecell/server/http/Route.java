package org.montecell.server.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * What the server does for one method and path.
 *
 * @param action reads the body before it returns; its reply is cancelled if the client goes away
 */
public record Route(String method, String path, Action action) {
    /** Turns a request's body into a reply, now or later. */
    public interface Action {
        CompletableFuture<Reply> answer(InputStream body) throws IOException;
    }

    public static Route get(String path, Supplier<Reply> reply) {
        return new Route("GET", path, body -> CompletableFuture.completedFuture(reply.get()));
    }

    /** A route whose body is JSON. */
    public static Route post(String path, Action action) {
        return new Route("POST", path, action);
    }
}
