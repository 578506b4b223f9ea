package org.montecell.host.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.montecell.Formulas.ASIAN;
import static org.montecell.Formulas.MODEL;
import static org.montecell.host.http.Wire.CALL_ROUTE;

import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.dispatch.Request;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.execution.Job;
import org.montecell.harness.ServerProcess;

/** A real server with a heap of 512 MB, which dies at its first out-of-memory error, even one that it would catch. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LoadIT {
    private static ServerProcess server;
    private static Wire wire;

    @BeforeAll
    static void start() throws IOException {
        server = new ServerProcess("-Xmx512m", "-XX:+ExitOnOutOfMemoryError");
        wire = new Wire(server.port());
    }

    @AfterAll
    static void stop() {
        assertThat(server.stop()).as("what the server logged").isEmpty();
    }

    @Test
    void aThousandCallsAtOnceHaveTheBitsOfOneThread() throws IOException {
        List<Request> calls = MixedLoad.calls(0, 1000, 2048);
        List<byte[]> bodies = calls.stream()
                .map(call -> Wire.body(call).getBytes(StandardCharsets.UTF_8))
                .toList();
        List<CompletableFuture<HttpResponse<String>>> replies =
                bodies.stream().map(body -> wire.start(CALL_ROUTE, body)).toList();
        List<Grid> expected = calls.stream()
                .map(call -> Catalogue.require(call.function()).call(call.arguments(), Job.singleThreaded(), List::of))
                .toList();
        for (int i = 0; i < calls.size(); i++) {
            HttpResponse<String> reply = replies.get(i).join();
            assertThat(reply.statusCode()).as(reply::body).isEqualTo(200);
            assertThat(Wire.result(reply.body())).as("%s", calls.get(i)).isEqualTo(expected.get(i));
        }
    }

    @Test
    void largeResultsWaitForMemoryAndAllSucceed() throws Exception {
        assertThat(statuses(IntStream.range(0, 20)
                        .mapToObj(i -> Wire.body("RAND", 5000, 1000, "seed=" + i))
                        .toList()))
                .containsOnly(200);
    }

    @Test
    void largeBodiesAreReadOrGet503() throws Exception {
        // Once it is read, a range is refused as the number of rows.
        String body = "{\"func_name\":\"rand\",\"args\":[[" + "1,".repeat(4_200_000) + "1]]}";
        List<Integer> statuses = new ArrayList<>();
        // An earlier test's work may not have let go of its memory yet.
        for (int attempt = 0; attempt < 5 && !statuses.contains(400); attempt++) {
            statuses.addAll(statuses(Collections.nCopies(8, body)));
        }
        assertThat(statuses).contains(400).isSubsetOf(400, 503);
    }

    @Test
    void aCheapCallIsAnsweredWhileSimulationsFillTheHeap() throws IOException {
        List<Socket> endless = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            endless.add(wire.open(
                    CALL_ROUTE,
                    Wire.body("PRICE", MODEL, "american; option=put; strike=100; expiry=1", "paths=1e8; seed=" + i)));
        }
        // These take turns with the others, which meanwhile learn their exercise rules or wait for memory.
        for (int i = 0; i < 3; i++) {
            assertThat(wire.post(CALL_ROUTE, Wire.body("PRICE", MODEL, ASIAN, "paths=262144; seed=" + i))
                            .statusCode())
                    .isEqualTo(200);
        }
        for (Socket socket : endless) {
            assertThat(socket.getInputStream().available()).isZero();
            socket.close();
        }
    }

    @Test
    void aCallThatCannotFitIsToldTheRemedy() {
        HttpResponse<String> reply = wire.post(
                CALL_ROUTE,
                Wire.body(
                        "PRICE",
                        "hjm; rate=4%; decay=0.1; vol=[" + "0.001,".repeat(19) + "0.001]",
                        "cap; strike=4%; start=1; maturity=19.75; tenor=0.25",
                        "steps_per_year=100"));
        assertThat(reply.body())
                .startsWith("MC.PRICE: the call needs more than")
                .contains("MB of memory", "-Xmx");
        assertThat(reply.statusCode()).isEqualTo(400);
    }

    /** Sends all at once, and hangs up on each once it has its status. */
    private static List<Integer> statuses(List<String> bodies) throws Exception {
        ExecutorService clients = Executors.newCachedThreadPool();
        try {
            List<Integer> statuses = new ArrayList<>();
            for (Future<Integer> status : clients.invokeAll(bodies.stream()
                    .<Callable<Integer>>map(body -> () -> {
                        try (Socket socket = wire.open(CALL_ROUTE, body)) {
                            return Wire.status(socket);
                        }
                    })
                    .toList())) {
                statuses.add(status.get());
            }
            return statuses;
        } finally {
            clients.shutdown();
        }
    }
}
