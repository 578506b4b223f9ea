package org.montecell.host.http;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.dispatch.CallCounts;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.dispatch.Version;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;
import org.montecell.host.http.routing.Reply;
import org.montecell.host.http.routing.Route;

/** The routes that describe the server and its functions. */
final class InformationRoutes {
    private final Dispatcher dispatcher;

    InformationRoutes(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    List<Route> routes() {
        return List.of(
                Route.get("/health", () -> Reply.json(this::health)),
                Route.get("/xlwings/custom-functions-meta", InformationRoutes::metadata),
                Route.get("/xlwings/custom-functions-meta.json", InformationRoutes::metadata),
                Route.get("/xlwings/custom-functions-code", InformationRoutes::script),
                Route.get("/xlwings/custom-functions-code.js", InformationRoutes::script));
    }

    private void health(JsonGenerator json) throws IOException {
        CallCounts calls = dispatcher.statistics();
        json.writeStartObject();
        json.writeStringField("status", "ok");
        json.writeStringField("name", "montecell");
        json.writeStringField("version", Version.CURRENT);
        json.writeNumberField("threads", dispatcher.threads());
        json.writeNumberField("running", calls.running());
        json.writeNumberField("computed", calls.computed());
        json.writeNumberField("shared", calls.shared());
        json.writeNumberField("cached", calls.cached());
        json.writeEndObject();
    }

    /** The custom-functions metadata of Office.js. */
    private static Reply metadata() {
        return Reply.json(json -> {
            json.writeStartObject();
            json.writeBooleanField("allowCustomDataForDataTypeAny", true);
            json.writeBooleanField("allowErrorForDataTypeAny", true);
            json.writeArrayFieldStart("functions");
            for (CellFunction function : Catalogue.functions()) {
                describe(function, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private static void describe(CellFunction function, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", function.name());
        json.writeStringField("name", function.name());
        json.writeStringField("description", function.summary());
        json.writeObjectFieldStart("options");
        json.writeBooleanField("requiresAddress", true);
        json.writeBooleanField(function.cost() == CellFunction.Cost.VOLATILE ? "volatile" : "cancelable", true);
        json.writeEndObject();
        json.writeObjectFieldStart("result");
        writeAnyRange(json);
        json.writeEndObject();
        json.writeArrayFieldStart("parameters");
        for (Field<?> parameter : function.parameters()) {
            json.writeStartObject();
            json.writeStringField("name", parameter.name());
            json.writeStringField("description", parameter.description());
            writeAnyRange(json);
            if (parameter.isOptional()) {
                json.writeBooleanField("optional", true);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeAnyRange(JsonGenerator json) throws IOException {
        json.writeStringField("dimensionality", "matrix");
        json.writeStringField("type", "any");
    }

    /** The client, and then a line that associates each function with it. */
    private static Reply script() {
        return new Reply(200, "text/javascript; charset=utf-8", out -> {
            out.write(PaneFiles.read("functions.js"));
            for (CellFunction function : Catalogue.functions()) {
                String line = "CustomFunctions.associate(\"" + function.name() + "\", serverFunction(\""
                        + Words.normalise(function.name()) + "\"));\n";
                out.write(line.getBytes(StandardCharsets.UTF_8));
            }
        });
    }
}
