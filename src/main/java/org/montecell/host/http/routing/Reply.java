package org.montecell.host.http.routing;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** A response, whose body is written when it is sent. */
public record Reply(int status, String contentType, Body body) {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT) // a result that is cut short must not look whole
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    /** Writes bytes. */
    public interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes one JSON value. */
    public interface JsonBody {
        void writeTo(JsonGenerator json) throws IOException;
    }

    public static Reply text(int status, String message) {
        return new Reply(
                status, "text/plain; charset=utf-8", out -> out.write(message.getBytes(StandardCharsets.UTF_8)));
    }

    public static Reply json(JsonBody body) {
        return new Reply(200, "application/json", out -> {
            try (JsonGenerator json = JSON.createGenerator(out)) {
                body.writeTo(json);
            }
        });
    }
}
