package org.montecell.host.libreoffice;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.TimeUnit;

/** The server that the extension was installed for: where it listens, and how to start it. */
final class LocalServer {
    private static final Duration START_LIMIT = Duration.ofSeconds(30);
    private static final int HEALTH_LIMIT_MILLISECONDS = 10_000;

    /** After a failed start, the rest of the recalculation fails at once. Otherwise each cell would wait its turn. */
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(5);

    private final int port;
    private final List<String> command = new ArrayList<>();
    private final String log;
    private Instant nextAttempt = Instant.MIN;
    private String lastFailure = "";

    /** The settings are {@code port}, {@code log}, and the words of the command as {@code command.0} and so on. */
    LocalServer(Properties settings) {
        port = Integer.parseInt(settings.getProperty("port", ""));
        log = settings.getProperty("log", "");
        while (settings.containsKey("command." + command.size())) {
            command.add(settings.getProperty("command." + command.size(), ""));
        }
    }

    static LocalServer ofExtension() throws IOException {
        Properties settings = new Properties();
        try (InputStream in = Objects.requireNonNull(LocalServer.class.getResourceAsStream("server.properties"))) {
            settings.load(in);
        }
        return new LocalServer(settings);
    }

    HttpURLConnection connect(String route) throws IOException {
        HttpURLConnection http = (HttpURLConnection)
                URI.create("http://127.0.0.1:" + port + route).toURL().openConnection(Proxy.NO_PROXY);
        http.setInstanceFollowRedirects(false);
        return http;
    }

    /** Returns once a Montecell server answers on the port. */
    synchronized void ensureRunning() throws IOException {
        if (Instant.now().isBefore(nextAttempt)) {
            throw new IOException(lastFailure);
        }
        try {
            if (!answers()) {
                start();
            }
        } catch (IOException e) {
            lastFailure = String.valueOf(e.getMessage());
            nextAttempt = Instant.now().plus(PAUSE_AFTER_FAILURE);
            throw e;
        }
    }

    /** False if nothing listens. Another program there is an error. */
    private boolean answers() throws IOException {
        String foreign = "Port " + port + " does not answer as Montecell does. Run: montecell doctor";
        HttpURLConnection http = connect("/health");
        http.setReadTimeout(HEALTH_LIMIT_MILLISECONDS);
        String health;
        try (InputStream body = http.getInputStream()) {
            health = new String(body.readNBytes(4096), StandardCharsets.UTF_8);
        } catch (ConnectException nobody) {
            return false;
        } catch (IOException e) {
            throw new IOException(foreign, e);
        }
        if (!health.contains("\"name\":\"montecell\"")) {
            throw new IOException(foreign);
        }
        return true;
    }

    private void start() throws IOException {
        if (command.isEmpty()) {
            throw new IOException("The Montecell server is not running. Start it with: montecell serve");
        }
        Process process = launch();
        Instant limit = Instant.now().plus(START_LIMIT);
        try {
            boolean ended = false;
            // It is asked once more after it ends, since it may have lost the port to another Montecell.
            while (!answers()) {
                if (ended || Instant.now().isAfter(limit)) {
                    process.destroy();
                    throw new IOException("The Montecell server did not start. See " + log);
                }
                ended = process.waitFor(50, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("The wait for the Montecell server was interrupted", e);
        }
    }

    /** The server ends with LibreOffice, so that one from before an upgrade does not linger. */
    private Process launch() throws IOException {
        List<String> words = new ArrayList<>(command);
        words.addAll(
                List.of("--exit-with", Long.toString(ProcessHandle.current().pid())));
        File logFile = new File(log);
        boolean canLog = logFile.toPath().resolveSibling(".").toFile().canWrite();
        ProcessBuilder builder = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(canLog ? ProcessBuilder.Redirect.to(logFile) : ProcessBuilder.Redirect.DISCARD);
        // LibreOffice points this at the libraries of its own Java, which may not be the server's.
        builder.environment().remove("LD_LIBRARY_PATH");
        try {
            return builder.start();
        } catch (IOException e) {
            throw new IOException(
                    "The Montecell server did not start: " + e.getMessage() + ". Run: montecell install libreoffice",
                    e);
        }
    }
}
