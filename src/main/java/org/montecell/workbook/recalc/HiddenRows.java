package org.montecell.workbook.recalc;

import org.montecell.workbook.formula.value.Area;
import java.util.ArrayList;
import java.util.BitSet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTAutoFilter;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;
import org.apache.poi.ss.util.CellRangeAddress;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.montecell.workbook.formula.value.NotComputed;
import org.jspecify.annotations.Nullable;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFSheet;
/** Which rows of a sheet are hidden, and whether by a filter. A file marks both kinds alike. */
final class HiddenRows {
    private static final String CONDITIONS = "declare namespace s='" + XSSFRelation.NS_SPREADSHEETML + "' ./s:filterColumn/*";

    private final BitSet hidden = new BitSet();
    private final List<Area> filters = new ArrayList<>();

    /** Whether a filter may be on, of which we cannot tell the range. */
    private boolean doubtful;

    HiddenRows(Sheet sheet) {
        for (Row row : sheet) {
            hidden.set(row.getRowNum(), row.getZeroHeight());
        }
        if (sheet instanceof XSSFSheet xml) {
            CTWorksheet stored = xml.getCTWorksheet();
            add(stored.getAutoFilter());
            xml.getTables().forEach(table -> add(table.getCTTable().getAutoFilter()));
            doubtful = stored.isSetSheetPr() && stored.getSheetPr().getFilterMode();
        } else {
            int index = sheet.getWorkbook().getSheetIndex(sheet);
            doubtful = sheet.getWorkbook().getNames("_FilterDatabase").stream().anyMatch(name -> name.getSheetIndex() == index);
        }
    }

    private void add(@Nullable CTAutoFilter filter) {
        // A filter is on if one of its columns has a condition inside. POI's jar has no class for those.
        if (filter != null && filter.isSetRef() && filter.selectPath(CONDITIONS).length > 0) {
            filters.add(Area.of(CellRangeAddress.valueOf(filter.getRef())));
        }
    }

    boolean isHidden(int row) {
        return hidden.get(row);
    }

    boolean isFiltered(int row) {
        if (!hidden.get(row)) {
            return false;
        }
        boolean filtered = filters.stream().anyMatch(filter -> filter.contains(row, filter.left()));
        NotComputed.unless(filtered || (filters.isEmpty() && !doubtful), "the file does not say whether a filter hid one of its rows");
        return filtered;
    }
}
