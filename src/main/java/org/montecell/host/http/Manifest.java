package org.montecell.host.http;

import java.nio.charset.StandardCharsets;
import org.montecell.workbook.file.ExcelParts;

/** The Office.js manifest, which tells Excel where the add-in is served. */
public final class Manifest {
    private Manifest() {}

    public static String forHttpsPort(int port) {
        return new String(PageRoutes.file("manifest.xml"), StandardCharsets.UTF_8)
                .replace("@ID@", ExcelParts.ADD_IN_ID)
                .replace("@ORIGIN@", "https://localhost:" + port);
    }
}
