package org.montecell.workbook.retarget;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.montecell.workbook.file.WorkbookFiles;

/** Looks inside an .xlsx as a zip of XML, as Excel would, with no help from the code under test. */
public final class Packages {
    private static final Pattern CALL = Pattern.compile("(?i)[\\w.]*MC[._]\\w+(?=\\()");

    private Packages() {}

    public static Map<String, String> parts(Path file) throws IOException {
        Map<String, String> parts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return parts;
    }

    /** Each call of ours: its cell, its stored name, its array's range, and whether that spills. */
    public static List<String> calls(Path file) throws IOException {
        List<String> calls = new ArrayList<>();
        for (Sheet sheet : WorkbookFiles.open(file)) {
            for (Row row : sheet) {
                for (Cell cell : row) {
                    var stored = ((XSSFCell) cell).getCTCell();
                    if (stored.isSetF()) {
                        CALL.matcher(stored.getF().getStringValue())
                                .results()
                                .forEach(call ->
                                        calls.add(sheet.getSheetName() + "!" + cell.getAddress() + " " + call.group()
                                                + " " + range(stored.getF().getRef()) + " " + stored.getCm()));
                    }
                }
            }
        }
        return calls;
    }

    private static String range(String stored) {
        return stored == null ? "plain" : CellRangeAddress.valueOf(stored).formatAsString();
    }

    /** Relationships and content types that name a part which is not there. */
    public static List<String> brokenLinks(Path file) throws IOException {
        Map<String, String> parts = parts(file);
        List<String> broken = new ArrayList<>();
        parts.forEach((name, xml) -> {
            if (name.endsWith(".rels") || name.equals("[Content_Types].xml")) {
                URI base = URI.create("/" + name.replaceFirst("(_rels/[^/]*|\\[.*)$", ""));
                Pattern.compile("(?:Target|PartName)=\"([^\":]+)\"")
                        .matcher(xml)
                        .results()
                        .map(link -> base.resolve(link.group(1)).getPath().substring(1))
                        .filter(target -> !parts.containsKey(target))
                        .forEach(target -> broken.add(name + " -> " + target));
            }
        });
        return broken;
    }
}
