package org.montecell.server;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.montecell.cell.Grid;
import org.montecell.dispatch.Dispatcher;
import org.montecell.dispatch.Futures;
import org.montecell.dispatch.Outcome;
import org.montecell.server.http.HttpError;
import org.montecell.server.http.Reply;
import org.montecell.server.http.Route;

/** The routes that calculate: one call in the xlwings protocol, or a batch of them. */
final class CallRoutes {
    /** Each stream holds one of the server's 200 threads. */
    private static final int MAX_STREAMS = 64;

    private final Dispatcher dispatcher;
    private final Semaphore streams = new Semaphore(MAX_STREAMS);

    CallRoutes(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    List<Route> routes() {
        return List.of(
                Route.post("/xlwings/custom-functions-call", this::one),
                Route.post("/batch", this::batch),
                Route.post("/batch/stream", this::stream));
    }

    private CompletableFuture<Reply> one(InputStream body) throws IOException {
        return Futures.map(
                start(CallReader.readOne(body)),
                outcome -> outcome instanceof Outcome.Failure failure
                        ? Reply.text(status(failure), failure.message())
                        : Reply.json(json -> write(outcome, json)));
    }

    private CompletableFuture<Reply> batch(InputStream body) throws IOException {
        List<CompletableFuture<Outcome>> outcomes = startAll(CallReader.readBatch(body));
        CompletableFuture<Reply> reply = CompletableFuture.allOf(outcomes.toArray(CompletableFuture<?>[]::new))
                .thenApply(allDone -> Reply.json(json -> {
                    json.writeStartObject();
                    json.writeArrayFieldStart("results");
                    for (CompletableFuture<Outcome> outcome : outcomes) {
                        write(outcome.join(), json);
                    }
                    json.writeEndArray();
                    json.writeEndObject();
                }));
        Futures.whenCancelled(reply, () -> outcomes.forEach(outcome -> outcome.cancel(false)));
        return reply;
    }

    private CompletableFuture<Reply> stream(InputStream body) throws IOException {
        List<CallReader.Call> calls = CallReader.readBatch(body);
        if (!streams.tryAcquire()) {
            throw new HttpError(503, "the server has too many batches open. Recalculate in a moment");
        }
        try {
            return CompletableFuture.completedFuture(
                    new Reply(200, "application/x-ndjson", new BatchStream(startAll(calls), streams::release)));
        } catch (RuntimeException | OutOfMemoryError e) {
            streams.release();
            throw e;
        }
    }

    private List<CompletableFuture<Outcome>> startAll(List<CallReader.Call> calls) {
        AtomicLong cells = new AtomicLong();
        return calls.stream()
                .map(call -> Futures.map(start(call), outcome -> withinBatchLimit(outcome, cells)))
                .toList();
    }

    private CompletableFuture<Outcome> start(CallReader.Call call) {
        return call.refusal()
                .map(reason ->
                        CompletableFuture.<Outcome>completedFuture(new Outcome.Failure(Outcome.Cause.REFUSED, reason)))
                .orElseGet(() -> dispatcher.submit(call.request()));
    }

    /** Results wait in memory for the rest of their batch, so together they have the limit of one result. */
    private static Outcome withinBatchLimit(Outcome outcome, AtomicLong cells) {
        if (outcome instanceof Outcome.Success success
                && cells.addAndGet(success.result().cells()) > Grid.MAX_CELLS) {
            cells.addAndGet(-success.result().cells());
            return new Outcome.Failure(
                    Outcome.Cause.OVERLOADED,
                    "the batch's results are over the limit of 5 million cells. Send this call again");
        }
        return outcome;
    }

    private static void write(Outcome outcome, JsonGenerator json) throws IOException {
        json.writeStartObject();
        writeFields(outcome, json);
        json.writeEndObject();
    }

    static void writeFields(Outcome outcome, JsonGenerator json) throws IOException {
        if (outcome instanceof Outcome.Success success) {
            json.writeFieldName("result");
            WireValues.write(success.result(), json);
        } else if (outcome instanceof Outcome.Failure failure) {
            json.writeStringField("error", failure.message());
            json.writeNumberField("status", status(failure));
        }
    }

    /** Clients retry 500 and 503, so whatever would fail again is 400. */
    private static int status(Outcome.Failure failure) {
        return switch (failure.cause()) {
            case REFUSED -> 400;
            case OVERLOADED -> 503;
            case INTERNAL -> 500;
        };
    }
}
