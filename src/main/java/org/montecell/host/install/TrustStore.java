package org.montecell.host.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.montecell.host.http.LocalCertificate;

/** The user's own store of trusted certificates. No system-wide store is touched, so no administrator is needed. */
final class TrustStore {
    private static final String NICKNAME = "Montecell localhost";

    private final Machine machine;
    private final String file;

    TrustStore(Machine machine) {
        this.machine = machine;
        file = LocalCertificate.certificateFile(machine.folder()).toString();
    }

    /** Whether it trusts the installed certificate. */
    boolean trusts() throws IOException {
        return switch (machine.platform()) {
            case WINDOWS -> succeeds("certutil", "-user", "-store", "Root", thumbprint());
            case MAC -> succeeds("security", "verify-cert", "-c", file, "-p", "ssl", "-s", "localhost", "-L");
            case LINUX ->
                listed().output()
                        .replaceAll("\\s", "")
                        .contains(Files.readString(Path.of(file)).replaceAll("\\s", ""));
        };
    }

    Status add() throws IOException {
        if (trusts()) {
            return Status.ok("The certificate is trusted by " + owner());
        }
        List<String> command = switch (machine.platform()) {
            case WINDOWS -> List.of("certutil", "-user", "-addstore", "Root", file);
            case MAC -> List.of("security", "add-trusted-cert", "-r", "trustRoot", "-p", "ssl", "-k", keychain(), file);
            case LINUX -> {
                Files.createDirectories(nssFolder());
                yield List.of("certutil", "-d", nssDatabase(), "-A", "-t", "P,,", "-n", NICKNAME, "-i", file);
            }
        };
        Machine.Exit exit = machine.programs().run(command);
        return exit.succeeded()
                ? Status.ok("The certificate is now trusted by " + owner())
                : Status.fault(
                        "The certificate is not trusted yet: " + exit.output(),
                        (machine.platform() == Machine.Platform.LINUX
                                        ? "Install certutil (on Debian, libnss3-tools). "
                                        : "")
                                + "Run: " + shown(command));
    }

    /** Withdraws the trust in the installed certificate, if there is any. */
    Status remove() {
        List<String> command = switch (machine.platform()) {
            case WINDOWS -> List.of("certutil", "-user", "-delstore", "Root", thumbprint());
            case MAC -> List.of("security", "delete-certificate", "-t", "-Z", thumbprint(), keychain());
            case LINUX -> List.of("certutil", "-d", nssDatabase(), "-D", "-n", NICKNAME);
        };
        if (!holdsOurs()) {
            return Status.ok("No certificate of ours is trusted by " + owner());
        }
        Machine.Exit exit = machine.programs().run(command);
        return exit.succeeded()
                ? Status.ok("The certificate is no longer trusted by " + owner())
                : Status.fault("The certificate is still trusted: " + exit.output(), "Run: " + shown(command));
    }

    /** Unlike {@link #trusts}, this is true of an expired certificate too. */
    private boolean holdsOurs() {
        String thumbprint = thumbprint();
        return switch (machine.platform()) {
            case WINDOWS -> !thumbprint.isEmpty() && succeeds("certutil", "-user", "-store", "Root", thumbprint);
            case MAC ->
                !thumbprint.isEmpty()
                        && machine.programs()
                                .run(List.of("security", "find-certificate", "-a", "-Z", "-c", "localhost", keychain()))
                                .output()
                                .contains(thumbprint);
            case LINUX -> listed().succeeded();
        };
    }

    private String owner() {
        return switch (machine.platform()) {
            case WINDOWS -> "your Windows account";
            case MAC -> "your login keychain";
            case LINUX -> "Chrome, Chromium and Edge";
        };
    }

    private Machine.Exit listed() {
        return machine.programs().run(List.of("certutil", "-d", nssDatabase(), "-L", "-a", "-n", NICKNAME));
    }

    private boolean succeeds(String... command) {
        return machine.programs().run(List.of(command)).succeeded();
    }

    private String thumbprint() {
        return LocalCertificate.thumbprint(machine.folder()).orElse("");
    }

    private String keychain() {
        return machine.home().resolve("Library/Keychains/login.keychain-db").toString();
    }

    /** Recent Chromium makes its database in the second place, but prefers the first if that exists. */
    private Path nssFolder() {
        Path traditional = machine.home().resolve(".pki/nssdb");
        Path recent = machine.home().resolve(".local/share/pki/nssdb");
        return !Files.isDirectory(traditional) && Files.isDirectory(recent) ? recent : traditional;
    }

    private String nssDatabase() {
        return "sql:" + nssFolder();
    }

    /** The command as the user would type it, with each word safe from the shell. */
    private String shown(List<String> command) {
        return command.stream()
                .map(word -> word.matches("[\\w./:,-]+")
                        ? word
                        : machine.platform() == Machine.Platform.WINDOWS
                                ? '"' + word + '"'
                                : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
