package org.montecell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.Formulas;
import org.montecell.harness.Archive;
import org.montecell.harness.ScratchUser;

/** Runs the unpacked archive, which is read-only, from another folder and with a Maven that only fails. */
@Timeout(300)
class ArchiveIT {
    @TempDir
    static Path folder;

    private static ScratchUser user;
    private static Path tools;
    private static Map<Path, Long> asUnpacked;

    @BeforeAll
    static void unpack() throws IOException {
        ScratchUser.requireLinux();
        user = ScratchUser.in(folder.resolve("#1 is 100% 'mine'"));
        tools = Files.createDirectories(folder.resolve("tools"));
        Files.writeString(tools.resolve("mvn"), "#!/bin/sh\nexit 1\n").toFile().setExecutable(true);
        asUnpacked = modificationTimes();
        asUnpacked.keySet().forEach(file -> file.toFile().setWritable(false, false));
    }

    /** Root may write anywhere, so the permissions alone would prove nothing. */
    @AfterAll
    static void nothingWasWrittenInIt() throws IOException {
        if (asUnpacked != null) {
            asUnpacked.keySet().forEach(file -> file.toFile().setWritable(true));
            assertThat(modificationTimes()).isEqualTo(asUnpacked);
        }
    }

    @Test
    void itRunsThroughAChainOfLinksInALinkedFolder() throws Exception {
        Path real = Files.createDirectories(user.home().resolve("dot files/bin"));
        Path bin = Files.createSymbolicLink(user.home().resolve("bin"), real);
        Files.createSymbolicLink(real.resolve("montecell"), real.relativize(launcher()));
        Path link = Files.createSymbolicLink(folder.resolve("m c"), bin.resolve("montecell"));

        Run run = Run.ofProcess(command(Jdks.CURRENT, link, "call", "PRICE", Formulas.MODEL, Formulas.ASIAN));
        assertThat(run.estimate()).isEqualTo(Formulas.call("PRICE", Formulas.MODEL, Formulas.ASIAN));
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aLauncherThatCannotWorkSaysWhy() throws Exception {
        assertRefused(command(folder.resolve("no java"), launcher()), "Java 17 or newer is needed");
        Path stray = Files.copy(launcher(), folder.resolve("stray copy"));
        assertRefused(command(Jdks.CURRENT, stray), "Unpack the whole archive");
        Path colon = Files.copy(
                launcher(), Files.createDirectory(folder.resolve("a:b")).resolve("montecell"));
        assertRefused(command(Jdks.CURRENT, colon), "the path has a colon");
        Path exclaimed = Archive.unpack(folder.resolve("new!")).resolve("montecell");
        assertRefused(command(Jdks.CURRENT, exclaimed), "whose name ends in !");
    }

    /** A program stands in for the old Java, by giving its version. {@link ArchiveContentsIT} checks that one could load the class. */
    @ParameterizedTest
    @ValueSource(strings = {"1.8", "16"})
    void aJavaThatIsTooOldIsNamed(String version) throws Exception {
        Path pretence = Files.writeString(folder.resolve("Old.java"), """
                class Old {
                    public static void main(String[] version) {
                        System.setProperty("java.specification.version", version[0]);
                        org.montecell.cli.Start.main(new String[] {"--version"});
                    }
                }
                """);
        Path jar = user.product().resolve("montecell.jar");
        assertRefused(
                command(Jdks.CURRENT, Jdks.CURRENT.resolve("bin/java"), "-cp", jar, pretence, version),
                "Java 17 or newer is needed, but " + Jdks.CURRENT + " is Java " + version.replace("1.", "") + ".");
    }

    /** The regression workbooks cover every function, model and product. */
    @Test
    void anotherJavaGivesEveryRegressionResultToTheBit() throws Exception {
        Path jdk = Jdks.requireSecond();
        Path pinned = Files.createDirectory(folder.resolve("pinned"));
        File[] books = user.product().resolve("templates/regression").toFile().listFiles();
        assertThat(books).isNotEmpty();
        for (File book : books) {
            Run baseline = Run.of("baseline", book, "-o", pinned.resolve(book.getName()), "--tolerance", 0);
            assertThat(baseline.status()).as(baseline.out() + baseline.err()).isZero();
        }
        Run validation = Run.ofProcess(command(jdk, launcher(), "validate", pinned));
        assertThat(validation.status()).as(validation.out() + validation.err()).isZero();
        assertQuiet(validation.err());
    }

    /** Between them these load every library but JNA, which needs Windows. */
    @Test
    void anotherJavaInstallsServesAndDiagnosesWithNoWarning() throws Exception {
        Path jdk = Jdks.requireSecond();
        Run install = Run.ofProcess(command(jdk, launcher(), "install", "excel", "--port", user.port()));
        assertThat(install.err()).contains("Made a certificate");
        assertQuiet(install.err());

        Path log = folder.resolve("server.log");
        Process server = command(jdk, launcher(), "serve", "--port", user.port())
                .redirectOutput(log.toFile())
                .start();
        try {
            while (!Files.readString(log).contains("serving")) {
                assertThat(server.isAlive()).as(Files.readString(log)).isTrue();
                Thread.sleep(100);
            }
            try (var page =
                    URI.create("http://127.0.0.1:" + user.port() + "/").toURL().openStream()) {
                assertThat(page).asString(StandardCharsets.UTF_8).contains("<title>Montecell");
            }
            Run doctor = Run.ofProcess(command(jdk, launcher(), "doctor", "--port", user.port()));
            assertThat(doctor.out()).contains("Java " + Jdks.version(jdk), "The server answers Excel at https");
            assertThat(doctor.err()).isEmpty();
        } finally {
            server.destroyForcibly().waitFor();
        }
        assertQuiet(Files.readString(log));
    }

    private static void assertQuiet(String messages) {
        assertThat(messages).doesNotContain("WARNING", "warning:", "SLF4J", "Log4j", "StatusLogger", "ojAlgo");
    }

    private static void assertRefused(ProcessBuilder command, String reason) throws Exception {
        Run run = Run.ofProcess(command);
        assertThat(run.err()).startsWith("montecell: ").contains(reason).hasLineCount(1);
        assertThat(run.status()).isEqualTo(2);
    }

    private static Path launcher() {
        return user.product().resolve("montecell");
    }

    private static ProcessBuilder command(Path jdk, Object... words) {
        List<String> command = Arrays.stream(words).map(Object::toString).toList();
        ProcessBuilder builder = user.command(command).directory(folder.toFile());
        builder.environment().put("JAVA_HOME", jdk.toString());
        builder.environment().merge("PATH", tools.toString(), (path, first) -> first + File.pathSeparator + path);
        return builder;
    }

    private static Map<Path, Long> modificationTimes() throws IOException {
        try (Stream<Path> files = Files.walk(user.product())) {
            return files.collect(
                    Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
        }
    }
}
