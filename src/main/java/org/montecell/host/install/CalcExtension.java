package org.montecell.host.install;

import com.fasterxml.jackson.core.JsonFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.montecell.catalogue.dispatch.Version;

/** Assembles the LibreOffice extension from {@code addin/libreoffice}, the client's classes and the catalogue. */
final class CalcExtension {
    static final String ID = "org.montecell.calc";

    /** The packages that run inside LibreOffice. */
    private static final List<String> CLIENT =
            List.of("org/montecell/host/libreoffice", "org/montecell/workbook/spelling");

    private static final String JAR_MANIFEST = """
            Manifest-Version: 1.0
            RegistrationClassName: org.montecell.host.libreoffice.Components
            UNO-Type-Path: <>
            Class-Path: jackson-core.jar
            """;

    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final String version;

    /**
     * @param command starts the server on that port; empty if the user is to start it
     * @param log the file for that server's messages
     */
    CalcExtension(int port, List<String> command, String log) throws IOException {
        for (String name : List.of("META-INF/manifest.xml", "montecell.components", "Jobs.xcu")) {
            files.put(name, bytes(descriptor(name)));
        }
        files.put("montecell.idl", bytes(descriptor("montecell.idl").replace("@FUNCTIONS@", CalcFunctions.idl())));
        files.put("CalcAddIns.xcu", bytes(descriptor("CalcAddIns.xcu").replace("@FUNCTIONS@", CalcFunctions.help())));
        files.put("montecell-calc.jar", clientJar(settings(port, command, log)));
        files.put("jackson-core.jar", Files.readAllBytes(origin(JsonFactory.class)));
        CRC32 checksum = new CRC32();
        files.values().forEach(checksum::update);
        version = Version.CURRENT + "." + checksum.getValue();
        files.put(
                "description.xml",
                bytes(descriptor("description.xml").replace("@ID@", ID).replace("@VERSION@", version)));
    }

    /** Montecell's version and a checksum of the content, so that a stale extension can be recognised. */
    String version() {
        return version;
    }

    void write(Path file) throws IOException {
        Files.write(file, zip(files));
    }

    private static byte[] settings(int port, List<String> command, String log) throws IOException {
        Properties settings = new Properties();
        settings.setProperty("port", Integer.toString(port));
        settings.setProperty("log", log);
        for (int i = 0; i < command.size(); i++) {
            settings.setProperty("command." + i, command.get(i));
        }
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        settings.store(stored, null);
        // The comment holds the time, which would change the checksum.
        return bytes(stored.toString(StandardCharsets.US_ASCII)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .sorted()
                .collect(Collectors.joining("\n")));
    }

    private static byte[] clientJar(byte[] settings) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        entries.put("META-INF/MANIFEST.MF", bytes(JAR_MANIFEST));
        entries.put(CalcFunctions.INTERFACE + ".class", CalcFunctions.interfaceClass());
        entries.put("org/montecell/host/libreoffice/server.properties", settings);
        Path classes = origin(CalcExtension.class);
        if (Files.isDirectory(classes)) {
            addClient(classes, entries);
        } else {
            try (FileSystem jar = FileSystems.newFileSystem(classes)) {
                addClient(jar.getPath("/"), entries);
            }
        }
        return zip(entries);
    }

    private static void addClient(Path root, Map<String, byte[]> entries) throws IOException {
        for (String folder : CLIENT) {
            try (Stream<Path> classes = Files.list(root.resolve(folder))) {
                for (Path file : classes.sorted().toList()) {
                    entries.put(folder + "/" + file.getFileName(), Files.readAllBytes(file));
                }
            }
        }
    }

    private static Path origin(Class<?> type) throws IOException {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IOException("cannot find the jar of " + type.getName(), e);
        }
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static String descriptor(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(
                CalcExtension.class.getResourceAsStream("/org/montecell/addin/libreoffice/" + name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
