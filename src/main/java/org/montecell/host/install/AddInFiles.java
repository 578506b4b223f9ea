package org.montecell.host.install;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.montecell.host.com.VbaModule;
import org.montecell.host.http.Manifest;
import org.montecell.host.http.UdfServer;

/** The add-ins as the archive holds them, for deploying by hand. They name no path, and expect the default port. */
public final class AddInFiles {
    private AddInFiles() {}

    /** The build runs this, with the folder to write them in. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        new CalcExtension(UdfServer.DEFAULT_PORT, List.of(), "").write(folder.resolve("montecell.oxt"));
        Files.writeString(folder.resolve("manifest.xml"), Manifest.forHttpsPort(UdfServer.DEFAULT_PORT + 1));
        Files.writeString(
                folder.resolve(VbaModule.DIRECT.moduleName() + ".bas"),
                VbaModule.DIRECT.source(),
                StandardCharsets.US_ASCII);
    }
}
