package org.montecell.workbook.retarget;

import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;
import org.montecell.host.com.VbaModule;
import org.montecell.workbook.file.ExcelParts;

/** A host that a workbook can be stored for. */
public enum Target {
    /** The Office.js add-in. LibreOffice reads this form too. */
    EXCEL(Catalogue.STORED_PREFIX) {
        @Override
        void setParts(XSSFWorkbook workbook, Uses uses) {
            if (!uses.functions().isEmpty()) {
                ExcelParts.addTo(workbook, uses.functions());
            }
            if (ExcelParts.canSpill(workbook)) {
                uses.arrays().stream()
                        .filter(cell -> !cell.isSetCm())
                        .forEach(cell -> cell.setCm(ExcelParts.DYNAMIC_ARRAY));
            }
        }
    },

    /** The VBA module of the COM server. Its users may have an Excel with neither web add-ins nor spilling. */
    VBA(VbaModule.PREFIX) {
        @Override
        void setParts(XSSFWorkbook workbook, Uses uses) {
            // A1# needs the mark, and such a workbook needs an Excel that spills anyway.
            if (!uses.refersToSpills()) {
                uses.arrays().stream().filter(cell -> cell.isSetCm()).forEach(cell -> cell.unsetCm());
            }
            PartRemoval.removeAddIn(workbook);
            PartRemoval.removeUnusedMetadata(workbook);
        }
    };

    private final String prefix;

    Target(String prefix) {
        this.prefix = prefix;
    }

    /** The name under which a file stores the function. */
    String spell(CellFunction function) {
        return prefix + function.name();
    }

    /** Gives a workbook whatever else the host needs, and takes away what would hinder it. */
    abstract void setParts(XSSFWorkbook workbook, Uses uses);
}
