package org.montecell.workbook.template.example;

import static org.montecell.workbook.template.Styles.GENERAL;
import static org.montecell.workbook.template.Styles.PRICE;
import static org.montecell.workbook.template.TemplateSheet.at;
import static org.montecell.workbook.template.TemplateSheet.range;

import java.util.List;
import org.montecell.workbook.template.TemplateBook;
import org.montecell.workbook.template.TemplateSheet;

/** The Greeks of an up-and-out call by each method (Jäckel, section 11.7). */
public final class GreeksExample {
    private static final List<List<String>> METHODS = List.of(
            List.of("bump", "none"),
            List.of("likelihood_ratio", "none"),
            List.of("likelihood_ratio", "survival"),
            List.of("bump", "survival"),
            List.of("auto", "auto"));
    private static final List<String> GREEKS = List.of("delta", "gamma", "vega");
    private static final int RUNGS = 17;

    private GreeksExample() {}

    public static void write(TemplateBook book) {
        TemplateSheet sheet = book.sheet("Greeks", 12, 15, 3, 16, 12, 12, 12, 12, 12, 12, 12);
        sheet.introduce(
                "Greeks of an up-and-out call",
                "The payoff jumps at the barrier, so plain bumping gives noise. The other methods use the same number of paths.",
                "The case is from Jäckel, Monte Carlo Methods in Finance, section 11.7.");
        sheet.block("A5", "Model", "model", "type=black_scholes; spot=100; vol=30%; rate=0%");
        sheet.block(
                "A11",
                "Product",
                "product",
                "type=barrier; option=call; strike=100; expiry=1; barrier=150; knock=up_out; monitoring=12");
        sheet.block("A20", "Settings", "settings", "paths=16384; seed=1");
        sheet.heading("D5", "By method");
        sheet.header("D6", "greeks", "importance", "delta", "error", "gamma", "error", "vega", "error");
        for (int i = 0; i < METHODS.size(); i++) {
            int row = 7 + i;
            sheet.inputs(at(3, row), METHODS.get(i), GENERAL);
            for (int k = 0; k < GREEKS.size(); k++) {
                sheet.formula(
                        range(5 + 2 * k, row, 2, 1),
                        "MC.GREEK(" + at(5 + 2 * k, 6) + ",model,product,MC.SPEC(D6:E6,D" + row + ":E" + row
                                + ",settings))",
                        PRICE);
            }
        }
        sheet.dropDown("D7:D11", "auto", "bump", "likelihood_ratio");
        sheet.dropDown("E7:E11", "auto", "none", "survival");
        sheet.heading("D13", "Gamma across the barrier");
        sheet.header("D14", "spot", "plain bump", "auto");
        for (int row = 15; row < 15 + RUNGS; row++) {
            sheet.inputs(at(3, row), List.of(90 + 5 * (row - 15)), "0");
            String greek = "INDEX(MC.GREEK(\"gamma\",MC.SPEC(\"spot\",D" + row + ",model),product,";
            sheet.formula(at(4, row), greek + "MC.SPEC(D6:E6,D7:E7,settings)),1,1)", PRICE);
            sheet.formula(at(5, row), greek + "settings),1,1)", PRICE);
        }
        sheet.chart(
                "G14:K31",
                "Gamma against spot",
                chart -> chart.across(90, 170)
                        .formats("0", "0.000")
                        .lines("D15:D31", "E15:F31", List.of("plain bump", "auto")));
    }
}
