package org.montecell.host.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;
import org.montecell.host.http.routing.LimitedBody;
import org.montecell.host.http.routing.Reply;

@Timeout(120)
class UdfServerTest {
    private static final String CALL_ROUTE = "/xlwings/custom-functions-call";
    private static final String RAND = "{\"func_name\":\"rand\",\"args\":[[[1]]]}";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();
    private static Dispatcher dispatcher;
    private static UdfServer server;

    @BeforeAll
    static void start() throws IOException {
        dispatcher = new Dispatcher(2, Duration.ofSeconds(100));
        server = UdfServer.start(0, dispatcher);
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
        dispatcher.close();
    }

    @Test
    void answersACallAsOfficeJsSendsIt() throws Exception {
        HttpResponse<String> reply = post(CALL_ROUTE, """
                {"client":"Office.js","func_name":"corr_repair","args":[[[null,"É","B"],["É",1,""],["B",0.9,1]],[["spectral"]]],
                 "caller_address":"[Book1.xlsx]Sheet1!E1","session_id":"s","culture_info_name":"de-DE",
                 "date_format":"m/d/yyyy","version":"9.9","runtime":"1.4"}""");
        assertThat(reply.statusCode()).isEqualTo(200);
        assertThat(reply.body()).isEqualTo("{\"result\":[[\"\",\"É\",\"B\"],[\"É\",1,0.9],[\"B\",0.9,1]]}");
    }

    @Test
    void aDateIsFormattedWhereTheClientCanTakeThat() throws Exception {
        String call = "{\"func_name\":\"date_add\",\"args\":[\"2027-10-14\",\"1BD\"],\"date_format\":\"m/d/yyyy\",";
        assertThat(post(CALL_ROUTE, call + "\"runtime\":\"1.4\"}").body())
                .isEqualTo(
                        "{\"result\":[[{\"type\":\"FormattedNumber\",\"basicValue\":46675,\"numberFormat\":\"m/d/yyyy\"}]]}");
        assertThat(post(CALL_ROUTE, call + "\"runtime\":\"1.3\"}").body()).isEqualTo("{\"result\":[[46675]]}");
        assertThat(post(CALL_ROUTE, call + "\"date_system\":\"1904\"}").body()).contains("1904 date system");
    }

