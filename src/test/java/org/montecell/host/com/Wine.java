package org.montecell.host.com;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Assumptions;
import org.montecell.harness.Archive;
import org.montecell.harness.ScratchUser;

/** A scratch Windows under Wine, with a real Windows Java and the unpacked archive. */
final class Wine implements AutoCloseable {
    /** Every path that Montecell meets has a space and an ampersand, and its own folder a letter beyond ASCII too. */
    static final String PRODUCT = "C:\\R&D tools\\montecell";

    static final String JAVA_HOME = "C:\\R&D tools\\java 17";
    static final String COM_FOLDER = "C:\\Zo\u00eb & co\\com";

    /** A heap that is resident from the start, so that any growth is native. The rest makes Java start sooner. */
    private static final String JAVA_OPTIONS =
            "-Xms256m -Xmx256m -XX:+AlwaysPreTouch -XX:+UseSerialGC -XX:TieredStopAtLevel=1";

    private static final String COMPILER = "x86_64-w64-mingw32-gcc";

    private final Path folder;
    private final Path prefix;
    private final List<String> wine;

    Wine(Path folder) throws Exception {
        this.folder = folder;
        prefix = Files.createDirectory(folder.resolve("prefix"));
        // Linux may start a process's heap at random on a page that Windows has at a fixed address, and Debian's Wine
        // has no preloader to keep that free. Some containers forbid turning the randomness off.
        wine = run(linux("sh", "-c", "setarch -R true")).status() == 0
                ? List.of("setarch", "-R", "wine")
                : List.of("wine");
        try {
            succeed(windows("wineboot", "--init"));
            // The services of the first boot are left half started. The next stays up, to spare each command a boot.
            close();
            succeed(linux("wineserver", "--persistent"));
            Files.move(Archive.unpack(path(PRODUCT).getParent()), path(PRODUCT));
            PathUtils.copyDirectory(Path.of("target/windows-java"), path(JAVA_HOME));
        } catch (Exception | AssertionError e) {
            close();
            throw e;
        }
    }

    static void require() {
        ScratchUser.requireLinux();
        ScratchUser.require("wine", "wine and wine64");
        ScratchUser.require(COMPILER, "gcc-mingw-w64-x86-64-win32");
        if (!Files.exists(Path.of("target/windows-java/bin/java.exe"))) {
            String reason = "the Windows Java is not unpacked. Run mvn verify -Pwine-tests";
            assertThat(System.getenv("CI")).as(reason).isNotEqualTo("true");
            Assumptions.abort(reason);
        }
    }

    /** Where a path on drive C lies. */
    Path path(String windowsPath) {
        return prefix.resolve("drive_c").resolve(windowsPath.substring(3).replace('\\', '/'));
    }

    /** With the options that the launcher's source documents, and no warning allowed. */
    void compile(Path source, Path program) throws Exception {
        succeed(linux(
                COMPILER,
                "-O2",
                "-municode",
                "-Wall",
                "-Werror",
                "-o",
                program.toString(),
                source.toString(),
                "-lole32",
                "-loleaut32",
                "-luuid"));
    }

    ProcessBuilder windows(String... words) {
        List<String> command = new ArrayList<>(wine);
        command.addAll(List.of(words));
        ProcessBuilder builder = linux(command.toArray(String[]::new));
        Path drive = prefix.resolve("drive_c");
        return builder.directory((Files.exists(drive) ? drive : folder).toFile());
    }

    /** {@code montecell.cmd}, with arguments as they would be typed at the prompt. */
    ProcessBuilder montecell(String arguments) throws IOException {
        return montecellIn(PRODUCT, arguments);
    }

    /** A copy of {@code montecell.cmd} in a folder of its own, with the files of a built clone or with none. */
    ProcessBuilder montecellCopy(boolean inClone, String arguments) throws IOException {
        String home = "C:\\R&D tools\\" + (inClone ? "a clone" : "a stray copy");
        Path target = Files.createDirectories(path(home + "\\target"));
        Files.copy(Path.of("montecell.cmd"), target.resolveSibling("montecell.cmd"));
        if (inClone) {
            Files.copy(Path.of("pom.xml"), target.resolveSibling("pom.xml"));
            Files.copy(Path.of("target/montecell.jar"), target.resolve("montecell.jar"));
            PathUtils.copyDirectory(Path.of("target/lib"), target.resolve("lib"));
        }
        return montecellIn(home, arguments);
    }

