package org.montecell.workbook.template;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;

/** What the sheets of a workbook under construction share: its styles, the functions that it calls, and its charts. */
final class BookParts {
    private static final Pattern TYPED_CALL = Pattern.compile("MC\\.([A-Z_]+)\\(");

    private final Styles styles;
    private final Set<CellFunction> used = new LinkedHashSet<>();
    private final List<Runnable> charts = new ArrayList<>();

    BookParts(XSSFWorkbook workbook) {
        styles = new Styles(workbook);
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

    Set<CellFunction> used() {
        return used;
    }

    void drawCharts() {
        charts.forEach(Runnable::run);
    }
}
