package org.montecell.benchmark;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.host.http.UdfServer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Milliseconds for a million random cells, from the request to the last byte of the reply, over loopback HTTP. Each call
 * has a new seed, so that none comes from the cache.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 5)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
public class RandomBenchmark {
    private static final int SIDE = 1_000;

    /** A generator for RAND, or after a colon, a distribution for SAMPLE. */
    @Param({"xoshiro", "sobol", "mersenne_twister", "halton", "xoshiro:normal", "xoshiro:student_t;df=4"})
    public String source;

    private final HttpClient client = HttpClient.newHttpClient();
    private Dispatcher dispatcher;
    private UdfServer server;
    private int seed;

    @Setup
    public void start() throws IOException {
        dispatcher = Dispatcher.withDefaults();
        server = UdfServer.start(0, dispatcher);
    }

    @Benchmark
    public long millionCells() throws IOException, InterruptedException {
        String[] words = source.split(":");
        String body = "{\"func_name\":\"%s\",\"args\":[%s%d,%d,\"%s; seed=%d\"]}"
                .formatted(
                        words.length == 1 ? "rand" : "sample",
                        words.length == 1 ? "" : '"' + words[1] + "\",",
                        SIDE,
                        SIDE,
                        words[0],
                        ++seed);
        byte[] reply = client.send(
                        HttpRequest.newBuilder(URI.create(
                                        "http://127.0.0.1:" + server.port() + "/xlwings/custom-functions-call"))
                                .header("Content-Type", "application/json")
                                .POST(HttpRequest.BodyPublishers.ofString(body))
                                .build(),
                        HttpResponse.BodyHandlers.ofByteArray())
                .body();
        long cells = 1
                + IntStream.range(0, reply.length).filter(i -> reply[i] == ',').count();
        if (cells != SIDE * SIDE) {
            throw new IllegalStateException("the reply has " + cells + " cells");
        }
        return cells;
    }

    @TearDown
    public void stop() throws IOException {
        server.close();
        dispatcher.close();
    }
}
