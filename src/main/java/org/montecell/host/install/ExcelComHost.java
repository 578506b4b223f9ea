package org.montecell.host.install;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.io.file.PathUtils;
import org.montecell.catalogue.dispatch.Version;
import org.montecell.host.com.ComServer;
import org.montecell.host.com.VbaModule;
import org.montecell.host.com.ole.ComException;

/** Sets up the COM server for Excel on Windows: its registry keys, the VBA module, and what the xlwings launcher reads. */
final class ExcelComHost implements Host {
    private static final String INSTALL = "Run: montecell install excel-com";
    private static final String MODULE = VbaModule.DIRECT.moduleName() + ".bas";
    private static final String ARGUMENTS = "arguments.txt";
    private static final String REGISTRY_SCRIPT = "register.reg";
    private static final String LAUNCHER = "montecell-com.exe";

    /** Java's launcher reads a file of arguments in the system's code page. */
    private static final Charset CODE_PAGE = Charset.forName(System.getProperty("native.encoding", "UTF-8"));

    private final Machine machine;
    private final Path folder;
    private final ComRegistry registry;
    private final Supplier<String> trial;

    ExcelComHost(Machine machine) {
        this(machine, ComServer::tryRegistered);
    }

    /** The trial calls the registered server, and returns its version. */
    ExcelComHost(Machine machine, Supplier<String> trial) {
        this.machine = machine;
        this.trial = trial;
        folder = machine.folder().resolve("com");
        registry = new ComRegistry(machine);
    }

    @Override
    public String name() {
        return "excel-com";
    }

    @Override
    public List<Status> install() throws IOException {
        if (machine.platform() != Machine.Platform.WINDOWS) {
            return List.of(Status.fault("COM needs Windows", "For Excel elsewhere, run: montecell install excel"));
        }
        if (!CODE_PAGE.newEncoder().canEncode(folder + arguments())) {
            return List.of(Status.fault(
                    "Java cannot start from a path with characters outside the code page " + CODE_PAGE,
                    "Move Montecell to a plainer folder, or set MONTECELL_HOME to one"));
        }
        Files.createDirectories(folder);
        for (Map.Entry<String, byte[]> file : files().entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        Status registered = registry.add(
                '"' + java("javaw.exe") + "\" \"@" + folder.resolve(ARGUMENTS) + '"', folder.resolve(REGISTRY_SCRIPT));
        if (registered.level() == Status.Level.FAULT) {
            return List.of(registered);
        }
        return List.of(
                registered,
                tryServer(),
                Status.note(
                        "Each workbook needs the VBA module",
                        "In Excel, press Alt+F11, choose File > Import File, and pick " + folder.resolve(MODULE)
                                + "\nFor the help in Insert Function, run the macro " + VbaModule.HELP_MACRO
                                + "\nSave the workbook as .xlsm, and type =MC_HELP() in a cell"),
                Status.note(
                        "To go through the xlwings add-in instead",
                        "Build " + LAUNCHER + " in " + folder + ", as the top of launcher.c there says"
                                + "\nThen follow docs/excel-com.md"));
    }

    @Override
    public List<Status> uninstall() throws IOException {
        if (machine.platform() != Machine.Platform.WINDOWS) {
            return List.of(Status.ok("The COM server is only ever installed on Windows"));
        }
        Status removed = registry.remove();
        List<String> ours = new ArrayList<>(files().keySet());
        ours.addAll(List.of(REGISTRY_SCRIPT, LAUNCHER));
        for (String file : ours) {
            Files.deleteIfExists(folder.resolve(file));
        }
        if (Files.isDirectory(folder) && PathUtils.isEmptyDirectory(folder)) {
            Files.delete(folder);
        }
        return List.of(
                removed,
                Status.ok("None of Montecell's files is left in " + folder),
                Status.note("Workbooks keep their copy of the VBA module", "Remove it in the VBA editor"));
    }

    @Override
    public List<Status> diagnose() throws IOException {
        if (machine.platform() != Machine.Platform.WINDOWS) {
            return List.of();
        }
        boolean registered = registry.isRegistered();
        if (!registered && !Files.exists(folder.resolve(ARGUMENTS))) {
            return List.of(Status.note(
                    "The COM server is not installed", "To use Excel through VBA, run: montecell install excel-com"));
        }
        if (!registered) {
            return List.of(Status.fault(ComServer.PROG_ID + " is not registered", INSTALL));
        }
        for (Map.Entry<String, byte[]> file : files().entrySet()) {
            Path path = folder.resolve(file.getKey());
            if (!Files.exists(path) || !Arrays.equals(Files.readAllBytes(path), file.getValue())) {
                return List.of(Status.fault(
                        path + " is missing, or is for another build, folder, Java or options",
                        INSTALL + "\nFor new functions, import the module again"));
            }
        }
        return List.of(Status.ok(ComServer.PROG_ID + " is registered and up to date"), tryServer());
    }

    private Map<String, byte[]> files() {
        return Map.of(
                ARGUMENTS,
                arguments().getBytes(CODE_PAGE),
                "java.txt",
                java("java.exe").getBytes(StandardCharsets.UTF_8),
                MODULE,
                VbaModule.DIRECT.source().getBytes(StandardCharsets.US_ASCII),
                "launcher.c",
                VbaModule.resource("launcher.c").getBytes(StandardCharsets.UTF_8));
    }

    /** The arguments are in a file, because the registered command may not be longer than a path. */
    private String arguments() {
        List<String> words = new ArrayList<>(machine.montecellCommand("serve-com"));
        // Without it, Java 24 and later warn as JNA loads.
        words.add(1, "--enable-native-access=ALL-UNNAMED");
        words.addAll(Arrays.asList(machine.variable("MONTECELL_COM_OPTS").split("\\s+", -1)));
        return words.stream()
                .skip(1)
                .filter(word -> !word.isEmpty())
                .map(word -> ComRegistry.quoted(word) + "\r\n")
                .collect(Collectors.joining());
    }

    private static String java(String program) {
        return Path.of(System.getProperty("java.home", ""), "bin", program).toString();
    }

    private Status tryServer() {
        try {
            String version = trial.get();
            return version.equals(Version.CURRENT)
                    ? Status.ok("The COM server calculated a trial cell")
                    : Status.fault(
                            "The running COM server is Montecell " + version + ", but this is " + Version.CURRENT,
                            "Close Excel, so that the server ends");
        } catch (ComException | LinkageError e) {
            // Windows shows nothing of a server that it starts, so Java is run again where it can be heard.
            Machine.Exit exit =
                    machine.programs().run(List.of(java("java.exe"), "@" + folder.resolve(ARGUMENTS), "--check"));
            return Status.fault(
                    "The COM server did not answer: " + e.getMessage(),
                    exit.succeeded()
                            ? "Windows hides a user's own classes from programs run as administrator."
                                    + " Run this, and Excel, as yourself"
                            : "Java said: " + exit.output());
        }
    }
}
