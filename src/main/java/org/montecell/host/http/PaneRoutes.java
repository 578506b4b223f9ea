package org.montecell.host.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.dispatch.RunningCall;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;
import org.montecell.catalogue.function.FailedCall;
import org.montecell.catalogue.schema.BlockTypes;
import org.montecell.host.http.routing.Reply;
import org.montecell.host.http.routing.Route;
import org.montecell.math.check.InvalidInputException;

/** What the task pane shows: the reference, and the jobs and failures of every client. */
final class PaneRoutes {
    private static final int MAX_JOBS_LISTED = 50;
    private static final JsonFactory JSON = new JsonFactory();

    private final Dispatcher dispatcher;

    PaneRoutes(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    List<Route> routes() {
        return List.of(
                Route.get("/catalogue", () -> Reply.json(PaneRoutes::catalogue)),
                Route.get("/activity", () -> Reply.json(this::activity)),
                Route.post("/cancel", exchange -> cancel(exchange.body())));
    }

    private static void catalogue(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("functions");
        for (Catalogue.Subject subject : Catalogue.subjects()) {
            for (CellFunction function : subject.functions()) {
                json.writeStartObject();
                describe(function.typedName(), subject.title(), function.summary(), function.parameters(), json);
                json.writeStringField("signature", function.signature());
                json.writeStringField("details", function.details());
                json.writeStringField("example", function.exampleFormula());
                json.writeEndObject();
            }
        }
        json.writeEndArray();
        json.writeArrayFieldStart("blocks");
        for (BlockTypes.Entry entry : BlockTypes.ALL) {
            json.writeStartObject();
            describe(
                    entry.type().name(),
                    entry.kind(),
                    entry.type().summary(),
                    entry.type().keys(),
                    json);
            json.writeFieldName("template");
            WireValues.write(entry.template(), "", json);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void describe(String name, String group, String summary, List<Field<?>> fields, JsonGenerator json)
            throws IOException {
        json.writeStringField("name", name);
        json.writeStringField("group", group);
        json.writeStringField("summary", summary);
        json.writeArrayFieldStart("fields");
        for (Field<?> field : fields) {
            json.writeStartObject();
            json.writeStringField("name", field.name());
            json.writeStringField("description", field.description());
            json.writeBooleanField("optional", field.isOptional());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void activity(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("jobs");
        for (RunningCall job : dispatcher.running(MAX_JOBS_LISTED)) {
            json.writeStartObject();
            json.writeNumberField("id", job.id());
            json.writeStringField("function", job.function());
            json.writeStringField("cell", job.cell());
            json.writeNumberField("progress", job.progress());
            json.writeNumberField("seconds", job.age().toMillis() / 1000.0);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("errors");
        for (FailedCall failure : dispatcher.recentFailures()) {
            json.writeStartObject();
            json.writeStringField("cell", failure.cell());
            json.writeStringField("message", failure.message());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private CompletableFuture<Reply> cancel(InputStream body) throws IOException {
        long id;
        try (JsonParser json = JSON.createParser(body)) {
            if (json.nextToken() != JsonToken.START_OBJECT
                    || !"id".equals(json.nextFieldName())
                    || json.nextToken() != JsonToken.VALUE_NUMBER_INT) {
                throw new InvalidInputException("the body must be {\"id\": the number of a job}");
            }
            id = json.getLongValue();
        }
        boolean found = dispatcher.cancel(id);
        return CompletableFuture.completedFuture(Reply.json(json -> {
            json.writeStartObject();
            json.writeBooleanField("cancelled", found);
            json.writeEndObject();
        }));
    }
}
