package org.montecell.server.http;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.montecell.cell.Words;
import org.montecell.numerics.InvalidInputException;

/** Guards each request, finds its route and sends the reply. No thread waits while a call is computed. */
public final class Router extends Handler.Abstract {
    private final Map<String, Route> routes;

    public Router(List<Route> routes) {
        this.routes = routes.stream().collect(Collectors.toUnmodifiableMap(Route::path, route -> route));
    }

    @Override
    public boolean handle(Request request, Response response, Callback done) {
        CompletableFuture<Reply> reply = answer(request, response);
        if (reply.isDone()) {
            send(reply.join(), request, response, done);
            return true;
        }
        DisconnectWatch watch = new DisconnectWatch(
                request.getConnectionMetaData().getConnection().getEndPoint(),
                request.getComponents().getScheduler(),
                () -> reply.cancel(false));
        watch.start();
        request.addIdleTimeoutListener(timeout -> false); // a long simulation is not an idle client
        var unused = reply.whenCompleteAsync(
                (ready, cancelled) -> {
                    if (!watch.stop() || cancelled != null) {
                        response.getHeaders().put(HttpHeader.CONNECTION, "close");
                    }
                    send(
                            cancelled == null ? ready : Reply.text(503, "the call was abandoned"),
                            request,
                            response,
                            done);
                },
                request.getComponents().getExecutor());
        return true;
    }

    private CompletableFuture<Reply> answer(Request request, Response response) {
        Reply refusal;
        try {
            return route(request, response)
                    .action()
                    .answer(new LimitedBody(Request.asInputStream(request), request.getLength()));
        } catch (HttpError e) {
            refusal = e.reply();
        } catch (InvalidInputException e) {
            refusal = Reply.text(400, String.valueOf(e.getMessage()));
        } catch (StreamConstraintsException e) {
            refusal = Reply.text(400, "the body has a number, a text or a nesting beyond the limit");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            refusal = Reply.text(
                    400,
                    "the body is not valid JSON"
                            + (at == null ? "" : ", at line " + at.getLineNr() + ", column " + at.getColumnNr()));
        } catch (CharConversionException e) {
            refusal = Reply.text(400, "the body is not valid JSON: it is not UTF-8");
        } catch (IOException e) {
            refusal = Reply.text(400, "the body could not be read: " + e.getMessage());
        } catch (OutOfMemoryError e) {
            refusal = Reply.text(503, "there is not enough memory for this request now");
        }
        return CompletableFuture.completedFuture(refusal);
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
        try (OutputStream out = Response.asBufferedOutputStream(request, response)) {
            reply.body().writeTo(out);
        } catch (IOException | RuntimeException e) {
            done.failed(e);
            return;
        }
        done.succeeded();
    }
}
