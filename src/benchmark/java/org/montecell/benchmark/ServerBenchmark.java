package org.montecell.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.montecell.harness.ServerProcess;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * What a client waits for from a server that has just been launched. Every shot has a new server process, so the
 * warm-up shot warms only the client and the file cache. Answers are checked after the clock stops.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 5)
@Fork(1)
public class ServerBenchmark {
    private static final int CELLS = 10_000;
    private static final int WARM_BATCHES = 5;

    private static final byte[] ASIAN = """
            {"func_name": "price", "args": [[["black_scholes; spot=100; vol=20%; rate=5%"]],
             [["asian; option=call; strike=100; expiry=1; fixings=64"]]]}""".getBytes(StandardCharsets.UTF_8);

    /** Black-Scholes calls as the Excel add-in sends them, with strikes from 0.01 to 100. */
    private static final byte[] BATCH = IntStream.rangeClosed(1, CELLS)
            .mapToObj(row -> "{\"func_name\":\"black_scholes\",\"caller_address\":\"[Book1.xlsx]Sheet1!A" + row
                    + "\",\"args\":[[[\"call\"]],[[100]],[[" + row / 100.0 + "]],[[1]],[[0.05]],[[0.2]]]}")
            .collect(Collectors.joining(",", "{\"session_id\":\"benchmark\",\"calls\":[", "]}"))
            .getBytes(StandardCharsets.UTF_8);

    /** No server yet. */
    @State(Scope.Thread)
    public static class Shot {
        private ServerProcess server;
        private byte[] answer;
        private Predicate<JsonNode> isRight;

        final void launch() throws IOException {
            server = new ServerProcess();
            ask("/health", null, reply -> reply.path("status").asText().equals("ok"));
        }

        final void batch() throws IOException {
            // The last strike is 100, which has a textbook price.
            ask(
                    "/batch",
                    BATCH,
                    reply -> reply.findValues("result").size() == CELLS
                            && Math.abs(reply.at("/results/" + (CELLS - 1) + "/result/0/0")
                                                    .asDouble()
                                            - 10.4505835722)
                                    < 1e-9);
        }

        final void ask(String path, byte[] body, Predicate<JsonNode> check) throws IOException {
            HttpURLConnection http = (HttpURLConnection) URI.create("http://127.0.0.1:" + server.port() + path)
                    .toURL()
                    .openConnection();
            if (body != null) {
                http.setRequestProperty("Content-Type", "application/json");
                http.setDoOutput(true);
                try (OutputStream out = http.getOutputStream()) {
                    out.write(body);
                }
            }
            try (InputStream in = http.getInputStream()) {
                answer = in.readAllBytes();
            }
            isRight = check;
        }

        @TearDown(Level.Iteration)
        public void checkAndStop() throws IOException {
            String output = server.stop();
            if (!output.isEmpty() || !isRight.test(new ObjectMapper().readTree(answer))) {
                throw new IllegalStateException("wrong answer: " + new String(answer, StandardCharsets.UTF_8) + output);
            }
        }
    }

    /** A server that has this moment given its first answer, to {@code /health}. */
    @State(Scope.Thread)
    public static class Cold extends Shot {
        @Setup(Level.Iteration)
        public void start() throws IOException {
            launch();
        }
    }

    /** A server that has answered the batch a few times. Closed forms are never cached. */
    @State(Scope.Thread)
    public static class Warm extends Shot {
        @Setup(Level.Iteration)
        public void start() throws IOException {
            launch();
            for (int i = 0; i < WARM_BATCHES; i++) {
                batch();
            }
        }
    }

    /** From starting Java to the answer to {@code /health}. */
    @Benchmark
    public void launch(Shot shot) throws IOException {
        shot.launch();
    }

    /** The README's Asian, with default settings. The reference is an independent simulation in SciPy, ± 0.00001. */
    @Benchmark
    public void firstPrice(Cold shot) throws IOException {
        shot.ask(
                "/xlwings/custom-functions-call",
                ASIAN,
                reply -> Math.abs(reply.at("/result/0/0").asDouble() - 5.83686)
                        < 4 * reply.at("/result/0/1").asDouble() + 4e-5);
    }

    @Benchmark
    public void batchCold(Cold shot) throws IOException {
        shot.batch();
    }

    @Benchmark
    public void batchWarm(Warm shot) throws IOException {
        shot.batch();
    }
}
