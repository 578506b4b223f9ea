package org.montecell.host.libreoffice;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.UUID;

/** Makes calls over HTTP, one at a time as Calc asks for them. */
final class ServerClient {
    private static final JsonFactory JSON = new JsonFactory();

    private static final Set<Integer> OUR_STATUSES = Set.of(200, 400, 500, 503);

    private record Reply(int status, String body) {}

    private final LocalServer server;
    private final String session = UUID.randomUUID().toString();
    private volatile boolean connected;

    ServerClient(LocalServer server) {
        this.server = server;
    }

    /** @throws IOException with a message for the user, if the call fails or there is no server */
    Object[][] call(String function, Object[] arguments, boolean isFrom1904) throws IOException {
        Reply reply = send(request(function, arguments, isFrom1904));
        if (reply.status() != HttpURLConnection.HTTP_OK) {
            throw new IOException(reply.body());
        }
        try (JsonParser json = JSON.createParser(reply.body())) {
            return CalcValues.readResult(json);
        }
    }

    /** Functions are pure, so a call that a dying server dropped is simply made again. */
    private Reply send(byte[] request) throws IOException {
        if (connected) {
            try {
                return post(request);
            } catch (IOException gone) {
                connected = false;
            }
        }
        server.ensureRunning();
        connected = true;
        return post(request);
    }

    private Reply post(byte[] request) throws IOException {
        HttpURLConnection http = server.connect("/xlwings/custom-functions-call");
        http.setRequestProperty("Content-Type", "application/json");
        http.setDoOutput(true);
        try (OutputStream out = http.getOutputStream()) {
            out.write(request);
        }
        int status = http.getResponseCode();
        if (!OUR_STATUSES.contains(status)) {
            http.disconnect();
            throw new IOException("The reply is not Montecell's. Run: montecell doctor");
        }
        try (InputStream body = status < 400 ? http.getInputStream() : http.getErrorStream()) {
            return new Reply(status, body == null ? "" : new String(body.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    private byte[] request(String function, Object[] arguments, boolean isFrom1904) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
        try (JsonGenerator json = JSON.createGenerator(bytes)) {
            json.writeStartObject();
            json.writeStringField("func_name", function);
            json.writeStringField("session_id", session);
            json.writeStringField("date_system", isFrom1904 ? "1904" : "1900");
            json.writeFieldName("args");
            CalcValues.write(arguments, json);
            json.writeEndObject();
        }
        return bytes.toByteArray();
    }
}
