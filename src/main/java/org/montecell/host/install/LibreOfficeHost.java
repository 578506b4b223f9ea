package org.montecell.host.install;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;

/** Installs the extension with LibreOffice's own {@code unopkg}, and proves it by calculating a cell. */
final class LibreOfficeHost implements Host {
    private static final Pattern INSTALLED =
            Pattern.compile(Pattern.quote(CalcExtension.ID) + "\\s+Version: (?<version>\\S+)");

    /** A sheet with one cell, which says ok if it reaches the server. */
    private static final String TRIAL = """
            <?xml version="1.0" encoding="UTF-8"?>
            <office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
              xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
              xmlns:of="urn:oasis:names:tc:opendocument:xmlns:of:1.2"
              office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
            <office:body><office:spreadsheet><table:table table:name="Trial"><table:table-row>
            <table:table-cell table:formula='of:=MC.CHECK("black_scholes; spot=100; vol=0.2; rate=0")'/>
            </table:table-row></table:table></office:spreadsheet></office:body></office:document>
            """;

    private final Machine machine;
    private final int port;

    LibreOfficeHost(Machine machine, int port) {
        this.machine = machine;
        this.port = port;
    }

    @Override
    public String name() {
        return "libreoffice";
    }

    @Override
    public List<Status> install() throws IOException {
        if (program("unopkg").isEmpty()) {
            return List.of(
                    Status.fault(
                            "LibreOffice was not found",
                            "Install it, or put its program folder on the PATH. On Debian: apt install libreoffice-calc libreoffice-java-common"));
        }
        Path file = Files.createDirectories(machine.folder()).resolve("montecell.oxt");
        extension().write(file);
        Machine.Exit added = unopkg("add", "--force", file.toString());
        if (!added.succeeded()) {
            return List.of(Status.fault(
                    "LibreOffice refused the extension: " + added.output(),
                    "Close LibreOffice and try again, or add " + file + " under Tools > Extensions"));
        }
        return List.of(
                Status.ok("Installed the LibreOffice extension" + (isRoot() ? ", for all users" : "")),
                trial(),
                Status.note("Calc reads its functions when it starts", "Start it afresh, and type =MC. in a cell"),
                Status.note(
                        "Calc passes a reference to one empty cell as 0",
                        "Write B5:B5 for an input that may be left blank"));
    }

    @Override
    public List<Status> uninstall() throws IOException {
        boolean installed = installedVersion().isPresent();
        if (installed) {
            Machine.Exit removed = unopkg("remove", CalcExtension.ID);
            if (!removed.succeeded()) {
                return List.of(Status.fault(
                        "LibreOffice kept the extension: " + removed.output(),
                        "Close LibreOffice and try again, or remove Montecell under Tools > Extensions"));
            }
        }
        Files.deleteIfExists(machine.folder().resolve("montecell.oxt"));
        Files.deleteIfExists(log());
        return List.of(Status.ok(
                installed ? "Removed the LibreOffice extension" : "The LibreOffice extension was not installed"));
    }

    @Override
    public List<Status> diagnose() throws IOException {
        if (program("unopkg").isEmpty()) {
            return List.of(Status.note("LibreOffice was not found", ""));
        }
        String install = "montecell install libreoffice" + Doctor.portOption(port);
        Optional<String> version = installedVersion();
        if (version.isEmpty()) {
            return List.of(Status.note("The LibreOffice extension is not installed", "To use Calc, run: " + install));
        }
        if (!version.get().equals(extension().version())) {
            return List.of(Status.fault(
                    "The LibreOffice extension is for another build, folder, Java or port", "Run: " + install));
        }
        return List.of(Status.ok("The LibreOffice extension is installed and up to date"), trial());
    }

    private CalcExtension extension() throws IOException {
        return new CalcExtension(
                port, machine.montecellCommand("serve", "--port", Integer.toString(port)), log().toString());
    }

    private Path log() {
        return machine.folder().resolve("server.log");
    }

    private Status trial() throws IOException {
        Path folder = Files.createTempDirectory("montecell-");
        try {
            Path sheet = Files.writeString(folder.resolve("trial.fods"), TRIAL);
            Machine.Exit exit = machine.programs()
                    .run(List.of(
                            program("soffice").map(Path::toString).orElse("soffice"),
                            "--headless",
                            "--convert-to",
                            "csv",
                            "--outdir",
                            folder.toString(),
                            sheet.toString()));
            Path result = folder.resolve("trial.csv");
            if (!Files.exists(result)) {
                return Status.fault(
                        "Calc did not open a trial sheet. " + exit.output(),
                        "Close LibreOffice, check that Calc is installed, and run: montecell doctor");
            }
            String cell = Files.readString(result, StandardCharsets.ISO_8859_1).strip();
            return cell.equals("ok")
                    ? Status.ok("Calc calculated a trial cell through the server")
                    : Status.fault(
                            "A trial cell in Calc gave " + cell,
                            "If LibreOffice is open, close it and run: montecell doctor\nUnder Tools > Options > Advanced it needs Java 17 or newer"
                                    + " (on Debian, also libreoffice-java-common).\nPort " + port
                                    + " must be free or Montecell's. The server's messages are in " + log());
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    private Optional<String> installedVersion() {
        Matcher listed = INSTALLED.matcher(unopkg("list").output());
        return listed.find() ? Optional.of(listed.group("version")) : Optional.empty();
    }

    private Machine.Exit unopkg(String action, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(program("unopkg").map(Path::toString).orElse("unopkg"), action));
        if (isRoot()) {
            command.add("--shared"); // unopkg refuses root an installation of its own
        }
        command.addAll(List.of(arguments));
        return machine.programs().run(command);
    }

    private boolean isRoot() {
        return machine.platform() != Machine.Platform.WINDOWS
                && machine.programs().run(List.of("id", "-u")).output().equals("0");
    }

    private Optional<Path> program(String name) {
        return switch (machine.platform()) {
            case WINDOWS ->
                machine.findProgram(
                        name + ".com", List.of(Path.of(machine.variable("ProgramFiles"), "LibreOffice", "program")));
            case MAC -> machine.findProgram(name, List.of(Path.of("/Applications/LibreOffice.app/Contents/MacOS")));
            case LINUX -> machine.findProgram(name, List.of());
        };
    }
}
