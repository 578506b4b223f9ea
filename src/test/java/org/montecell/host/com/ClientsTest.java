package org.montecell.host.com;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ClientsTest {
    private final Clients clients = new Clients();

    @Test
    void aServerThatNobodyReachesStopsAndAdmitsNobodyLater() throws InterruptedException {
        clients.awaitNone(Duration.ofMillis(1), Duration.ofDays(1));
        assertThat(clients.enter()).isFalse();
    }

    @Test
    void theServerStaysUntilItsLastClientLeaves() throws Exception {
        clients.enter();
        clients.enter();
        FutureTask<Boolean> stopped = new FutureTask<>(() -> {
            clients.awaitNone(Duration.ofDays(1), Duration.ZERO);
            return true;
        });
        Thread server = new Thread(stopped);
        server.start();
        clients.leave();
        server.join(200);
        assertThat(stopped).isNotDone();
        clients.leave();
        assertThat(stopped.get()).isTrue();
    }
}