    @Test
    void readsEverySpellingOfAValue() throws Exception {
        for (String dividend : List.of("null", "[[null]]", "[[\"\"]]", "[[0]]")) {
            String reply = post(CALL_ROUTE, """
                    {"func_name":"black_scholes","caller_address":null,"args":["call",100,[100],
                     [[{"type":"FormattedNumber","basicValue":1,"numberFormat":"0"}]],[["5%"]],[[0.2]],""" + dividend + "]}").body();
            assertThat(JSON.readTree(reply).at("/result/0/0").asDouble()).isCloseTo(10.4505835722, within(1e-10));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"func_name":"rand","args":[[[0]]]}                               | MC.RAND: rows is 0
            {"func_name":"rnd","args":[]}                                     | Did you mean RAND?
            {"func_name":"rand","args":[1,[[{"type":"Error","basicValue":"#N/A"}]]]} | columns is the error #N/A
            {"func_name":"rand","args":[[[{"type":"Entity","text":"x"}]]]}    | object of type "Entity"
            {"func_name":"rand","args":[[[1,2],[3]]]}                         | must be rectangular
            {"func_name":"rand","args":[[[[1]]]]}                             | a cell must be
            {"func_name":"rand","args":[1e999]}                               | beyond the range
            {"func_name":"rand","args":{"a":1}}                               | args must be an array
            {"func_name":"rand","args":[1],"client":"VBA","version":"0.0.1"}  | version
            {"func_name":5}                                                   | func_name must be text
            {"args":[]}                                                       | func_name is missing
            {"func_name":"rand","args":[[[1                                   | not valid JSON
            {"func_name":"rand","args":[[[[1                                  | not valid JSON
            {"func_name":"rand","args":[1]} {}                                | not valid JSON
            func_name=rand                                                    | not valid JSON
            []                                                                | must be a JSON object
            ``                                                                | must be a JSON object
            """)
    void badInputIs400InPlainText(String body, String message) throws Exception {
        HttpResponse<String> reply = post(CALL_ROUTE, body);
        assertThat(reply.statusCode()).isEqualTo(400);
        assertThat(reply.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/plain");
        assertThat(reply.headers().firstValue("X-Content-Type-Options")).contains("nosniff");
        assertThat(reply.body()).contains(message);
    }

    @Test
    void aBadCallInABatchFailsAlone() throws Exception {
        JsonNode results = JSON.readTree(post("/batch", """
                {"calls":[{"func_name":"rand","args":[[[1,[2,{"a":[]}]],[3]], 5]},{"func_name":"rand","args":[0],"caller_address":"A2"},
                 {"func_name":"rand","args":[1,2,"sobol; scramble=false"]}],"session_id":"batch"}""").body()).get("results");
        assertThat(results).hasSize(3);
        assertThat(results.at("/0/error").asText()).startsWith("MC.RAND: argument 1");
        assertThat(results.at("/1/status").asInt()).isEqualTo(400);
        assertThat(results.get(2).toString()).isEqualTo("{\"result\":[[0.5,0.5]]}");
        assertThat(post(CALL_ROUTE, "{\"func_name\":\"errors\",\"session_id\":\"batch\"}")
                        .body())
                .contains("[\"A2\",\"MC.RAND: rows is 0");
    }

    @Test
    void aBatchHasLimitsOnItsCallsAndResults() throws Exception {
        assertThat(post("/batch", "{\"calls\":[" + "{},".repeat(100_000) + "{}]}")
                        .body())
                .contains("limit of 100,000 calls");
        String large = "{\"func_name\":\"rand\",\"args\":[2500001,1,\"sobol; scramble=false\"]}";
        assertThat(post("/batch", "{\"calls\":[" + large + "," + large + "]}")
                        .body()
                        .indexOf("\"status\":503"))
                .isPositive();
    }

    @Test
    void theMetadataAndScriptCoverTheCatalogue() throws Exception {
        JsonNode functions =
                JSON.readTree(get("/xlwings/custom-functions-meta.json").body()).get("functions");
        assertThat(functions.findValuesAsText("id"))
                .isEqualTo(
                        Catalogue.functions().stream().map(CellFunction::name).toList());
        assertThat(functions.at("/0/parameters").findValuesAsText("name"))
                .containsExactly("model", "product", "settings");
        assertThat(functions.at("/0/parameters").findValues("optional")).hasSize(1);
        assertThat(functions.findValues("volatile")).hasSize(1);
        assertThat(get("/xlwings/custom-functions-code").body())
                .contains(Catalogue.functions().stream()
                        .map(function -> "CustomFunctions.associate(\"" + function.name() + "\"")
                        .toList());
        assertThat(JSON.readTree(get("/health").body()).get("status").asText()).isEqualTo("ok");
        assertThat(get("/nothing").statusCode()).isEqualTo(404);
        assertThat(get(CALL_ROUTE).statusCode()).isEqualTo(405);
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:PORT, , application/json, 200",
        "'[::1]:PORT', , 'Application/JSON; charset=utf-8', 200",
        "localhost:PORT, http://localhost:PORT, application/json, 200",
        "evil.example:PORT, , application/json, 403",
        "localhost.evil.example:PORT, , application/json, 403",
        "localhost:PORT, http://evil.example, application/json, 403",
        "localhost:PORT, http://localhost:1, application/json, 403",
        "localhost:PORT, null, application/json, 403",
        "localhost:PORT, , text/plain, 415",
        "localhost:PORT, , 'text/plain; x=application/json', 415",
        "localhost:PORT, , application/x-www-form-urlencoded, 415",
        "localhost:PORT, , , 415"
    })
    void noWebPageCanDriveIt(String host, String origin, String type, int status) throws IOException {
        String headers = "Host: " + host + "\r\n" + (origin == null ? "" : "Origin: " + origin + "\r\n")
                + (type == null ? "" : "Content-Type: " + type + "\r\n");
        try (Socket socket =
                send(headers.replace("PORT", "" + server.port()) + "Content-Length: " + RAND.length(), RAND)) {
            assertThat(readAll(socket)).startsWith("HTTP/1.1 " + status).doesNotContainIgnoringCase("Access-Control");
        }
    }

    @Test
    void aDeclaredOversizedBodyIsRefusedUnread() throws IOException {
        try (Socket socket =
                send("Host: localhost\r\nContent-Type: application/json\r\nContent-Length: 134217729", "{")) {
            socket.shutdownOutput();
            assertThat(readAll(socket)).startsWith("HTTP/1.1 400").contains("limit of 128 MB");
        }
    }

    @Test
    void anUndeclaredOversizedBodyIsCutOff() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return ' ';
            }
        };
        assertThatThrownBy(
                        () -> CallReader.readOne(new LimitedBody(endless, -1), new RequestMemory(dispatcher.memory())))
                .hasMessageContaining("limit of 128 MB");
    }

    @Test
    void workStopsWhenItsClientHangsUp() throws Exception {
        String call = JSON.writeValueAsString(
                Map.of("func_name", "price", "args", List.of(Formulas.MODEL, Formulas.ASIAN, "paths=1.5e9")));
        Socket socket =
                send("Host: localhost\r\nContent-Type: application/json\r\nContent-Length: " + call.length(), call);
        awaitRunning(1);
        socket.close();
        awaitRunning(0);
    }

    @Test
    void aConnectionIsStillGoodAfterASlowCall() throws Exception {
        String slow = JSON.writeValueAsString(
                Map.of("func_name", "price", "args", List.of(Formulas.MODEL, Formulas.ASIAN, "paths=4e6")));
        assertThat(JSON.readTree(post(CALL_ROUTE, slow).body())
                        .at("/result/0/0")
                        .asDouble())
                .isCloseTo(5.83686, within(1e-3));
        assertThat(post(CALL_ROUTE, RAND).statusCode()).isEqualTo(200);
    }

    @Test
    void aStreamGivesEachResultAsItEndsAndAJobCanBeCancelled() throws Exception {
        String slow = JSON.writeValueAsString(Map.of(
                "func_name",
                "price",
                "caller_address",
                "B2",
                "args",
                List.of(Formulas.MODEL, Formulas.ASIAN, "paths=1e9")));
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + "/batch/stream"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(
                        "{\"calls\":[" + slow + ",{\"func_name\":\"rand\",\"args\":[1,1,\"sobol; scramble=false\"]}]}"))
                .build();
        Iterator<String> lines = HTTP.send(request, HttpResponse.BodyHandlers.ofLines())
                .body()
                .filter(line -> !line.isEmpty())
                .iterator();
        assertThat(lines.next()).isEqualTo("{\"index\":1,\"result\":[[0.5]]}");

        JsonNode job = JSON.readTree(get("/activity").body()).at("/jobs/0");
        assertThat(job.get("function").asText() + " " + job.get("cell").asText())
                .isEqualTo("MC.PRICE B2");
        String cancel = "{\"id\":" + job.get("id") + "}";
        assertThat(post("/cancel", cancel).body()).isEqualTo("{\"cancelled\":true}");
        assertThat(lines.next()).isEqualTo("{\"index\":0,\"error\":\"MC.PRICE: cancelled\",\"status\":400}");
        assertThat(lines.hasNext()).isFalse();
        assertThat(post("/cancel", cancel).body()).isEqualTo("{\"cancelled\":false}");
        assertThat(post("/cancel", "{\"id\":\"all\"}").statusCode()).isEqualTo(400);
    }

    @Test
    void aStreamThatHasEndedFreesItsPlace() throws Exception {
        for (int i = 0; i < 100; i++) {
            assertThat(post("/batch/stream", "{\"calls\":[]}").statusCode()).isEqualTo(200);
        }
    }

    @Test
    void anErrorInAResultIsNotSentAsText() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Grid row = new GridBuilder().row(new Value.ErrorCode("#N/A"), "#N/A").build();
        Reply.json(json -> WireValues.write(row, "", json)).body().writeTo(out);
        assertThat(out).hasToString("[[{\"type\":\"Error\",\"errorType\":\"NotAvailable\"},\"#N/A\"]]");
    }

    @Test
    void aPortInUseIsReported() {
        assertThatThrownBy(() -> UdfServer.start(server.port(), dispatcher)).isInstanceOf(BindException.class);
    }

    private static void awaitRunning(int count) throws InterruptedException {
        for (int attempt = 0; attempt < 1000 && dispatcher.statistics().running() != count; attempt++) {
            Thread.sleep(20);
        }
        assertThat(dispatcher.statistics().running()).isEqualTo(count);
    }

    /** A raw request, since the HTTP client will not set Host. */
    private static Socket send(String headers, String body) throws IOException {
        Socket socket = new Socket("127.0.0.1", server.port());
        socket.getOutputStream()
                .write(("POST " + CALL_ROUTE + " HTTP/1.1\r\nConnection: close\r\n" + headers + "\r\n\r\n" + body)
                        .getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    private static String readAll(Socket socket) throws IOException {
        return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private static HttpResponse<String> post(String path, String body) throws Exception {
        return HTTP.send(
                to(path).header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private static HttpResponse<String> get(String path) throws Exception {
        return HTTP.send(to(path).build(), HttpResponse.BodyHandlers.ofString());
    }

    private static HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path));
    }
}
