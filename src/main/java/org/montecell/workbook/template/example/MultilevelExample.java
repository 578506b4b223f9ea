package org.montecell.workbook.template.example;

import static org.montecell.workbook.template.Styles.COUNT;
import static org.montecell.workbook.template.Styles.GENERAL;
import static org.montecell.workbook.template.Styles.RATE_PRICE;
import static org.montecell.workbook.template.Styles.SCIENTIFIC;
import static org.montecell.workbook.template.TemplateSheet.at;
import static org.montecell.workbook.template.TemplateSheet.range;

import java.util.List;
import org.montecell.workbook.template.TemplateBook;
import org.montecell.workbook.template.TemplateSheet;

/** The levels of a multilevel price, and its cost against the tolerance. */
public final class MultilevelExample {
    private static final List<String> METHODS = List.of("multilevel", "multi_index");
    private static final List<Double> TOLERANCES = List.of(2e-4, 1e-4, 5e-5, 2.5e-5);

    /** Of the report. */
    private static final int COST_ROW = 20;

    private MultilevelExample() {}

    public static void write(TemplateBook book) {
        TemplateSheet sheet = book.sheet("Multilevel", 12, 14, 3, 12, 13, 13, 13, 13, 13, 13);
        sheet.introduce(
                "Multilevel simulation",
                "A bond option under a forward curve with infinitely many factors. Each level doubles the steps and the Fourier modes.",
                "Most samples go to the cheap levels, since the corrections have little variance. The tolerance includes the bias.");
        sheet.block("A5", "Model", "model", "type=hjm_field; rate=4%; vol=1%; decay=0.5");
        sheet.block("A11", "Product", "product", "type=bond_option; option=call; strike=0.88; expiry=2; maturity=5");
        sheet.block("A18", "Settings", "settings", "scheme=euler; seed=1");
        sheet.dropDown("B19", "euler", "martingale");
        sheet.labelled("B22", "By formula", "MC.ANALYTIC(model,product)", RATE_PRICE);
        sheet.heading("D5", "Price");
        sheet.heading("G5", "Cost in normal draws");
        sheet.header("D6", "tolerance", "multilevel", "multi_index", "multilevel", "multi_index");
        for (int i = 0; i < TOLERANCES.size(); i++) {
            int row = 7 + i;
            sheet.inputs(at(3, row), TOLERANCES.subList(i, i + 1), SCIENTIFIC);
            for (int k = 0; k < METHODS.size(); k++) {
                String report = "MC.PRICE_REPORT(model,product," + settings(row, k) + ")";
                sheet.formula(at(4 + k, row), "INDEX(" + report + ",1,2)", RATE_PRICE);
                sheet.formula(at(6 + k, row), "INDEX(" + report + "," + COST_ROW + ",2)", COUNT);
            }
        }
        sheet.heading("D12", "The first three levels at the last tolerance");
        // The number of levels depends on the inputs, so a fixed part is shown for hosts that do not spill.
        String levels = "MC.CONVERGENCE(model,product," + settings(10, 0) + ")";
        List<String> formats = List.of("0", SCIENTIFIC, SCIENTIFIC, COUNT, COUNT, "0", "0");
        for (int row = 0; row < 4; row++) {
            sheet.formula(
                    range(3, 13 + row, formats.size(), 1),
                    "INDEX(" + levels + "," + (row + 1) + ",0)",
                    formats.toArray(String[]::new));
        }
        sheet.showAsHeader("D13:J13", GENERAL);
        sheet.chart(
                "D18:J38",
                "Cost against tolerance",
                chart -> chart.logarithmic()
                        .across(1e-5, 1e-3)
                        .formats("0E+00", "0E+00")
                        .lines("D7:D10", "G7:H10", METHODS));
    }

    private static String settings(int row, int method) {
        return "MC.SPEC(\"tolerance\",D" + row + ",MC.SPEC(\"method\"," + at(4 + method, 6) + ",settings))";
    }
}
