package org.montecell.host.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.montecell.host.http.LocalCertificate;
import org.montecell.host.http.Manifest;

/** Sets up the Office.js add-in: a trusted certificate for the server, and a manifest that Excel can find. */
final class ExcelHost implements Host {
    /** A certificate with less time left than this is replaced. */
    private static final Duration RENEWAL = Duration.ofDays(30);

    private final Machine machine;
    private final int port;
    private final Path folder;
    private final Path manifest;
    private final TrustStore trust;
    private final Sideload sideload;

    ExcelHost(Machine machine, int port) {
        this.machine = machine;
        this.port = port;
        folder = machine.folder();
        manifest = folder.resolve("manifest.xml");
        trust = new TrustStore(machine);
        sideload = new Sideload(machine, manifest);
    }

    @Override
    public String name() {
        return "excel";
    }

    @Override
    public List<Status> install() throws IOException {
        List<Status> steps = new ArrayList<>();
        if (checkCertificate().level() == Status.Level.OK) {
            steps.add(Status.ok("Kept the certificate in " + folder));
        } else {
            Status withdrawn = trust.remove();
            if (withdrawn.level() == Status.Level.FAULT) {
                return List.of(withdrawn);
            }
            Certificates.create(Instant.now()).save(folder);
            steps.add(Status.ok("Made a certificate for localhost only, in " + folder));
        }
        steps.add(trust.add());
        Files.writeString(manifest, Manifest.forHttpsPort(port + 1));
        String serve = "Start the server, or restart it, with: montecell serve" + Doctor.portOption(port);
        if (sideload.isPossible()) {
            steps.add(sideload.add());
            steps.add(Status.note(
                    "For desktop Excel",
                    serve + "\nRestart Excel, and choose Home > Add-ins > Montecell\nType =MC. in a cell"));
        }
        steps.add(Status.note(
                "For Excel on the web",
                serve + "\nChoose Home > Add-ins > More Add-ins > My Add-ins > Upload My Add-in, and pick " + manifest
                        + "\nIf the browser asks about access to the local network, allow it\nType =MC. in a cell"));
        return steps;
    }

    @Override
    public List<Status> uninstall() throws IOException {
        List<Status> steps = new ArrayList<>();
        if (sideload.isPossible()) {
            steps.add(sideload.remove());
        }
        Status withdrawn = trust.remove();
        steps.add(withdrawn);
        Files.deleteIfExists(LocalCertificate.keyFile(folder));
        Files.deleteIfExists(manifest);
        if (withdrawn.level() == Status.Level.OK) {
            // Otherwise it stays, to tell a second attempt which certificate to withdraw.
            Files.deleteIfExists(LocalCertificate.certificateFile(folder));
        }
        steps.add(Status.ok("No key or manifest is left in " + folder));
        steps.add(Status.note(
                "Excel on the web keeps an uploaded manifest in the browser", "Clear the site's data to remove it"));
        return steps;
    }

    @Override
    public List<Status> diagnose() throws IOException {
        if (!Files.exists(manifest) && !Files.exists(LocalCertificate.certificateFile(folder))) {
            return List.of(Status.note(
                    "The Excel add-in and its certificate are not installed",
                    "To use Excel, run: " + installCommand()));
        }
        List<Status> checks = new ArrayList<>(List.of(checkCertificate()));
        if (checks.get(0).level() == Status.Level.OK) {
            checks.add(check(trust.trusts(), "The certificate is trusted", "The certificate is not trusted"));
            Doctor.checkHttps(port, LocalCertificate.load(folder).orElseThrow()).ifPresent(checks::add);
        }
        boolean current = Files.exists(manifest) && Files.readString(manifest).equals(Manifest.forHttpsPort(port + 1));
        checks.add(check(
                current,
                "The Excel manifest is up to date",
                "The Excel manifest is missing, or is for another version or port"));
        if (current && sideload.isPossible()) {
            checks.add(check(
                    sideload.isDone(),
                    "The add-in is registered with Excel",
                    "The add-in is not registered with Excel"));
        }
        return checks;
    }

    private Status checkCertificate() throws IOException {
        Optional<LocalCertificate> installed;
        try {
            installed = LocalCertificate.load(folder);
        } catch (IOException damaged) {
            return fault("The certificate or its key in " + folder + " is damaged or unreadable");
        }
        if (installed.isEmpty()) {
            return fault("The certificate is missing");
        }
        Path key = LocalCertificate.keyFile(folder);
        if (machine.platform() != Machine.Platform.WINDOWS
                && !PosixFilePermissions.toString(Files.getPosixFilePermissions(key))
                        .endsWith("------")) {
            return fault("The certificate's key is open to other users");
        }
        Instant end = installed.get().certificate().getNotAfter().toInstant();
        LocalDate day = LocalDate.ofInstant(end, ZoneOffset.UTC);
        return check(
                Instant.now().plus(RENEWAL).isBefore(end),
                "The certificate is valid until " + day,
                "The certificate's last day is " + day);
    }

    private Status check(boolean sound, String ifSound, String ifNot) {
        return sound ? Status.ok(ifSound) : fault(ifNot);
    }

    private Status fault(String message) {
        return Status.fault(message, "Run: " + installCommand());
    }

    private String installCommand() {
        return "montecell install excel" + Doctor.portOption(port);
    }
}
