package org.montecell.host.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.dispatch.Request;
import org.montecell.catalogue.dispatch.Version;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;
import org.montecell.host.http.routing.HttpError;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;

/** Reads the body of a single call or of a batch, without building a JSON tree. */
final class CallReader {
    static final int MAX_CALLS = 100_000;

    /** Room for a matrix of the largest order with its weights and fixed entries. */
    private static final long MAX_CELLS = 15_000_000;

    private static final int MAX_NAME_LENGTH = 1000;
    private static final int MAX_FIELD_LENGTH = 200;

    /** A call's request, its futures and its job, without its arguments and texts. */
    private static final long BYTES_PER_CALL = 800;

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNameLength(MAX_FIELD_LENGTH)
                    .build())
            .build();

    /**
     * A call, and why it cannot be made if its arguments were malformed.
     *
     * @param dateFormat the number format for results that are dates; empty for plain serial numbers
     */
    record Call(Request request, Optional<String> refusal, String dateFormat) {
        Call(Request request, Optional<String> refusal) {
            this(request, refusal, "");
        }
    }

    private final JsonParser json;
    private final RequestMemory memory;
    private long cells;

    private CallReader(JsonParser json, RequestMemory memory) {
        this.json = json;
        this.memory = memory;
    }

    static Call readOne(InputStream body, RequestMemory memory) throws IOException {
        try (JsonParser json = JSON.createParser(body)) {
            json.nextToken();
            Call call = new CallReader(json, memory).call();
            requireEnd(json);
            memory.endBody();
            return call;
        }
    }

    /** A call with no {@code session_id} of its own takes the batch's. */
    static List<Call> readBatch(InputStream body, RequestMemory memory) throws IOException {
        try (JsonParser json = JSON.createParser(body)) {
            json.nextToken();
            List<Call> calls = new CallReader(json, memory).batch();
            requireEnd(json);
            memory.endBody();
            return calls;
        }
    }

    private List<Call> batch() throws IOException {
        expect(JsonToken.START_OBJECT, "the body must be a JSON object");
        String session = "";
        List<Call> calls = null;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            json.nextToken();
            switch (field) {
                case "session_id" -> session = text(field);
                case "calls" -> {
                    requireOnce(calls == null, field);
                    calls = calls();
                }
                default -> json.skipChildren();
            }
        }
        if (calls == null) {
            throw new InvalidInputException("calls is missing");
        }
        String shared = session;
        return calls.stream()
                .map(call -> new Call(call.request().withDefaultSession(shared), call.refusal(), call.dateFormat()))
                .toList();
    }

    private List<Call> calls() throws IOException {
        expect(JsonToken.START_ARRAY, "calls must be an array");
        List<Call> calls = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (calls.size() == MAX_CALLS) {
                throw new InvalidInputException(
                        "the batch is over the limit of " + Decimals.grouped(MAX_CALLS) + " calls");
            }
            calls.add(call());
        }
        return calls;
    }

    private Call call() throws IOException {
        expect(JsonToken.START_OBJECT, "a call must be a JSON object");
        String function = "";
        String session = "";
        String cell = "";
        String client = "";
        String version = "";
        String dateFormat = "";
        String runtime = "";
        String dateSystem = "";
        List<Grid> arguments = new ArrayList<>();
        Optional<String> refusal = Optional.empty();
        boolean hasArguments = false;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            json.nextToken();
            switch (field) {
                case "func_name" -> function = text(field);
                case "session_id" -> session = text(field);
                case "caller_address" -> cell = text(field);
                case "client" -> client = text(field);
                case "version" -> version = text(field);
                case "date_format" -> dateFormat = text(field);
                case "date_system" -> dateSystem = text(field);
                case "runtime" -> runtime = text(field);
                case "args" -> {
                    requireOnce(!hasArguments, field);
                    hasArguments = true;
                    refusal = readArguments(arguments);
                }
                default -> json.skipChildren();
            }
        }
        memory.keep(BYTES_PER_CALL);
        Request request = new Request(function, arguments, session, cell, dateSystem.equals("1904"));
        if (request.function().isEmpty()) {
            return new Call(request, Optional.of("func_name is missing"));
        }
        if (!version.isEmpty() && !version.equals(Version.CURRENT) && !client.equals("Office.js")) {
            return new Call(
                    request,
                    Optional.of("the client's version is " + Words.quote(version) + ", but the server's is "
                            + Version.CURRENT));
        }
        // Office.js takes formatted numbers from its runtime 1.4.
        return new Call(
                request,
                refusal.map(reason -> nameOf(request) + ": " + reason),
                Set.of("1.1", "1.2", "1.3").contains(runtime) ? "" : dateFormat);
    }

    private static String nameOf(Request request) {
        return Catalogue.find(request.function()).map(CellFunction::typedName).orElse(Words.quote(request.function()));
    }

    /** Reads to the end of the array whatever is wrong inside it, so that the rest of a batch is unaffected. */
    private Optional<String> readArguments(List<Grid> arguments) throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            boolean none = json.currentToken() == JsonToken.VALUE_NULL;
            json.skipChildren();
            return none ? Optional.empty() : Optional.of("args must be an array");
        }
        JsonStreamContext call = json.getParsingContext().getParent();
        try {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                Grid argument = WireValues.read(json, memory);
                memory.keep(argument.bytes());
                arguments.add(argument);
                cells += argument.cells() + 1L;
                if (cells > MAX_CELLS) {
                    throw new HttpError(400, "the request is over the limit of 15 million cells");
                }
            }
            return Optional.empty();
        } catch (InvalidInputException e) {
            while (json.getParsingContext() != call) {
                json.nextToken();
            }
            return Optional.of("argument " + (arguments.size() + 1) + ": " + e.getMessage());
        }
    }

    private String text(String field) throws IOException {
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return "";
        }
        if (json.currentToken() != JsonToken.VALUE_STRING) {
            throw new InvalidInputException(field + " must be text");
        }
        if (json.getTextLength() > MAX_NAME_LENGTH) {
            throw new InvalidInputException(field + " is over the limit of " + MAX_NAME_LENGTH + " characters");
        }
        memory.keep(2L * json.getTextLength());
        return json.getText();
    }

    private static void requireOnce(boolean first, String field) {
        if (!first) {
            throw new InvalidInputException(field + " is given twice");
        }
    }

    private void expect(JsonToken token, String rule) {
        if (json.currentToken() != token) {
            throw new InvalidInputException(rule);
        }
    }

    private static void requireEnd(JsonParser json) throws IOException {
        if (json.nextToken() != null) {
            throw new JsonParseException(json, "more follows the object");
        }
    }
}
