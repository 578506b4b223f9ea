package org.montecell.host.http;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.dispatch.Futures;
import org.montecell.catalogue.dispatch.Outcome;
import org.montecell.host.http.routing.HttpError;
import org.montecell.host.http.routing.Reply;
import org.montecell.host.http.routing.Route;

/** The routes that calculate: one call in the xlwings protocol, or a batch of them. */
final class CallRoutes {
    /** Each stream holds one of the server's threads. */
    private static final int MAX_STREAMS = 64;

    private static final Outcome BATCH_IS_FULL = new Outcome.Failure(
            Outcome.Cause.OVERLOADED,
            "the batch's results are over the limit of 5 million cells. Send this call again");
    private static final Outcome NO_ROOM = new Outcome.Failure(
            Outcome.Cause.OVERLOADED, "other calls hold the memory that this reply needs. Recalculate in a moment");

    private final Dispatcher dispatcher;
    private final Semaphore streams = new Semaphore(MAX_STREAMS);

    /** A route's action, with the request's memory. */
    private interface Action {
        CompletableFuture<Reply> answer(InputStream body, RequestMemory memory, BooleanSupplier hasHungUp)
                throws IOException;
    }

    CallRoutes(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    List<Route> routes() {
        return List.of(
                route("/xlwings/custom-functions-call", (body, memory, hasHungUp) -> one(body, memory)),
                route("/batch", this::batch),
                route("/batch/stream", this::stream));
    }

    private Route route(String path, Action action) {
        return Route.post(path, exchange -> {
            RequestMemory memory = new RequestMemory(dispatcher.memory());
            exchange.whenEnded(memory::close);
            return action.answer(memory.metering(exchange.body()), memory, exchange::hasHungUp);
        });
    }

    private CompletableFuture<Reply> one(InputStream body, RequestMemory memory) throws IOException {
        CallReader.Call call = CallReader.readOne(body, memory);
        String dateFormat = call.dateFormat();
        return Futures.map(start(call), ended -> {
            Outcome outcome = kept(ended, memory);
            return outcome instanceof Outcome.Failure failure
                    ? Reply.text(WireValues.status(failure), failure.message())
                    : Reply.json(json -> write(outcome, dateFormat, json));
        });
    }

    CompletableFuture<Reply> batch(InputStream body, RequestMemory memory, BooleanSupplier hasHungUp)
            throws IOException {
        List<CallReader.Call> calls = CallReader.readBatch(body, memory);
        List<String> dateFormats = dateFormats(calls);
        List<CompletableFuture<Outcome>> outcomes = startAll(calls, memory, hasHungUp);
        CompletableFuture<?>[] running =
                outcomes.stream().filter(outcome -> !outcome.isDone()).toArray(CompletableFuture<?>[]::new);
        CompletableFuture<Reply> reply = CompletableFuture.allOf(running)
                .thenApply(allDone -> Reply.json(json -> {
                    json.writeStartObject();
                    json.writeArrayFieldStart("results");
                    for (int i = 0; i < outcomes.size(); i++) {
                        write(outcomes.get(i).join(), dateFormats.get(i), json);
                    }
                    json.writeEndArray();
                    json.writeEndObject();
                }));
        Futures.whenCancelled(reply, () -> outcomes.forEach(outcome -> outcome.cancel(false)));
        return reply;
    }

    private CompletableFuture<Reply> stream(InputStream body, RequestMemory memory, BooleanSupplier hasHungUp)
            throws IOException {
        List<CallReader.Call> calls = CallReader.readBatch(body, memory);
        if (!streams.tryAcquire()) {
            throw new HttpError(503, "the server has too many batches open. Recalculate in a moment");
        }
        try {
            BatchStream stream =
                    new BatchStream(startAll(calls, memory, hasHungUp), dateFormats(calls), streams::release);
            return CompletableFuture.completedFuture(new Reply(200, "application/x-ndjson", stream));
        } catch (RuntimeException | OutOfMemoryError e) {
            streams.release();
            throw e;
        }
    }

    /** Light calls are calculated here, and may add up to minutes, so it watches the client. */
    private List<CompletableFuture<Outcome>> startAll(
            List<CallReader.Call> calls, RequestMemory memory, BooleanSupplier hasHungUp) {
        AtomicLong cells = new AtomicLong();
        List<CompletableFuture<Outcome>> outcomes = new ArrayList<>(calls.size());
        for (CallReader.Call call : calls) {
            if (hasHungUp.getAsBoolean()) {
                outcomes.forEach(outcome -> outcome.cancel(false));
                throw new HttpError(503, "the batch was abandoned");
            }
            outcomes.add(Futures.map(start(call), outcome -> kept(withinBatchLimit(outcome, cells), memory)));
        }
        return outcomes;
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
            return BATCH_IS_FULL;
        }
        return outcome;
    }

    /** An outcome stays in memory for as long as its client takes to read it. */
    private static Outcome kept(Outcome outcome, RequestMemory memory) {
        if (outcome instanceof Outcome.Failure failure) {
            return memory.tryKeep(2L * failure.message().length()) ? outcome : NO_ROOM;
        }
        return memory.tryKeep(((Outcome.Success) outcome).result()) ? outcome : NO_ROOM;
    }

    private static List<String> dateFormats(List<CallReader.Call> calls) {
        return calls.stream().map(CallReader.Call::dateFormat).toList();
    }

    private static void write(Outcome outcome, String dateFormat, JsonGenerator json) throws IOException {
        json.writeStartObject();
        WireValues.writeFields(outcome, dateFormat, json);
        json.writeEndObject();
    }
}
