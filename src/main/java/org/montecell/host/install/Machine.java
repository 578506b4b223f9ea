package org.montecell.host.install;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The computer that an installation changes. Tests give it a scratch home, and stand-ins for other platforms' programs.
 *
 * @param home the user's home folder
 */
public record Machine(Platform platform, Path home, Map<String, String> environment, Programs programs) {
    /** Long enough to answer the system's question about trusting a certificate. */
    private static final int PROGRAM_LIMIT_SECONDS = 300;

    /** The operating system. */
    public enum Platform {
        WINDOWS,
        MAC,
        LINUX
    }

    /** Runs a program to its end, with no shell. */
    public interface Programs {
        Exit run(List<String> command);
    }

    /** How a program ended. The output includes its errors, or why it could not be run. */
    public record Exit(boolean succeeded, String output) {}

    public static Machine current() {
        String system = System.getProperty("os.name", "");
        Platform platform = system.startsWith("Windows")
                ? Platform.WINDOWS
                : system.startsWith("Mac") ? Platform.MAC : Platform.LINUX;
        // Java ignores HOME, but the programs that we install into follow it.
        String home = platform == Platform.WINDOWS ? "" : System.getenv().getOrDefault("HOME", "");
        return new Machine(
                platform,
                Path.of(home.isEmpty() ? System.getProperty("user.home", "") : home),
                System.getenv(),
                Machine::execute);
    }

    /** Where Montecell keeps its certificate, manifest and log. */
    public Path folder() {
        String chosen = variable("MONTECELL_HOME");
        return (chosen.isEmpty() ? home.resolve(".montecell") : Path.of(chosen)).toAbsolutePath();
    }

    /** An environment variable; empty if it is not set. */
    String variable(String name) {
        return environment.entrySet().stream()
                .filter(entry -> platform == Platform.WINDOWS
                        ? entry.getKey().equalsIgnoreCase(name)
                        : entry.getKey().equals(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    /** The first of this name on the PATH, or else in the other folders. */
    Optional<Path> findProgram(String name, List<Path> otherFolders) {
        return Stream.concat(
                        Arrays.stream(variable("PATH").split(File.pathSeparator))
                                .map(folder -> folder.replace("\"", ""))
                                .filter(folder -> !folder.isBlank())
                                .map(folder -> Path.of(folder.strip())),
                        otherFolders.stream())
                .map(folder -> folder.resolve(name))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** The command that runs this Montecell on this Java, from any folder and with no build. */
    List<String> montecellCommand(String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home", ""), "bin", platform == Platform.WINDOWS ? "javaw" : "java")
                .toString());
        GarbageCollector.option(this::variable).ifPresent(command::add);
        Arrays.stream(variable("MONTECELL_JAVA_OPTS").split("\\s+"))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        command.add("-cp");
        command.add(Arrays.stream(System.getProperty("java.class.path", "").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().normalize().toString())
                .collect(Collectors.joining(File.pathSeparator)));
        command.add("org.montecell.cli.Main");
        command.addAll(List.of(arguments));
        return command;
    }

    private static Exit execute(List<String> command) {
        try {
            // A file, because a pipe would stay open in any process that the program leaves running.
            Path output = Files.createTempFile("montecell-", ".txt");
            try {
                Process process = new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(output.toFile())
                        .start();
                process.getOutputStream().close();
                if (!process.waitFor(PROGRAM_LIMIT_SECONDS, TimeUnit.SECONDS)) {
                    process.descendants().forEach(ProcessHandle::destroy);
                    process.destroy();
                    return new Exit(false, "it had not ended after " + PROGRAM_LIMIT_SECONDS + " s");
                }
                return new Exit(process.exitValue() == 0, decode(Files.readAllBytes(output)));
            } finally {
                var unused = output.toFile().delete();
            }
        } catch (IOException e) {
            return new Exit(false, String.valueOf(e.getMessage()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new Exit(false, "interrupted");
        }
    }

    /** Some Windows programs write UTF-16. Dropping its zero bytes keeps the ASCII that we look for. */
    private static String decode(byte[] output) {
        return new String(output, Charset.defaultCharset()).replace("\0", "").strip();
    }
}