    private ProcessBuilder montecellIn(String home, String arguments) throws IOException {
        Path script = Files.createTempFile(path("C:\\"), "typed", ".cmd");
        Files.writeString(script, "@\"" + home + "\\montecell.cmd\" " + arguments + "\r\n");
        return windows("cmd", "/c", "C:\\" + script.getFileName());
    }

    /** The output goes to a file, since a server that the command starts would hold a pipe open. */
    ScratchUser.Result run(ProcessBuilder command) throws IOException, InterruptedException {
        Path output = Files.createTempFile(folder, "output", ".txt");
        Process process = command.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        process.getOutputStream().close();
        assertThat(process.waitFor(3, TimeUnit.MINUTES))
                .as("the end of %s", command.command())
                .isTrue();
        return new ScratchUser.Result(
                process.exitValue(), new String(Files.readAllBytes(output), StandardCharsets.UTF_8).replace("\r", ""));
    }

    String succeed(ProcessBuilder command) throws IOException, InterruptedException {
        ScratchUser.Result result = run(command);
        assertThat(result.status())
                .as("%s: %s", command.command(), result.output())
                .isZero();
        return result.output();
    }

    /** Leaves the command running, once it has written these words. */
    void startUntil(ProcessBuilder command, String words) throws IOException {
        Process process = command.redirectErrorStream(true).start();
        List<String> said = new ArrayList<>();
        assertThat(process.inputReader().lines().peek(said::add).anyMatch(line -> line.contains(words)))
                .as(() -> said + ", " + process.onExit().join())
                .isTrue();
    }

    /** This Wine's Java processes that have this argument. */
    List<ProcessHandle> javas(String argument) {
        return ProcessHandle.allProcesses()
                .filter(process -> proc(process, "environ").contains("WINEPREFIX=" + prefix + "\0"))
                .filter(process -> proc(process, "comm").startsWith("java")
                        && proc(process, "cmdline").contains(argument))
                .toList();
    }

    /** Empty once the process has ended. */
    static String proc(ProcessHandle process, String file) {
        try {
            return Files.readString(Path.of("/proc/" + process.pid(), file), StandardCharsets.ISO_8859_1);
        } catch (IOException ended) {
            return "";
        }
    }

    /** Ends every process of this Wine, and no other. */
    @Override
    public void close() throws IOException, InterruptedException {
        run(linux("wineserver", "--kill"));
        run(linux("wineserver", "--wait"));
        // Links to this machine's root and ports, which Wine makes and nothing here needs.
        try (Stream<Path> devices = Files.walk(prefix.resolve("dosdevices"), 1)) {
            for (Path device : devices.filter(Files::isSymbolicLink).toList()) {
                if (!device.endsWith("c:")) {
                    Files.delete(device);
                }
            }
        }
    }

    private ProcessBuilder linux(String... words) {
        ProcessBuilder builder = new ProcessBuilder(words);
        Map<String, String> variables = builder.environment();
        variables.keySet().retainAll(List.of("PATH"));
        variables.putAll(Map.of(
                "HOME",
                folder.toString(),
                "LC_ALL",
                "C.UTF-8",
                "WINEPREFIX",
                prefix.toString(),
                "WINEARCH",
                "win64",
                "WINEDEBUG",
                "-all",
                "WINEDLLOVERRIDES",
                "mscoree=;mshtml=;winemenubuilder.exe=d",
                "JAVA_HOME",
                JAVA_HOME,
                "MONTECELL_HOME",
                COM_FOLDER.replace("\\com", ""),
                "MONTECELL_JAVA_OPTS",
                JAVA_OPTIONS));
        return builder;
    }
}
