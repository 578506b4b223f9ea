package org.montecell.host.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.montecell.Garbler;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.dispatch.Request;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;

/** Each function's example, with its JSON damaged, gets a result or a plain refusal from every route. */
class MalformedJsonTest {
    private static final List<String> ROUTES = List.of(Wire.CALL_ROUTE, "/batch", "/batch/stream");
    private static final String CHARACTERS = "[[]]{}:,,\"\\e-.0nt\u0000é";
    private static final ObjectMapper JSON = new ObjectMapper();

    private static Dispatcher dispatcher;
    private static UdfServer server;

    @BeforeContainer
    static void start() throws IOException {
        dispatcher = new Dispatcher(2, Duration.ofMillis(20));
        server = UdfServer.start(0, dispatcher);
    }

    @AfterContainer
    static void stop() throws IOException {
        server.close();
        dispatcher.close();
    }

    @Property(tries = 9, seed = "1", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void noBodyGetsA500(@ForAll long seed) throws IOException {
        Garbler garbler = new Garbler(seed);
        int turn = Math.floorMod(seed, ROUTES.size());
        for (CellFunction function : Catalogue.functions()) {
            String route = ROUTES.get(turn++ % ROUTES.size());
            String body = garbler.garbled(
                    Wire.on(route, Wire.body(Request.of(function.name(), function.example()))), CHARACTERS);
            HttpResponse<String> reply = new Wire(server.port()).post(route, body);
            assertThat(reply.statusCode()).as("%s gave %s", body, reply.body()).isIn(200, 400);
            assertThat(reply.body()).as(body).doesNotContain("Exception", "<html");
            if (reply.statusCode() == 400) {
                assertThat(reply.body()).as(body).isNotBlank();
            } else {
                for (JsonNode line : JSON.readerFor(JsonNode.class)
                        .<JsonNode>readValues(reply.body())
                        .readAll()) {
                    assertThat(line.findValues("status")).as(body).allMatch(status -> status.asInt() == 400);
                }
            }
        }
    }

    @Example
    void argumentsGivenTwiceAreNotJoined() {
        assertThat(new Wire(server.port())
                        .post(Wire.CALL_ROUTE, "{\"func_name\":\"rand\",\"args\":[1],\"args\":[2]}")
                        .body())
                .isEqualTo("args is given twice");
    }

    @Example
    void aMessageDoesNotRepeatAnErrorCodeOfAnyLength() {
        String cell = "{\"type\":\"Error\",\"basicValue\":\"" + "#".repeat(100_000) + "\"}";
        assertThat(new Wire(server.port())
                        .post(Wire.CALL_ROUTE, "{\"func_name\":\"rand\",\"args\":[" + cell + "]}")
                        .body())
                .isEqualTo("MC.RAND: rows is the error #VALUE!");
    }
}
