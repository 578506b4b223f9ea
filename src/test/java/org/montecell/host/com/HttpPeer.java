package org.montecell.host.com;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Value;
import org.montecell.host.http.UdfServer;

/** The HTTP server on this machine's own Java, which gives the answers that COM must match. */
final class HttpPeer implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Map<String, String> ERRORS = Map.of("Value", "#VALUE!", "NotAvailable", "#N/A");

    private final UdfServer server = UdfServer.start(0, Formulas.DISPATCHER);
    private final HttpClient client = HttpClient.newHttpClient();

    HttpPeer() throws IOException {}

    Grid result(String function, Grid... arguments) throws Exception {
        GridBuilder grid = new GridBuilder();
        String body = body(function, arguments);
        assertThat(body).startsWith("{");
        for (JsonNode row : JSON.readTree(body).get("result")) {
            for (JsonNode cell : row) {
                grid.add(value(cell));
            }
            grid.endRow();
        }
        return grid.build();
    }

    /** JSON, or the message of a refusal. */
    String body(String function, Grid... arguments) throws Exception {
        String call = JSON.writeValueAsString(Map.of(
                "func_name",
                function,
                "args",
                Arrays.stream(arguments).map(HttpPeer::rows).toList()));
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + server.port() + "/xlwings/custom-functions-call"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(call))
                .build();
        return client.send(request, HttpResponse.BodyHandlers.ofString()).body();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private static Value value(JsonNode cell) {
        if (cell.isObject()) {
            return new Value.ErrorCode(ERRORS.get(cell.get("errorType").asText()));
        }
        if (cell.isBoolean()) {
            return new Value.Logical(cell.asBoolean());
        }
        return cell.isNumber() ? new Value.Numeric(cell.asDouble()) : Value.text(cell.asText());
    }

    private static Object rows(Grid grid) {
        return grid.cells() == 0
                ? null
                : IntStream.range(0, grid.rows())
                        .mapToObj(row -> IntStream.range(0, grid.columns())
                                .mapToObj(column -> cell(grid.get(row, column)))
                                .toList())
                        .toList();
    }

    private static Object cell(Value value) {
        if (value instanceof Value.Numeric numeric) {
            return numeric.number();
        }
        if (value instanceof Value.Logical logical) {
            return logical.truth();
        }
        return value instanceof Value.ErrorCode error
                ? Map.of("type", "Error", "basicValue", error.code())
                : value.display();
    }
}
