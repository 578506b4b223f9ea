package org.montecell.host.http;

import java.nio.charset.StandardCharsets;
import org.montecell.catalogue.function.Catalogue;

/** The Office.js manifest, which tells Excel where the add-in is served. */
public final class Manifest {
    private Manifest() {}

    public static String forHttpsPort(int port) {
        return new String(PaneFiles.read("manifest.xml"), StandardCharsets.UTF_8)
                .replace("@ID@", Catalogue.ADD_IN_ID)
                .replace("@ORIGIN@", "https://localhost:" + port);
    }
}
