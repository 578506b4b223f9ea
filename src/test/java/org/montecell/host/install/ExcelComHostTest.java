package org.montecell.host.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.montecell.catalogue.dispatch.Version;
import org.montecell.host.com.ole.ComException;

/** The faults, with a stand-in for {@code reg}. {@code ComServerIT} installs for real, under Wine. */
class ExcelComHostTest {
    @TempDir
    Path home;

    private final Map<String, String> environment = new HashMap<>();
    private boolean registered;
    private boolean locked;
    private Supplier<String> trial = () -> Version.CURRENT;

    @Test
    void installationIsForThisUserAndIsUndone() throws IOException {
        Host host = host(Machine.Platform.WINDOWS);
        assertThat(host.diagnose()).singleElement().asString().contains("NOTE", "not installed");
        assertThat(faults(host.install())).isEmpty();
        assertThat(Files.readAllLines(file("register.reg"), StandardCharsets.UTF_16))
                .filteredOn(line -> line.startsWith("["))
                .isNotEmpty()
                .allMatch(key -> key.startsWith("[HKEY_CURRENT_USER\\Software\\Classes\\"));
        assertThat(host.diagnose()).extracting(Status::level).containsOnly(Status.Level.OK);
        assertThat(faults(host.uninstall())).isEmpty();
        assertThat(registered).isFalse();
        assertThat(file("")).doesNotExist();
        assertThat(faults(host.uninstall())).isEmpty();
    }

    @Test
    void doctorNamesEachFaultAndInstallCuresIt() throws IOException {
        Host host = host(Machine.Platform.WINDOWS);
        host.install();
        Files.writeString(file("MontecellFunctions.bas"), "old");
        assertThat(faults(host.diagnose())).singleElement().asString().contains("MontecellFunctions.bas", "another");
        host.install();
        registered = false;
        assertThat(faults(host.diagnose())).singleElement().asString().contains("not registered");
        host.install();
        environment.put("MONTECELL_COM_OPTS", " --time-limit  600");
        assertThat(faults(host.diagnose())).singleElement().asString().contains("arguments.txt");
        host.install();
        assertThat(Files.readAllLines(file("arguments.txt")))
                .startsWith("\"--enable-native-access=ALL-UNNAMED\"", "\"-XX:+UseSerialGC\"")
                .endsWith("\"serve-com\"", "\"--time-limit\"", "\"600\"");
        assertThat(faults(host.diagnose())).isEmpty();
        environment.put("MONTECELL_JAVA_OPTS", "-XX:+UseG1GC");
        host.install();
        assertThat(Files.readString(file("arguments.txt"))).contains("G1GC").doesNotContain("SerialGC");
    }

    @Test
    void aServerThatIsOldOrCannotStartIsAFaultWithItsReason() throws IOException {
        trial = () -> "0.0.1";
        assertThat(faults(host(Machine.Platform.WINDOWS).install()))
                .singleElement()
                .asString()
                .contains("0.0.1", "Close Excel");
        trial = () -> {
            throw new ComException("no answer");
        };
        assertThat(faults(host(Machine.Platform.WINDOWS).diagnose()))
                .singleElement()
                .asString()
                .contains("no answer", "Java said: Too small maximum heap");
    }

    @Test
    void aLockedRegistryIsAFaultWithTheWayToDoItByHand() throws IOException {
        Host host = host(Machine.Platform.WINDOWS);
        host.install();
        locked = true;
        assertThat(faults(host.install())).singleElement().asString().contains("Access is denied", "register.reg");
        assertThat(faults(host.uninstall())).singleElement().asString().contains("Delete HKEY_CURRENT_USER");
    }

    @Test
    void elsewhereThanWindowsOnlyInstallIsAFault() throws IOException {
        Host host = host(Machine.Platform.MAC);
        assertThat(faults(host.install())).singleElement().asString().contains("needs Windows");
        assertThat(host.diagnose()).isEmpty();
        assertThat(faults(host.uninstall())).isEmpty();
        assertThat(home).isEmptyDirectory();
    }

    private Host host(Machine.Platform platform) {
        return new ExcelComHost(new Machine(platform, home, environment, this::run), trial);
    }

    private Machine.Exit run(List<String> command) {
        if (!command.get(0).equals("reg")) {
            return new Machine.Exit(false, "Too small maximum heap");
        }
        if (command.get(1).equals("query")) {
            return new Machine.Exit(registered, "");
        }
        if (locked) {
            return new Machine.Exit(false, "Access is denied");
        }
        registered = command.get(1).equals("import");
        return new Machine.Exit(true, "");
    }

    private Path file(String name) {
        return home.resolve(".montecell/com").resolve(name);
    }

    private static List<Status> faults(List<Status> statuses) {
        return statuses.stream()
                .filter(status -> status.level() == Status.Level.FAULT)
                .toList();
    }
}
