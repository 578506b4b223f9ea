package org.montecell.cli.csv;

import java.io.IOException;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Value;

/** Writes a result as CSV, with numbers at full precision and dates as 2027-10-15. */
public final class CsvOutput {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    /** A spreadsheet that opens the CSV would run text that starts like this as a formula. */
    private static final Pattern FORMULA_START = Pattern.compile("\\s*[=+\\-@]|[\t\r]");

    private CsvOutput() {}

    public static void write(Grid grid, Appendable out) throws IOException {
        CSVPrinter printer = new CSVPrinter(out, FORMAT);
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                Value value = grid.get(row, column);
                String text = grid.date(row, column).map(LocalDate::toString).orElseGet(value::display);
                printer.print(
                        value.isBlank()
                                ? null
                                : value instanceof Value.Text
                                                && FORMULA_START.matcher(text).lookingAt()
                                        ? "'" + text
                                        : text);
            }
            printer.println();
        }
    }
}
