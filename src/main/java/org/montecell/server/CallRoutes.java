package org.montecell.server;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.montecell.cell.Grid;
import org.montecell.dispatch.Dispatcher;
import org.montecell.dispatch.Futures;
import org.montecell.dispatch.Outcome;

/** The routes that calculate: one call in the xlwings protocol, or a batch of them. */
final class CallRoutes {
    private final Dispatcher dispatcher;

    CallRoutes(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    List<Route> routes() {
        return List.of(Route.post("/xlwings/custom-functions-call", this::one), Route.post("/batch", this::batch));
    }

    private CompletableFuture<Reply> one(InputStream body) throws IOException {
        return Futures.map(
                start(CallReader.readOne(body)),
                outcome -> outcome instanceof Outcome.Failure failure
                        ? Reply.text(status(failure), failure.message())
                        : Reply.json(json -> write(outcome, json)));
    }

    private CompletableFuture<Reply> batch(InputStream body) throws IOException {
        AtomicLong cells = new AtomicLong();
        List<CompletableFuture<Outcome>> outcomes = CallReader.readBatch(body).stream()
                .map(call -> Futures.map(start(call), outcome -> withinBatchLimit(outcome, cells)))
                .toList();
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
        if (outcome instanceof Outcome.Success success) {
            json.writeFieldName("result");
            WireValues.write(success.result(), json);
        } else if (outcome instanceof Outcome.Failure failure) {
            json.writeStringField("error", failure.message());
            json.writeNumberField("status", status(failure));
        }
        json.writeEndObject();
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
