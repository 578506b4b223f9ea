package org.montecell.retarget;

import java.util.Collection;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.montecell.functions.Catalogue;
import org.montecell.functions.CellFunction;
import org.montecell.template.ExcelParts;

/** A host that a workbook can be stored for. */
public enum Target {
    /** The Office.js add-in. LibreOffice reads this form too. */
    EXCEL(Catalogue.STORED_PREFIX) {
        @Override
        void setParts(XSSFWorkbook workbook, Collection<CellFunction> used) {
            ExcelParts.addTo(workbook, used);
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

    /** Gives a workbook that calls these functions whatever else the host needs. */
    abstract void setParts(XSSFWorkbook workbook, Collection<CellFunction> used);
}
