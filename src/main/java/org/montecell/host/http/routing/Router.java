package org.montecell.host.http.routing;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.cell.Words;
import org.montecell.math.check.InvalidInputException;

/** Guards each request, finds its route and sends the reply. No thread waits while a call is computed. */
public final class Router extends Handler.Abstract {
    private final Map<String, Route> routes;

    public Router(List<Route> routes) {
        this.routes = routes.stream().collect(Collectors.toUnmodifiableMap(Route::path, route -> route));
    }

    @Override
    public boolean handle(Request request, Response response, Callback done) {
        DisconnectWatch watch = new DisconnectWatch(
                request.getConnectionMetaData().getConnection().getEndPoint(),
                request.getComponents().getScheduler());
        LimitedBody body = new LimitedBody(Request.asInputStream(request), request.getLength());
        Exchange exchange = new Exchange(body, watch);
        CompletableFuture<Reply> reply = answer(request, response, exchange);
        BiConsumer<@Nullable Reply, @Nullable Throwable> send = (ready, thrown) -> {
            if (!watch.stop() || ready == null) {
                response.getHeaders().put(HttpHeader.CONNECTION, "close");
            }
            try {
                send(ready == null ? refusal(Objects.requireNonNull(thrown)) : ready, request, response, done);
            } finally {
                exchange.end();
            }
        };
        if (reply.isDone()) {
            var unused = reply.whenComplete(send);
            return true;
        }
        watch.start(() -> reply.cancel(false));
        request.addIdleTimeoutListener(timeout -> false); // a long simulation is not an idle client
        var unused = reply.whenCompleteAsync(send, request.getComponents().getExecutor());
        return true;
    }

    private CompletableFuture<Reply> answer(Request request, Response response, Exchange exchange) {
        Route route;
        try {
            route = route(request, response);
        } catch (HttpError e) {
            return CompletableFuture.completedFuture(e.reply());
        }
        try {
            return route.action().answer(exchange);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            exchange.end();
            exchange.body().discard(request.getHeaders().contains(HttpHeader.EXPECT));
            return CompletableFuture.completedFuture(refusal(e));
        }
    }

    private static Reply refusal(Throwable thrown) {
        if (thrown instanceof HttpError e) {
            return e.reply();
        }
        if (thrown instanceof InvalidInputException) {
            return Reply.text(400, String.valueOf(thrown.getMessage()));
        }
        if (thrown instanceof IOException e) {
            return Reply.text(400, unreadable(e));
        }
        if (thrown instanceof CancellationException) {
            return Reply.text(503, "the call was abandoned");
        }
        if (thrown instanceof OutOfMemoryError || thrown.getCause() instanceof OutOfMemoryError) {
            return Reply.text(503, "Java ran out of memory. Recalculate in a moment");
        }
        System.getLogger(Router.class.getName()).log(System.Logger.Level.ERROR, "internal error", thrown);
        return Reply.text(500, "internal error, please report it: " + thrown);
    }

    private static String unreadable(IOException thrown) {
        if (thrown instanceof StreamConstraintsException) {
            return "the body has a number, a name, a text or a nesting beyond the limit";
        }
        if (thrown instanceof JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            return "the body is not valid JSON"
                    + (at == null ? "" : ", at line " + at.getLineNr() + ", column " + at.getColumnNr());
        }
        return thrown instanceof CharConversionException
                ? "the body is not valid JSON: it is not UTF-8"
                : "the body could not be read: " + thrown.getMessage();
    }

    private Route route(Request request, Response response) {
        LocalOnly.requireLocalCaller(request.getHeaders(), request.isSecure());
        String path = Request.getPathInContext(request);
        Route route = routes.get(path);
        if (route == null) {
            throw new HttpError(404, "there is no route " + Words.quote(path));
        }
        if (!route.method().equals(request.getMethod().equals("HEAD") ? "GET" : request.getMethod())) {
            response.getHeaders().put(HttpHeader.ALLOW, route.method());
            throw new HttpError(405, path + " takes " + route.method());
        }
        if (route.method().equals("POST")) {
            LocalOnly.requireJson(request.getHeaders());
        }
        return route;
    }

    private static void send(Reply reply, Request request, Response response, Callback done) {
        response.setStatus(reply.status());
        response.getHeaders()
                .put(HttpHeader.CONTENT_TYPE, reply.contentType())
                .put(HttpHeader.CACHE_CONTROL, "no-store")
                .put("X-Content-Type-Options", "nosniff");
        try {
            // Closing says that the body is whole, so a failure must not.
            OutputStream out = Response.asBufferedOutputStream(request, response);
            reply.body().writeTo(out);
            out.close();
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            done.failed(e);
            return;
        }
        done.succeeded();
    }
}
