package org.montecell.host.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.dispatch.Request;
import org.montecell.execution.MemoryBudget;
import org.montecell.host.http.routing.Reply;

/** A client of a test's own server. */
record Wire(int port) {
    static final String CALL_ROUTE = "/xlwings/custom-functions-call";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static String body(String function, Object... arguments) {
        return body(Formulas.request(function, arguments));
    }

    static String body(Request request) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Reply.json(json -> {
                        json.writeStartObject();
                        json.writeStringField("func_name", request.function());
                        json.writeArrayFieldStart("args");
                        for (Grid argument : request.arguments()) {
                            WireValues.write(argument, "", json);
                        }
                        json.writeEndArray();
                        json.writeEndObject();
                    })
                    .body()
                    .writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    /** One call as the body for any of the three routes. */
    static String on(String route, String call) {
        return route.equals(CALL_ROUTE) ? call : "{\"calls\":[" + call + "]}";
    }

    /** The grid in the reply to one call. */
    static Grid result(String reply) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(reply)) {
            json.nextToken();
            json.nextValue();
            return WireValues.read(json, new RequestMemory(new MemoryBudget(0)));
        }
    }

    HttpResponse<String> post(String route, String body) {
        return start(route, body.getBytes(StandardCharsets.UTF_8)).join();
    }

    CompletableFuture<HttpResponse<String>> start(String route, byte[] body) {
        return HTTP.sendAsync(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + route))
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** Sends a request, and leaves the reply unread. */
    Socket open(String route, String body) throws IOException {
        byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
        Socket socket = new Socket("127.0.0.1", port);
        socket.getOutputStream()
                .write(("POST " + route
                                + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: "
                                + bytes.length + "\r\n\r\n")
                        .getBytes(StandardCharsets.UTF_8));
        socket.getOutputStream().write(bytes);
        return socket;
    }

    /** Reads no more of the reply than its start. */
    static int status(Socket socket) throws IOException {
        String line =
                new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8)).readLine();
        if (line == null) {
            throw new IOException("the server closed the connection");
        }
        return Integer.parseInt(line.substring("HTTP/1.1 ".length(), "HTTP/1.1 200".length()));
    }
}
