package org.montecell.harness;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.montecell.host.install.GarbageCollector;

/** {@code montecell serve} in a process of its own, from this Java and class path, with the launchers' collector and on any free port. */
public final class ServerProcess implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("serving at http://127\\.0\\.0\\.1:(\\d+)");

    private final Process process;
    private final int port;
    private final CompletableFuture<String> laterOutput;

    /** Returns once the server says where it listens. */
    public ServerProcess(String... javaOptions) throws IOException {
        String self = Long.toString(ProcessHandle.current().pid());
        List<String> options = Stream.concat(Stream.of(GarbageCollector.OPTION), Stream.of(javaOptions))
                .toList();
        ProcessBuilder builder = java(options, "org.montecell.cli.Main", "serve", "--port", "0", "--exit-with", self);
        // A folder that does not exist, so that the user's own certificate is not served.
        builder.environment()
                .put(
                        "MONTECELL_HOME",
                        Path.of(System.getProperty("java.io.tmpdir"), "montecell-" + UUID.randomUUID())
                                .toString());
        process = builder.start();
        BufferedReader output = process.inputReader(StandardCharsets.UTF_8);
        port = readPort(output);
        laterOutput = CompletableFuture.supplyAsync(() -> rest(output), reader -> new Thread(reader).start());
    }

    /** A command that runs a class of this class path, with both its streams as one. */
    public static ProcessBuilder java(List<String> javaOptions, String... classAndArguments) {
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(javaOptions);
        words.addAll(List.of("-cp", System.getProperty("java.class.path")));
        words.addAll(List.of(classAndArguments));
        return new ProcessBuilder(words).redirectErrorStream(true);
    }

    public int port() {
        return port;
    }

    /** Ends the server, and gives whatever it wrote after its address. */
    public String stop() {
        close();
        return laterOutput.join();
    }

    @Override
    public void close() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    private static int readPort(BufferedReader output) throws IOException {
        StringBuilder seen = new StringBuilder();
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            Matcher address = ADDRESS.matcher(line);
            if (address.find()) {
                return Integer.parseInt(address.group(1));
            }
            seen.append(line).append('\n');
        }
        throw new IOException("the server did not start: " + seen);
    }

    private static String rest(BufferedReader output) {
        try (output) {
            return output.lines().collect(Collectors.joining("\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
