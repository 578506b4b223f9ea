package org.montecell.host.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.montecell.Formulas.ASIAN;
import static org.montecell.Formulas.MODEL;
import static org.montecell.host.http.Wire.CALL_ROUTE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.host.http.routing.Reply;

/** The server's own accounts, with a budget as for a heap of 128 MB. Every test must leave them at nothing. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OverloadTest {
    private final Dispatcher dispatcher = new Dispatcher(2, Duration.ofHours(1), 128L << 20);
    private UdfServer server;
    private Wire wire;

    @BeforeEach
    void start() throws IOException {
        server = UdfServer.start(0, dispatcher);
        wire = new Wire(server.port());
    }

    @AfterEach
    void stop() throws Exception {
        try {
            await(() -> dispatcher.memory().held() == 0);
        } finally {
            server.close();
            dispatcher.close();
        }
    }

    /** A job holds memory until its thread has left the work, so nothing held means nothing running. */
    @ParameterizedTest
    @ValueSource(strings = {CALL_ROUTE, "/batch", "/batch/stream"})
    void aSimulationStopsWhenItsClientHangsUp(String route) throws Exception {
        hangUpOn(route, Wire.on(route, Wire.body("PRICE", MODEL, ASIAN, "paths=1.5e9")), 500_000);
    }

    @Test
    void aClassicGeneratorsSkipStopsToo() throws Exception {
        hangUpOn(CALL_ROUTE, Wire.body("RAND", 100_000, 1, "mersenne_twister; skip=1e15"), 500_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/batch", "/batch/stream"})
    void minutesOfClosedFormsStopToo(String route) throws Exception {
        double[] steps = IntStream.range(0, 64).mapToDouble(i -> 10 + i).toArray();
        String table =
                Wire.body("IMPLIED_VOL", "call", Grid.ofNumbers(1, steps), 100, 100, Grid.ofNumbers(64, steps), 0);
        hangUpOn(route, Wire.on(route, String.join(",", Collections.nCopies(15_000, table))), 20_000_000);
    }

    @Test
    void slowReadersHoldMemoryAndOnlyLargeRequestsAreTurnedAway() throws Exception {
        List<Socket> readers = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            readers.add(wire.open(CALL_ROUTE, Wire.body("RAND", 2000, 1000, "seed=" + i)));
            assertThat(Wire.status(readers.get(i))).isEqualTo(200);
        }
        assertThat(dispatcher.memory().held()).isGreaterThan(4 * 16_000_000L);
        String large = Wire.body("RAND", Grid.ofNumbers(1000, new double[1_500_000]));
        HttpResponse<String> turnedAway = wire.post(CALL_ROUTE, large);
        assertThat(turnedAway.statusCode()).isEqualTo(503);
        assertThat(turnedAway.body()).contains("memory");
        assertThat(wire.post(CALL_ROUTE, Wire.body("RAND", 2)).statusCode()).isEqualTo(200);

        for (Socket reader : readers) {
            reader.close();
        }
        await(() -> dispatcher.memory().held() == 0);
        assertThat(wire.post(CALL_ROUTE, large).body()).contains("rows has 1500000 values");
    }

    @Test
    void aRequestThatCouldNeverFitIsToldTheRemedy() {
        HttpResponse<String> reply =
                wire.post(CALL_ROUTE, "{\"func_name\":\"rand\",\"args\":[[" + "\"a\",".repeat(2_000_000) + "1]]}");
        assertThat(reply.statusCode()).isEqualTo(400);
        assertThat(reply.body()).contains("more than the 80 MB of memory", "heap of 128 MB", "-Xmx");
    }

    /** LibreOffice's client reads nothing until it has sent everything. */
    @Test
    void aClientThatSendsAllOfAnOversizedBodyGetsTheRefusal() throws IOException {
        try (Socket socket = wire.open(CALL_ROUTE, " ".repeat((128 << 20) + 1))) {
            assertThat(Wire.status(socket)).isEqualTo(400);
        }
    }

    @Test
    void aResultThatIsCutShortIsNotClosedOffAsIfWhole() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Reply reply = Reply.json(json -> {
            json.writeStartArray();
            json.writeNumber(1);
            throw new OutOfMemoryError();
        });
        assertThatThrownBy(() -> reply.body().writeTo(out)).isInstanceOf(OutOfMemoryError.class);
        assertThat(out).hasToString("[1");
    }

    private void hangUpOn(String route, String body, long heldOnceStarted) throws Exception {
        Socket socket = wire.open(route, body);
        await(() -> dispatcher.memory().held() > heldOnceStarted);
        socket.close();
        await(() -> dispatcher.memory().held() == 0);
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        for (int attempt = 0; attempt < 3000 && !condition.getAsBoolean(); attempt++) {
            Thread.sleep(10);
        }
        assertThat(condition.getAsBoolean()).isTrue();
    }
}
