package org.montecell.catalogue.schema.date;

import java.util.ArrayList;
import java.util.List;
import org.montecell.catalogue.cell.DateText;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.NumberText;
import org.montecell.math.check.InvalidInputException;

/** A table of a label and a number, as people paste it: under a title or a header, with blank rows, or lying on its side. */
record TwoColumns(String heading, List<TwoColumns.Row> rows) {
    /** Its cells, each named by its place. The value may be blank. */
    record Row(Input label, Input value) {}

    /** Rows before the first with a date, a tenor or a number are headings. */
    static TwoColumns read(Input given, String what) {
        Input table = given.cells();
        Grid grid = table.grid();
        boolean onItsSide = grid.rows() == 2 && grid.columns() > 2;
        if (grid.columns() != 2 && !onItsSide) {
            throw new InvalidInputException(
                    given.name() + " has " + table.shape() + ", but each row must hold " + what);
        }
        String heading = "";
        List<Row> rows = new ArrayList<>();
        for (int k = 0; k < (onItsSide ? grid.columns() : grid.rows()); k++) {
            Row row = onItsSide ? new Row(table.at(0, k), table.at(1, k)) : new Row(table.at(k, 0), table.at(k, 1));
            String label = row.label().grid().get(0, 0).display();
            String value = row.value().grid().get(0, 0).display();
            boolean isData = NumberText.isNumber(value)
                    || NumberText.isNumber(label)
                    || DateText.tenor(label).isPresent()
                    || DateText.date(row.label().name(), label).isPresent();
            if (rows.isEmpty() && !isData) {
                heading = heading + " " + value;
            } else if (!label.isEmpty() || !value.isEmpty()) {
                rows.add(row);
            }
        }
        return new TwoColumns(heading, rows);
    }
}
