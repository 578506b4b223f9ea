package org.montecell.host.install;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.montecell.Formulas;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.harness.ScratchUser;
import org.montecell.host.http.LocalCertificate;
import org.montecell.host.http.UdfServer;

/** The programs of Windows and macOS are played here by {@link #run}. Linux's are real in {@code ExcelAddInIT}. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it reads POSIX permissions")
class ExcelHostTest {
    @TempDir
    Path home;

    private final Set<String> trusted = new HashSet<>();
    private final Map<String, String> registry = new HashMap<>();
    private boolean userAgrees = true;
    private Path folder;
    private int port;

    @BeforeEach
    void choosePlaces() throws IOException {
        folder = home.resolve(".montecell");
        port = ScratchUser.freePorts();
    }

    @Test
    void theCertificateIsForLoopbackOnlyAndCanSignNothing() throws Exception {
        host(Machine.Platform.WINDOWS).install();
        X509Certificate certificate =
                LocalCertificate.load(folder).orElseThrow().certificate();
        assertThat(certificate.getSubjectAlternativeNames().stream()
                        .map(name -> name.get(1).toString()))
                .containsExactly("localhost", "127.0.0.1", "0:0:0:0:0:0:0:1");
        assertThat(certificate.getBasicConstraints()).as("no authority").isEqualTo(-1);
        assertThat(certificate.getKeyUsage()[5]).as("keyCertSign").isFalse();
        assertThat(certificate.getExtendedKeyUsage()).containsExactly("1.3.6.1.5.5.7.3.1");
        assertThat(Duration.between(
                        certificate.getNotBefore().toInstant(),
                        certificate.getNotAfter().toInstant()))
                .isLessThan(Duration.ofDays(825));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(LocalCertificate.keyFile(folder))))
                .isEqualTo("rw-------");
    }

    @Test
    void onWindowsItTrustsAndRegistersOnceAndUndoesBoth() throws IOException {
        Host host = host(Machine.Platform.WINDOWS);
        assertThat(faults(host.install())).isEmpty();
        String first = thumbprint();
        assertThat(faults(host.install())).isEmpty();
        assertThat(trusted).containsExactly(first);
        assertThat(registry)
                .isEqualTo(Map.of(
                        Catalogue.ADD_IN_ID, folder.resolve("manifest.xml").toString()));
        assertThat(folder.resolve("manifest.xml"))
                .content()
                .contains("https://localhost:" + (port + 1) + "/taskpane.html");
        assertThat(faults(host.diagnose())).isEmpty();
        for (int i = 0; i < 2; i++) {
            assertThat(faults(host.uninstall())).isEmpty();
        }
        assertThat(trusted).isEmpty();
        assertThat(registry).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void onAMacItCopiesTheManifestAndLeavesOtherAddInsAlone() throws IOException {
        Path wef = Files.createDirectories(home.resolve("Library/Containers/com.microsoft.Excel/Data/Documents/wef"));
        Path other = Files.createFile(wef.resolve("manifest.xml"));
        Host host = host(Machine.Platform.MAC);
        assertThat(faults(host.install())).isEmpty();
        assertThat(wef.resolve("montecell.xml")).hasSameTextualContentAs(folder.resolve("manifest.xml"));
        assertThat(trusted).containsExactly(thumbprint());
        assertThat(faults(host.diagnose())).isEmpty();
        assertThat(faults(host.uninstall())).isEmpty();
        assertThat(trusted).isEmpty();
        assertThat(wef.toFile().listFiles()).containsExactly(other.toFile());
    }

    @Test
    void aRefusedStepIsAFaultWithTheCommandToType() throws IOException {
        userAgrees = false;
        assertThat(host(Machine.Platform.MAC).install())
                .filteredOn(status -> status.level() == Status.Level.FAULT)
                .singleElement()
                .extracting(Status::advice)
                .asString()
                .startsWith("Run: security add-trusted-cert -r trustRoot -p ssl")
                .contains("localhost.crt");
    }

    @ParameterizedTest
    @CsvSource({
        "expired, last day",
        "open key, open to other users",
        "damaged key, damaged",
        "another key, damaged",
        "untrusted, not trusted",
        "old manifest, manifest is missing"
    })
    void doctorNamesEachFaultAndInstallCuresIt(String harm, String fault) throws IOException {
        Files.createDirectories(home.resolve("Library/Containers/com.microsoft.Excel"));
        Host host = host(Machine.Platform.MAC);
        host.install();
        Path key = LocalCertificate.keyFile(folder);
        switch (harm) {
            case "expired" -> {
                Certificates.create(Instant.now().minus(Duration.ofDays(900))).save(folder);
                trusted.clear();
                trusted.add(thumbprint());
            }
            case "open key" -> Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("rw-r--r--"));
            case "damaged key" -> Files.writeString(key, "?");
            case "another key" ->
                new LocalCertificate(
                                LocalCertificate.load(folder).orElseThrow().certificate(),
                                Certificates.create(Instant.now()).key())
                        .save(folder);
            case "untrusted" -> trusted.clear();
            default -> Files.writeString(folder.resolve("manifest.xml"), "old");
        }
        assertThat(faults(host.diagnose()))
                .singleElement()
                .asString()
                .contains(fault, "montecell install excel --port " + port);
        assertThat(faults(host.install())).isEmpty();
        assertThat(faults(host.diagnose())).isEmpty();
        assertThat(trusted).as("no earlier certificate stays trusted").containsExactly(thumbprint());
    }

    @Test
    void doctorTellsWhatIsOnEachPort() throws IOException {
        Host host = host(Machine.Platform.WINDOWS);
        host.install();
        assertThat(Doctor.checkServer(port).toString())
                .contains("is not running")
                .doesNotContain("FAULT");
        try (UdfServer server = UdfServer.start(port, Formulas.DISPATCHER)) {
            assertThat(Doctor.checkServer(port).toString()).contains("is serving at http://127.0.0.1:" + server.port());
            assertThat(faults(host.diagnose())).singleElement().asString().contains("without HTTPS");
        }
        try (UdfServer server = serve(Certificates.create(Instant.now()), new ArrayList<>())) {
            assertThat(faults(host.diagnose()))
                    .singleElement()
                    .asString()
                    .contains(server.httpsPort().orElseThrow() + " is held", "older certificate");
        }
        try (UdfServer server = serve(LocalCertificate.load(folder).orElseThrow(), new ArrayList<>())) {
            assertThat(host.diagnose().toString())
                    .contains("answers Excel at https://localhost:" + (server.port() + 1));
        }
        HttpServer other = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        other.start();
        try {
            assertThat(faults(Doctor.checkServer(port)))
                    .singleElement()
                    .asString()
                    .contains("another program", "--port");
        } finally {
            other.stop(0);
        }
    }

    @Test
    void aTakenHttpsPortLeavesHttpServed() throws IOException {
        List<String> warnings = new ArrayList<>();
        try (ServerSocket taken = new ServerSocket(port + 1, 1, InetAddress.getLoopbackAddress());
                UdfServer server = serve(Certificates.create(Instant.now()), warnings)) {
            assertThat(server.httpsPort()).isEmpty();
            assertThat(warnings).singleElement().asString().contains("port " + taken.getLocalPort());
            assertThat(Doctor.checkServer(port).toString()).contains("is serving");
        }
    }

    @Test
    void aMissingLibreOfficeFailsOnlyItsInstallation() throws IOException {
        Host calc = new LibreOfficeHost(new Machine(Machine.Platform.LINUX, home, Map.of(), this::run), port);
        assertThat(faults(calc.install())).singleElement().asString().contains("LibreOffice was not found");
        assertThat(faults(calc.diagnose())).isEmpty();
    }

    private UdfServer serve(LocalCertificate certificate, List<String> warnings) throws IOException {
        return UdfServer.start(port, Formulas.DISPATCHER, Optional.of(certificate), warnings::add);
    }

    private Host host(Machine.Platform platform) {
        return new ExcelHost(new Machine(platform, home, Map.of(), this::run), port);
    }

    private String thumbprint() {
        return LocalCertificate.thumbprint(folder).orElseThrow();
    }

    private static List<String> faults(List<Status> statuses) {
        return statuses.stream()
                .filter(status -> status.level() == Status.Level.FAULT)
                .map(status -> status.message() + ". " + status.advice())
                .toList();
    }

    private Machine.Exit run(List<String> command) {
        String action = command.get(command.get(0).equals("certutil") ? 2 : 1);
        boolean succeeded = switch (action) {
            case "-addstore", "add-trusted-cert" -> userAgrees && trusted.add(thumbprint());
            case "-store" -> trusted.contains(command.get(4));
            case "verify-cert" -> trusted.contains(thumbprint());
            case "-delstore", "delete-certificate" -> trusted.remove(command.get(4));
            case "find-certificate" -> true;
            case "add" -> {
                registry.put(command.get(4), command.get(command.indexOf("/d") + 1));
                yield true;
            }
            case "query" -> registry.containsKey(command.get(4));
            case "delete" -> registry.remove(command.get(4)) != null;
            default -> throw new AssertionError("unexpected " + command);
        };
        return new Machine.Exit(succeeded, trusted.toString());
    }
}
