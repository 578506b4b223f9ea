package org.montecell.server;

import java.nio.charset.StandardCharsets;
import org.montecell.template.ExcelParts;

/** The Office.js manifest, which tells Excel where the add-in is served. */
public final class Manifest {
    private Manifest() {}

    public static String forHttpsPort(int port) {
        return new String(PageRoutes.file("manifest.xml"), StandardCharsets.UTF_8)
                .replace("@ID@", ExcelParts.ADD_IN_ID)
                .replace("@ORIGIN@", "https://localhost:" + port);
    }
}
