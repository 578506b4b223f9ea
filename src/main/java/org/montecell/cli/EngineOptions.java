package org.montecell.cli;

import java.time.Duration;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.Require;
import picocli.CommandLine.Option;

/** The options of every command that calculates. */
final class EngineOptions {
    private static final int MAX_THREADS = 1024;
    private static final double MAX_SECONDS = 1e7;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads for a calculation. Results do not depend on it. Default: every processor.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "How long one call may run. Default: " + Dispatcher.DEFAULT_TIME_LIMIT_SECONDS + ".")
    double seconds = Dispatcher.DEFAULT_TIME_LIMIT_SECONDS;

    Dispatcher newDispatcher() {
        Require.that(threads >= 1 && threads <= MAX_THREADS, "--threads", threads, "be from 1 to " + MAX_THREADS);
        Require.that(
                seconds >= 0.001 && seconds <= MAX_SECONDS,
                "--time-limit",
                seconds,
                "be from 0.001 to " + Decimals.exact(MAX_SECONDS));
        return new Dispatcher(threads, Duration.ofMillis(Math.round(1000 * seconds)));
    }
}
