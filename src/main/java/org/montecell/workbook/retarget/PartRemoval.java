package org.montecell.workbook.retarget;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.workbook.file.ExcelParts;
import org.montecell.workbook.file.FileException;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;

/** Takes out what {@link ExcelParts} adds, and leaves whatever else depends on those parts. */
final class PartRemoval {
    private static final String TASK_PANES = "application/vnd.ms-office.webextensiontaskpanes+xml";
    private static final String PANES_LINK =
            "http://schemas.microsoft.com/office/2011/relationships/webextensiontaskpanes";
    private static final String METADATA =
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheetMetadata+xml";

    private PartRemoval() {}

    /** Otherwise Excel would look for the Office.js add-in on opening. The task panes of other add-ins stay. */
    static void removeAddIn(XSSFWorkbook workbook) {
        OPCPackage file = workbook.getPackage();
        try {
            for (PackagePart panes : file.getPartsByContentType(TASK_PANES)) {
                for (PackageRelationship link : panes.getRelationships()) {
                    PackagePart extension = file.getPart(PackagingURIHelper.createPartName(
                            PackagingURIHelper.resolvePartUri(link.getSourceURI(), link.getTargetURI())));
                    // LibreOffice saves the link without its part.
                    if (extension == null
                            || read(extension).toLowerCase(Locale.ROOT).contains(Catalogue.ADD_IN_ID)) {
                        removePane(panes, link.getId());
                        file.removePart(extension);
                    }
                }
                if (!panes.hasRelationships()) {
                    file.getRelationshipsByType(PANES_LINK).forEach(link -> file.removeRelationship(link.getId()));
                    file.removePart(panes);
                }
            }
        } catch (InvalidFormatException e) {
            throw new FileException("the workbook's links between its parts are damaged: " + e.getMessage());
        }
    }

    /** The metadata also serves the user's own spills, and pictures and data types in cells. */
    static void removeUnusedMetadata(XSSFWorkbook workbook) {
        for (Sheet sheet : workbook) {
            for (Row row : sheet) {
                for (Cell cell : row) {
                    CTCell stored = ((XSSFCell) cell).getCTCell();
                    if (stored.isSetCm() || stored.isSetVm()) {
                        return;
                    }
                }
            }
        }
        for (PackagePart metadata : workbook.getPackage().getPartsByContentType(METADATA)) {
            workbook.getRelationParts().stream()
                    .filter(related ->
                            related.getDocumentPart().getPackagePart().equals(metadata))
                    .forEach(related -> workbook.getPackagePart()
                            .removeRelationship(related.getRelationship().getId()));
            workbook.getPackage().removePart(metadata);
        }
    }

    private static void removePane(PackagePart panes, String link) {
        String others = Pattern.compile("(?s)<(\\w+:)?taskpane\\s.*?</(\\w+:)?taskpane>")
                .matcher(read(panes))
                .replaceAll(pane -> pane.group().contains(":id=\"" + link + "\"") ? "" : "$0");
        panes.removeRelationship(link);
        panes.clear();
        try (OutputStream out = panes.getOutputStream()) {
            out.write(others.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(PackagePart part) {
        try (InputStream in = part.getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
