package org.montecell.host.http;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import org.montecell.catalogue.dispatch.Dispatcher;

/**
 * Loads and compiles the code of the commonest calls on a spare processor while the server starts. It has a dispatcher
 * of its own, so it leaves nothing in the cache or the counts.
 */
public final class WarmUp {
    private static final String PRICE = """
            {"func_name": "price", "args": ["black_scholes; spot=90; vol=30%; rate=2%",
             "asian; option=put; strike=95; expiry=2; fixings=24", "paths=16384"]}""";
    private static final String CLOSED_FORM = """
            {"func_name": "black_scholes", "caller_address": "A1", "args": [[["put"]], [[90]], [[95.5]], [[2]], [[0.02]], [[0.3]]]}""";

    /** Enough for Java's quick compiler to take every method on the way. */
    private static final int CLOSED_FORMS = 500;

    private WarmUp() {}

    /** Returns at once. */
    public static void start() {
        Thread thread = new Thread(WarmUp::run, "montecell-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void run() {
        try (Dispatcher own = new Dispatcher(1, Duration.ofMinutes(1))) {
            answer(own, String.join(",", Collections.nCopies(CLOSED_FORMS, CLOSED_FORM)));
            answer(own, PRICE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void answer(Dispatcher dispatcher, String calls) throws IOException {
        InputStream body = new ByteArrayInputStream(("{\"calls\": [" + calls + "]}").getBytes(StandardCharsets.UTF_8));
        try (RequestMemory memory = new RequestMemory(dispatcher.memory())) {
            new CallRoutes(dispatcher)
                    .batch(body, memory, () -> false)
                    .join()
                    .body()
                    .writeTo(OutputStream.nullOutputStream());
        }
    }
}
