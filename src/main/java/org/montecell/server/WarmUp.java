package org.montecell.server;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.montecell.cell.Grid;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryBudget;
import org.montecell.functions.Catalogue;
import org.montecell.server.http.Reply;

/**
 * Loads and compiles the code of the commonest calls on a spare processor while the server starts. It goes round the
 * dispatcher, so it leaves nothing in the cache or the counts.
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

    static void run() {
        String batch =
                "{\"calls\": [" + PRICE + "," + String.join(",", Collections.nCopies(CLOSED_FORMS, CLOSED_FORM)) + "]}";
        try (RequestMemory memory =
                new RequestMemory(new MemoryBudget(Runtime.getRuntime().maxMemory()))) {
            for (CallReader.Call call :
                    CallReader.readBatch(new ByteArrayInputStream(batch.getBytes(StandardCharsets.UTF_8)), memory)) {
                Grid result = Catalogue.require(call.request().function())
                        .call(call.request().arguments(), Job.singleThreaded(), List::of);
                Reply.json(json -> WireValues.write(result, json)).body().writeTo(OutputStream.nullOutputStream());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
