package org.montecell.workbook.template.example;

import static org.montecell.workbook.template.Styles.PERCENT;
import static org.montecell.workbook.template.TemplateSheet.at;
import static org.montecell.workbook.template.TemplateSheet.range;

import java.util.List;
import org.montecell.workbook.template.TemplateBook;
import org.montecell.workbook.template.TemplateSheet;

/** Jäckel's Bermudan swaption (section 12.9) by each method, beside the Europeans inside it. */
public final class BermudanExample {
    private static final String BASIS = "0.000%";

    /** Of the report. LibreOffice 7.4 cannot look up text in an add-in's result, so rows are taken by number. */
    private static final int GAP_ROW = 16;

    private BermudanExample() {}

    public static void write(TemplateBook book) {
        TemplateSheet sheet = book.sheet("Bermudan", 12, 20, 3, 24, 14, 14, 14, 14);
        sheet.introduce(
                "A Bermudan swaption in the LIBOR market model",
                "A six-year swap that can be entered from year two. Jäckel (section 12.9) found 5.06% to 5.08% of the notional.",
                "A simulated rule gives a lower bound, and the duality gap says how much more the best rule could earn.");
        sheet.block("A5", "Model", "model", "type=lmm; forward=10%; tenor=1; vol=30%; beta=0.1");
        sheet.block(
                "A12",
                "Product",
                "product",
                "type=bermudan_swaption; side=payer; strike=10%; expiry=2; maturity=6; tenor=1");
        sheet.heading("D5", "By method");
        sheet.header("E6", "value", "error", "duality gap");
        List<String> rules = List.of("regression", "boundary");
        for (int i = 0; i < rules.size(); i++) {
            String settings = "\"exercise=" + rules.get(i);
            sheet.labelled(
                    range(4, 7 + i, 2, 1),
                    "Exercise by " + rules.get(i),
                    "MC.PRICE(model,product," + settings + "\")",
                    BASIS);
            sheet.formula(
                    at(6, 7 + i),
                    "INDEX(MC.PRICE_REPORT(model,product," + settings + "; upper_bound=true\")," + GAP_ROW + ",2)",
                    BASIS);
        }
        sheet.labelled("E9:F9", "Non-recombining tree", "MC.PRICE(model,product,\"method=tree\")", BASIS);
        sheet.heading("D11", "The Europeans inside it");
        sheet.header("D12", "expiry", "European", "Bermudan", "Black vol");
        for (int row = 13; row < 17; row++) {
            sheet.inputs(at(3, row), List.of(row - 11), "0");
            String european = "MC.SPEC(\"expiry\",D" + row + ",MC.SPEC(\"type\",\"swaption\",product))";
            sheet.formula(at(4, row), "INDEX(MC.PRICE(model," + european + "),1,1)", BASIS);
            sheet.formula(at(5, row), "E7", BASIS);
            sheet.formula(at(6, row), "MC.SWAPTION_VOL(model," + european + ")", PERCENT);
        }
        sheet.chart(
                "D18:H36",
                "The Bermudan is worth more than any one date",
                chart -> chart.axes("expiry", "value")
                        .across(2, 5)
                        .formats("0.0", "0%")
                        .lines("D13:D16", "E13:F16", List.of("European", "Bermudan")));
    }
}
