package org.montecell.template;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.stream.Collectors;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.RelationshipSource;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.montecell.functions.Catalogue;
import org.montecell.functions.CellFunction;

/** The parts that Excel itself saves beside formulas that call an Office.js add-in and spill. */
public final class ExcelParts {
    /** The add-in's identity. Every saved workbook refers to it, so it can never change. */
    public static final String ADD_IN_ID = "7d3c1b52-6f0e-4a8d-9b47-2c5e8a91f6d3";

    /** The {@code cm} attribute that marks an array formula as one that spills. */
    public static final int DYNAMIC_ARRAY = 1;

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
            xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">\
            <wetp:taskpane dockstate="right" visibility="0" width="350" row="0"><wetp:webextensionref r:id="rId1"/>\
            </wetp:taskpane></wetp:taskpanes>""";

    private static final String WEB_EXTENSION = """
            <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
            <we:webextension xmlns:we="http://schemas.microsoft.com/office/webextensions/webextension/2010/11" \
            xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" id="{4B0F6C1E-93A7-4D25-8E61-5A7C2D9B3F08}">\
            <we:reference id="ADD_IN_ID" version="1.0.0.0" store="developer" storeType="Registry"/>\
            <we:alternateReferences/><we:properties/><we:bindings/><we:snapshot/><we:extLst>\
            <a:ext uri="{D87F86FE-615C-45B5-9D79-34F1136793EB}"><we:containsCustomFunctions val="1"/></a:ext>\
            <a:ext uri="{7C84B067-C214-45C3-A712-C9D94CD141B2}"><we:customFunctionIdList>FUNCTION_IDS\
            </we:customFunctionIdList></a:ext></we:extLst></we:webextension>""";

    private ExcelParts() {}

    /** Adds the parts to a workbook that has none of them and calls these functions. */
    public static void addTo(XSSFWorkbook workbook, Collection<CellFunction> used) {
        String ids = used.stream()
                .map(function -> "<we:customFunctionIds>" + Catalogue.STORED_PREFIX + function.name()
                        + "</we:customFunctionIds>")
                .collect(Collectors.joining());
        OPCPackage file = workbook.getPackage();
        link(
                workbook.getPackagePart(),
                "http://schemas.openxmlformats.org/officeDocument/2006/relationships/sheetMetadata",
                create(
                        file,
                        "/xl/metadata.xml",
                        "openxmlformats-officedocument.spreadsheetml.sheetMetadata",
                        METADATA));
        PackagePart panes =
                create(file, "/xl/webextensions/taskpanes.xml", "ms-office.webextensiontaskpanes", TASK_PANES);
        link(file, "http://schemas.microsoft.com/office/2011/relationships/webextensiontaskpanes", panes);
        link(
                panes,
                "http://schemas.microsoft.com/office/2011/relationships/webextension",
                create(
                        file,
                        "/xl/webextensions/webextension1.xml",
                        "ms-office.webextension",
                        WEB_EXTENSION.replace("ADD_IN_ID", ADD_IN_ID).replace("FUNCTION_IDS", ids)));
    }

    private static PackagePart create(OPCPackage file, String name, String type, String xml) {
        try {
            PackagePart part =
                    file.createPart(PackagingURIHelper.createPartName(name), "application/vnd." + type + "+xml");
            try (OutputStream out = part.getOutputStream()) {
                out.write(xml.getBytes(StandardCharsets.UTF_8));
            }
            return part;
        } catch (InvalidFormatException | IOException e) {
            throw new IllegalStateException("cannot add " + name, e);
        }
    }

    private static void link(RelationshipSource from, String type, PackagePart to) {
        from.addRelationship(to.getPartName(), TargetMode.INTERNAL, type);
    }
}
