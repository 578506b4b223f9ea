package org.montecell.workbook.template;

import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.workbook.file.ExcelParts;
import org.montecell.workbook.file.WorkbookFiles;
import org.montecell.workbook.recalc.Finding;
import org.montecell.workbook.recalc.Recalculation;

/** A workbook under construction. Its formulas are written as users type them, and stored as Excel stores them. */
public final class TemplateBook {
    private final XSSFWorkbook workbook = WorkbookFiles.create();
    private final BookParts parts = new BookParts(workbook);
    /** Adds a sheet whose columns, from A, have these widths in characters. */
    public TemplateSheet sheet(String name, int... widths) {
        return new TemplateSheet(parts, workbook.createSheet(name), widths);
    }

    /** The workbook with every value computed. It must recalculate cleanly, with each array at its exact size. */
    public XSSFWorkbook finish(Dispatcher dispatcher) {
        ExcelParts.addTo(workbook, parts.used());
        workbook.getProperties().getCoreProperties().setCreator("Montecell");
        List<Finding> findings = Recalculation.of(workbook, dispatcher).findings();
        if (!findings.isEmpty()) {
            throw new IllegalStateException("the template does not recalculate cleanly: " + findings);
        }
        parts.drawCharts();
        return workbook;
    }
}
