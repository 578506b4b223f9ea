package org.montecell.cli;

import java.io.IOException;
import java.net.BindException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.dispatch.Version;
import org.montecell.host.http.LocalCertificate;
import org.montecell.host.http.UdfServer;
import org.montecell.host.install.Machine;
import org.montecell.math.check.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the server until it is interrupted. */
@Command(name = "serve", description = "Serves the functions to spreadsheets on this machine.")
final class ServeCommand extends Subcommand {
    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "Default: " + UdfServer.DEFAULT_PORT + ". 0 takes any free port.")
    int port = UdfServer.DEFAULT_PORT;

    @Option(
            names = "--exit-with",
            paramLabel = "PID",
            description = "Stops when that process ends. LibreOffice starts the server this way.")
    @Nullable
    Long owner;

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Require.that(port >= 0 && port <= 65_535, "--port", port, "be from 0 to 65535");
        try (Dispatcher dispatcher = engine.newDispatcher();
                UdfServer server = UdfServer.start(port, dispatcher, certificate(), this::warnWithoutHttps)) {
            err().println("Montecell " + Version.CURRENT + " is serving at http://127.0.0.1:" + server.port()
                    + " (threads: " + dispatcher.threads() + "). Ctrl-C stops it.");
            server.httpsPort().ifPresent(https -> err().println("Excel connects to https://localhost:" + https));
            if (owner == null) {
                server.join();
            } else {
                awaitEnd(ProcessHandle.of(owner));
            }
            return Main.SUCCESS;
        } catch (BindException e) {
            err().println(
                            String.valueOf(e.getMessage()).contains("in use")
                                    ? "montecell: port " + port
                                            + " is already in use, perhaps by another Montecell. Stop that program, or choose another --port"
                                    : "montecell: cannot listen on port " + port + ": " + e.getMessage()
                                            + ". Choose another --port");
            return Main.BAD_USAGE;
        }
    }

    /** {@code onExit} may take 5 s to notice, and the port should be free sooner than that. */
    private static void awaitEnd(Optional<ProcessHandle> process) throws InterruptedException {
        while (process.filter(ProcessHandle::isAlive).isPresent()) {
            Thread.sleep(200);
        }
    }

    private Optional<LocalCertificate> certificate() {
        try {
            return LocalCertificate.load(Machine.current().folder());
        } catch (IOException e) {
            warnWithoutHttps(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private void warnWithoutHttps(String reason) {
        err().println("montecell: HTTPS is off, so Excel cannot connect: " + reason + ". Run: montecell doctor");
    }
}
