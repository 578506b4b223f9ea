package org.montecell.workbook.template.example;

import static org.montecell.workbook.template.Styles.COUNT;
import static org.montecell.workbook.template.Styles.GENERAL;
import static org.montecell.workbook.template.TemplateSheet.at;
import static org.montecell.workbook.template.TemplateSheet.range;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.montecell.workbook.template.Keywords;
import org.montecell.workbook.template.TemplateBook;
import org.montecell.workbook.template.TemplateSheet;

/**
 * A sheet of the desk's trades under one model, with spare rows. Its columns are the quantity, the keys and the results.
 *
 * @param name of the sheet, which also starts its defined names
 * @param trades each one's quantity and then its value for each key
 * @param greeks the names of delta, gamma and vega to the index
 */
record Blotter(String name, List<String> keys, List<List<Object>> trades, int rows, List<String> greeks) {
    static final List<String> TOTALS = List.of("value", "delta", "gamma", "vega");

    private static final int FIRST = 8;

    /** The value of all the trades under a model. */
    String valueUnder(String model) {
        return "SUMPRODUCT(" + name + "_quantities,INDEX(MC.PRICE_BOOK(" + model + "," + name
                + "_trades,settings),0,1))";
    }

    /** The cell with one of the {@link #TOTALS}, or with the bound on its error. */
    String total(int index, boolean error) {
        return name + "!" + at(1 + keys.size() + 2 * index + (error ? 1 : 0), FIRST - 2);
    }

    void write(TemplateBook book, String... types) {
        int results = 1 + keys.size();
        TemplateSheet sheet = book.sheet(
                name,
                IntStream.range(0, results + 2 * TOTALS.size())
                        .map(column -> 11)
                        .toArray());
        sheet.introduce(
                name + " trades",
                "Add a trade in any empty yellow row, and leave blank the keys that its type does not have. Results are for one unit.",
                "A total is weighted by quantity. Its error is the sum of the trades' errors, which is an upper bound.");
        sheet.header(at(0, FIRST - 1), "quantity");
        sheet.header(at(1, FIRST - 1), keys.toArray(String[]::new));
        sheet.header(at(results, FIRST - 1), "price", "error", "delta", "error", "gamma", "error", "vega", "error");
        sheet.name(name + "_quantities", range(0, FIRST, 1, rows));
        sheet.name(name + "_trades", range(1, FIRST - 1, keys.size(), rows + 1));
        sheet.dropDown(range(1, FIRST, 1, rows), types);
        IntStream.range(0, keys.size())
                .filter(key -> Keywords.of(keys.get(key)).length > 0)
                .forEach(key -> sheet.dropDown(range(1 + key, FIRST, 1, rows), Keywords.of(keys.get(key))));
        sheet.formula(
                range(results, FIRST, 2, rows),
                "MC.PRICE_BOOK(" + name + "_model," + name + "_trades,settings)",
                "0.0000");
        for (int i = 0; i < rows; i++) {
            sheet.inputs(
                    at(0, FIRST + i),
                    i < trades.size() ? trades.get(i) : Collections.nCopies(results, ""),
                    COUNT,
                    GENERAL);
            String product =
                    "MC.SPEC(" + range(1, FIRST - 1, keys.size(), 1) + "," + range(1, FIRST + i, keys.size(), 1) + ")";
            for (int k = 0; k < greeks.size(); k++) {
                sheet.formula(
                        range(results + 2 + 2 * k, FIRST + i, 2, 1),
                        "IF(" + at(1, FIRST + i) + "=\"\",{\"\",\"\"},MC.GREEK(\"" + greeks.get(k) + "\"," + name
                                + "_model," + product + ",settings))",
                        "0.0000");
            }
        }
        sheet.label(at(results - 1, FIRST - 2), "Total", GENERAL);
        for (int column = results; column < results + 2 * TOTALS.size(); column++) {
            String quantities = (column - results) % 2 == 0 ? name + "_quantities" : "ABS(" + name + "_quantities)";
            sheet.formula(
                    at(column, FIRST - 2),
                    "SUMPRODUCT(" + quantities + "," + range(column, FIRST, 1, rows) + ")",
                    "#,##0.0");
        }
        sheet.freeze(FIRST - 1);
    }
}
