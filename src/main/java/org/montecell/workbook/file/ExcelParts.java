package org.montecell.workbook.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.RelationshipSource;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;

/** The parts that Excel itself saves beside formulas that call an Office.js add-in and spill. */
public final class ExcelParts {
    /** The {@code cm} attribute that marks an array formula as one that spills. */
    public static final int DYNAMIC_ARRAY = 1;

    private static final String METADATA_LINK =
            "http://schemas.openxmlformats.org/officeDocument/2006/relationships/sheetMetadata";
    private static final String PANES_LINK =
            "http://schemas.microsoft.com/office/2011/relationships/webextensiontaskpanes";
    private static final String EXTENSION_LINK = "http://schemas.microsoft.com/office/2011/relationships/webextension";
    private static final Pattern REFERENCE =
            Pattern.compile("<we:reference id=\"" + Catalogue.ADD_IN_ID + "\"[^>]*/>", Pattern.CASE_INSENSITIVE);

    private static final String METADATA = """
            <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
            <metadata xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" \
            xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray">\
            <metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1" \
            pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" \
            coerce="1" cellMeta="1"/></metadataTypes>\
            <futureMetadata name="XLDAPR" count="1"><bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}">\
            <xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata>\
            <cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>""";

    private static final String TASK_PANES = """
            <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
            <wetp:taskpanes xmlns:wetp="http://schemas.microsoft.com/office/webextensions/taskpanes/2010/11" \
            xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">PANES</wetp:taskpanes>""";

    private static final String TASK_PANE = """
            <wetp:taskpane dockstate="right" visibility="0" width="350" row="0"><wetp:webextensionref r:id="LINK"/>\
            </wetp:taskpane>""";

    private static final String WEB_EXTENSION = """
            <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
            <we:webextension xmlns:we="http://schemas.microsoft.com/office/webextensions/webextension/2010/11" \
            xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" id="{4B0F6C1E-93A7-4D25-8E61-5A7C2D9B3F08}">\
            <we:reference id="Catalogue.ADD_IN_ID" version="1.0.0.0" store="developer" storeType="Registry"/>\
            <we:alternateReferences/><we:properties/><we:bindings/><we:snapshot/><we:extLst>\
            <a:ext uri="{D87F86FE-615C-45B5-9D79-34F1136793EB}"><we:containsCustomFunctions val="1"/></a:ext>\
            <a:ext uri="{7C84B067-C214-45C3-A712-C9D94CD141B2}"><we:customFunctionIdList>FUNCTION_IDS\
            </we:customFunctionIdList></a:ext></we:extLst></we:webextension>""";

    private ExcelParts() {}

    /**
     * Adds the parts to a workbook that calls these functions, or mends those that it has. LibreOffice saves the list of
     * task panes without the parts that it points to. The parts of other add-ins are kept.
     */
    public static void addTo(XSSFWorkbook workbook, Collection<CellFunction> used) {
        OPCPackage file = workbook.getPackage();
        if (linked(file, workbook.getPackagePart(), METADATA_LINK).isEmpty()) {
            PackagePart metadata =
                    create(file, "/xl/metadata.xml", "openxmlformats-officedocument.spreadsheetml.sheetMetadata");
            write(metadata, METADATA);
            link(workbook.getPackagePart(), METADATA_LINK, metadata);
        }
        PackagePart panes =
                linked(file, file, PANES_LINK).values().stream().findFirst().orElse(null);
        if (panes == null) {
            panes = create(file, "/xl/webextensions/taskpanes.xml", "ms-office.webextensiontaskpanes");
            link(file, PANES_LINK, panes);
        }
        Map<String, PackagePart> extensions = linked(file, panes, EXTENSION_LINK);
        PackagePart ours = extensions.values().stream()
                .filter(part -> REFERENCE.matcher(read(part)).find())
                .findFirst()
                .orElse(null);
        if (ours == null) {
            ours = create(file, freeExtensionName(file), "ms-office.webextension");
            extensions.put(link(panes, EXTENSION_LINK, ours), ours);
            write(ours, webExtension(used, ""));
        } else {
            write(ours, webExtension(used, read(ours)));
        }
        write(
                panes,
                TASK_PANES.replace(
                        "PANES",
                        extensions.keySet().stream()
                                .map(id -> TASK_PANE.replace("LINK", id))
                                .collect(Collectors.joining())));
    }

    /** Whether {@link #DYNAMIC_ARRAY} has its meaning in this workbook. */
    public static boolean canSpill(XSSFWorkbook workbook) {
        return linked(workbook.getPackage(), workbook.getPackagePart(), METADATA_LINK).values().stream()
                .anyMatch(part -> read(part).contains("fDynamic=\"1\""));
    }

    /** An earlier reference is kept, since it says how the add-in is deployed there. */
    private static String webExtension(Collection<CellFunction> used, String earlier) {
        String ids = used.stream()
                .map(function -> "<we:customFunctionIds>" + Catalogue.STORED_PREFIX + function.name()
                        + "</we:customFunctionIds>")
                .collect(Collectors.joining());
        String xml = WEB_EXTENSION
                .replace("Catalogue.ADD_IN_ID", Catalogue.ADD_IN_ID)
                .replace("FUNCTION_IDS", ids);
        Matcher deployed = REFERENCE.matcher(earlier);
        return deployed.find() ? REFERENCE.matcher(xml).replaceFirst(Matcher.quoteReplacement(deployed.group())) : xml;
    }

    private static String freeExtensionName(OPCPackage file) {
        int number = 1;
        while (!file.getPartsByName(Pattern.compile("(?i)/xl/webextensions/webextension" + number + "\\.xml"))
                .isEmpty()) {
            number++;
        }
        return "/xl/webextensions/webextension" + number + ".xml";
    }

    /** The parts that links of this type lead to, by link. Links that lead nowhere are removed. */
    private static Map<String, PackagePart> linked(OPCPackage file, RelationshipSource from, String type) {
        Map<String, PackagePart> parts = new LinkedHashMap<>();
        try {
            for (PackageRelationship link : from.getRelationshipsByType(type)) {
                PackagePart part = file.getPart(PackagingURIHelper.createPartName(
                        PackagingURIHelper.resolvePartUri(link.getSourceURI(), link.getTargetURI())));
                if (part == null) {
                    from.removeRelationship(link.getId());
                } else {
                    parts.put(link.getId(), part);
                }
            }
        } catch (OpenXML4JException e) {
            throw new FileException("the workbook's links between its parts are damaged: " + e.getMessage());
        }
        return parts;
    }

    /** Replaces a part of that name that nothing links to. */
    private static PackagePart create(OPCPackage file, String name, String type) {
        try {
            PackagePartName partName = PackagingURIHelper.createPartName(name);
            if (file.containPart(partName)) {
                file.removePart(partName);
            }
            return file.createPart(partName, "application/vnd." + type + "+xml");
        } catch (InvalidFormatException e) {
            throw new IllegalStateException("cannot add " + name, e);
        }
    }

    private static String read(PackagePart part) {
        try (InputStream in = part.getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(PackagePart part, String xml) {
        part.clear();
        try (OutputStream out = part.getOutputStream()) {
            out.write(xml.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String link(RelationshipSource from, String type, PackagePart to) {
        return from.addRelationship(to.getPartName(), TargetMode.INTERNAL, type).getId();
    }
}
