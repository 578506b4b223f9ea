package org.montecell.workbook.template;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;
import org.montecell.workbook.file.ExcelParts;
import org.montecell.workbook.file.WorkbookFiles;
import org.montecell.workbook.recalc.Finding;
import org.montecell.workbook.recalc.Recalculation;

/** A workbook under construction. Its formulas are written as users type them, and stored as Excel stores them. */
public final class TemplateBook {
    private static final Pattern TYPED_CALL = Pattern.compile("MC\\.([A-Z_]+)\\(");

    private final XSSFWorkbook workbook = WorkbookFiles.create();
    private final Styles styles = new Styles(workbook);
    private final Set<CellFunction> used = new LinkedHashSet<>();
    private final List<Runnable> charts = new ArrayList<>();

    /** Adds a sheet whose columns, from A, have these widths in characters. */
    public TemplateSheet sheet(String name, int... widths) {
        return new TemplateSheet(this, workbook.createSheet(name), widths);
    }

    /** Charts keep a copy of their values, so they are drawn once those are computed. */
    void drawLater(Runnable chart) {
        charts.add(chart);
    }

    Styles styles() {
        return styles;
    }

    String stored(String typedFormula) {
        return TYPED_CALL.matcher(typedFormula).replaceAll(call -> {
            used.add(Catalogue.require(call.group(1)));
            return Catalogue.STORED_PREFIX + call.group(1) + "(";
        });
    }

    /** The workbook with every value computed. It must recalculate cleanly, with each array at its exact size. */
    public XSSFWorkbook finish(Dispatcher dispatcher) {
        ExcelParts.addTo(workbook, used);
        workbook.getProperties().getCoreProperties().setCreator("Montecell");
        List<Finding> findings = Recalculation.of(workbook, dispatcher).findings();
        if (!findings.isEmpty()) {
            throw new IllegalStateException("the template does not recalculate cleanly: " + findings);
        }
        charts.forEach(Runnable::run);
        return workbook;
    }
}
