package org.montecell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;
import org.montecell.harness.Archive;
import org.montecell.harness.ScratchUser;

/** Clones the project into a folder with spaces, and builds it there: on a second JDK, where there is one. */
@Timeout(600)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CloneIT {
    @TempDir
    static Path folder;

    private static Path clone;

    /** The origin is a new repository of the working tree, so that changes are tested before they are committed. */
    @BeforeAll
    static void cloneTheWorkingTree() throws Exception {
        ScratchUser.requireLinux();
        ScratchUser.require("git", "git");
        ScratchUser.require("mvn", "maven");
        Path origin = folder.resolve("origin.git");
        clone = folder.resolve("R&D tools/a clone");
        git("init", "--bare", origin);
        git("--git-dir", origin, "--work-tree", ".", "add", "--all");
        git(
                "--git-dir",
                origin,
                "--work-tree",
                ".",
                "-c",
                "user.name=test",
                "-c",
                "user.email=",
                "commit",
                "-m",
                "All");
        git("clone", "file://" + origin, clone);
    }

    @Test
    @Order(1)
    void aJavaThatIsTooOldIsNamedBeforeAnyBuild() throws Exception {
        Path old = Files.createDirectories(folder.resolve("old/bin")).getParent();
        for (String[] version : new String[][] {{"1.8.0_402", "8"}, {"11.0.22", "11"}}) {
            Files.writeString(old.resolve("bin/java"), "#!/bin/sh\necho 'openjdk version \"" + version[0] + "\"' >&2\n")
                    .toFile()
                    .setExecutable(true);
            Run run = price(old);
            assertThat(run.err()).contains("Java 17 or newer is needed", "is Java " + version[1] + ".");
            assertThat(run.status()).isEqualTo(2);
        }
        assertThat(clone.resolve("target")).doesNotExist();
    }

    @Test
    @Order(2)
    void theLauncherBuildsOnlyTheJarAndOnlyOnce() throws Exception {
        Grid expected = Formulas.call("PRICE", Formulas.MODEL, Formulas.ASIAN);
        Run first = price(Jdks.second().orElse(Jdks.CURRENT));
        assertThat(first.estimate()).isEqualTo(expected);
        assertThat(first.err()).startsWith("montecell: building").hasLineCount(1);
        assertThat(clone.resolve("target"))
                .isDirectoryNotContaining("glob:**.zip")
                .isDirectoryNotContaining("glob:**/addin");

        Run second = price(Jdks.CURRENT);
        assertThat(second.estimate()).isEqualTo(expected);
        assertThat(second.err()).isEmpty();
        assertThat(git("-C", clone, "status", "--porcelain")).isEmpty();
    }

    @Test
    @Order(3)
    void anotherJdkPassesTheTypeChecksAndMakesTheArchive() throws Exception {
        ProcessBuilder maven = command("mvn", "-B", "-ntp", "-Dmaven.test.skip", "clean", "package");
        maven.directory(clone.toFile())
                .environment()
                .put("JAVA_HOME", Jdks.requireSecond().toString());
        Run build = Run.ofProcess(maven);
        assertThat(build.status()).as(build.out() + build.err()).isZero();
        assertThat(build.err()).doesNotContain("WARNING");
        assertThat(entries(clone.resolve("target").resolve(Archive.file().getFileName())))
                .containsExactlyInAnyOrderElementsOf(entries(Archive.file()));
    }

    private static Run price(Path jdk) throws Exception {
        ProcessBuilder launcher = command(clone.resolve("montecell"), "call", "PRICE", Formulas.MODEL, Formulas.ASIAN);
        launcher.directory(folder.toFile()).environment().put("JAVA_HOME", jdk.toString());
        return Run.ofProcess(launcher);
    }

    /** With none of the user's settings, and no variable that could lead to the project's own repository. */
    private static String git(Object... arguments) throws Exception {
        ProcessBuilder git = command(arguments);
        git.command().add(0, "git");
        git.environment().keySet().retainAll(List.of("PATH"));
        Run run = Run.ofProcess(git);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }

    private static ProcessBuilder command(Object... words) {
        return new ProcessBuilder(Arrays.stream(words).map(Object::toString).toArray(String[]::new));
    }

    private static List<String> entries(Path archive) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
