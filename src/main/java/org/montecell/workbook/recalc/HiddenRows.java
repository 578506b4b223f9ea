package org.montecell.workbook.recalc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.montecell.workbook.formula.value.Area;
import org.montecell.workbook.formula.value.NotComputed;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTAutoFilter;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;
import org.w3c.dom.Node;

/** Which rows of a sheet are hidden, and whether by a filter. A file marks both kinds alike. */
final class HiddenRows {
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
            doubtful = sheet.getWorkbook().getNames("_FilterDatabase").stream()
                    .anyMatch(name -> name.getSheetIndex() == index);
        }
    }

    private void add(@Nullable CTAutoFilter filter) {
        if (filter != null && filter.isSetRef() && hasCondition(filter.getDomNode())) {
            filters.add(Area.of(CellRangeAddress.valueOf(filter.getRef())));
        }
    }

    /** A column with nothing inside only hides its button. POI's jar has no classes for these, hence the DOM. */
    private static boolean hasCondition(Node filter) {
        return children(filter)
                .anyMatch(column -> "filterColumn".equals(column.getLocalName())
                        && children(column).findAny().isPresent());
    }

    private static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNextSibling)
                .filter(child -> child.getNodeType() == Node.ELEMENT_NODE);
    }

    boolean isHidden(int row) {
        return hidden.get(row);
    }

    boolean isFiltered(int row) {
        if (!hidden.get(row)) {
            return false;
        }
        boolean filtered = filters.stream().anyMatch(filter -> filter.contains(row, filter.left()));
        NotComputed.unless(
                filtered || (filters.isEmpty() && !doubtful),
                "the file does not say whether a filter hid one of its rows");
        return filtered;
    }
}
