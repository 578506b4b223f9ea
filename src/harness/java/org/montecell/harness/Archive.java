package org.montecell.harness;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The archive that {@code mvn package} made. The build names it to the integration tests. */
public final class Archive {
    private static final String PROPERTY = "montecell.archive";
    private static final int OWNER_MAY_EXECUTE = 0100;

    private Archive() {}

    static boolean isBuilt() {
        return System.getProperty(PROPERTY) != null;
    }

    public static Path file() {
        return Path.of(Objects.requireNonNull(System.getProperty(PROPERTY), "run this test with mvn verify"));
    }

    /** The name of its one top folder. */
    static String name() {
        return file().getFileName().toString().replace(".zip", "");
    }

    /** Unpacks it as {@code unzip} would, with the right to execute as it is stored, and returns its top folder. */
    public static Path unpack(Path folder) throws IOException {
        try (ZipFile zip = ZipFile.builder().setPath(file()).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (!entry.isDirectory()) {
                    Path file = folder.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    try (InputStream content = zip.getInputStream(entry)) {
                        Files.copy(content, file);
                    }
                    file.toFile().setExecutable((entry.getUnixMode() & OWNER_MAY_EXECUTE) != 0);
                }
            }
        }
        return folder.resolve(name());
    }
}
