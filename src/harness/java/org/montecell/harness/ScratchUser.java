package org.montecell.harness;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/**
 * A user with a home, a LibreOffice profile and ports of their own, so that installing changes nothing real. In the
 * integration tests they have unpacked the archive. The benchmarks, which come before it is built, use the class path.
 */
public record ScratchUser(Path home, int port) {
    private static final String PROGRAMS = "my programs";

    /** How a command ended, with both its streams. */
    public record Result(int status, String output) {}

    public static ScratchUser in(Path folder) throws IOException {
        Path home = folder.resolve("a user & co");
        Files.createDirectories(home.resolve("shared/cache"));
        if (Archive.isBuilt()) {
            Archive.unpack(home.resolve(PROGRAMS));
        }
        return new ScratchUser(home, freePorts());
    }

    /** The program. Without it the test is skipped, or fails if CI is true. */
    public static Path require(String program, String debianPackage) {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
        String reason = program + " is not on the PATH. On Debian, install " + debianPackage;
        if (found.isEmpty() && Boolean.parseBoolean(System.getenv("CI"))) {
            throw new AssertionError(reason);
        }
        return found.orElseGet(() -> Assumptions.abort(reason));
    }

    /** Only on Linux do the variables of {@link #environment} keep an installation from the user's real settings. */
    public static void requireLinux() {
        Assumptions.assumeTrue(System.getProperty("os.name").equals("Linux"), "scratch homes need Linux");
    }

    /** A free port whose successor is free too. */
    public static int freePorts() throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        for (int attempt = 1; ; attempt++) {
            try (ServerSocket first = new ServerSocket(0, 1, loopback);
                    ServerSocket second = new ServerSocket(first.getLocalPort() + 1, 1, loopback)) {
                return second.getLocalPort() - 1;
            } catch (IOException taken) {
                if (attempt == 20) {
                    throw taken;
                }
            }
        }
    }

    /** The unpacked archive. */
    public Path product() {
        return home.resolve(PROGRAMS).resolve(Archive.name());
    }

    public Path montecellFolder() {
        return home.resolve(".montecell");
    }

    /** Root installs for all users, so LibreOffice's shared folder is moved too. */
    public Map<String, String> environment() {
        Map<String, String> variables = new HashMap<>(System.getenv());
        variables.keySet().removeIf(name -> name.startsWith("XDG_") || name.startsWith("MONTECELL_"));
        variables.put("HOME", home.toString());
        variables.put("JAVA_HOME", System.getProperty("java.home"));
        variables.put("UserInstallation", url("profile"));
        variables.put("UNO_SHARED_PACKAGES", url("shared"));
        variables.put("UNO_SHARED_PACKAGES_CACHE", url("shared/cache"));
        return variables;
    }

    public ProcessBuilder command(List<String> words) {
        ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().putAll(environment());
        return builder;
    }

    /** A Montecell command, for this user's port, in a process of its own. */
    public ProcessBuilder montecell(String... arguments) {
        List<String> words = new ArrayList<>(
                Archive.isBuilt()
                        ? List.of(product().resolve("montecell").toString())
                        : List.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-cp",
                                System.getProperty("java.class.path"),
                                "org.montecell.cli.Main"));
        words.addAll(List.of(arguments));
        words.addAll(List.of("--port", Integer.toString(port)));
        return command(words);
    }

    public Result run(String... arguments) throws IOException, InterruptedException {
        Process process = montecell(arguments).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Result(process.waitFor(), output);
    }

    private String url(String folder) {
        return home.resolve(folder).toUri().toString().replaceFirst("/$", "");
    }
}
