package org.montecell.workbook.template.example;

import static org.montecell.workbook.template.Styles.GENERAL;
import static org.montecell.workbook.template.Styles.WORDS;
import static org.montecell.workbook.template.TemplateSheet.at;
import static org.montecell.workbook.template.TemplateSheet.range;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.workbook.template.TemplateBook;
import org.montecell.workbook.template.TemplateSheet;

/** Payoffs written as formulas, under two models. */
public final class PayoffExample {
    private static final List<List<Object>> PAYOFFS = List.of(
            List.of(
                    "Autocallable",
                    3,
                    3,
                    "100*LET(hit, S>=100, PAY(ONCE(hit)*(1+8%*T)) + IF(OR(hit), 0, IF(LAST(S)<70, LAST(S)/100, 1)))"),
            List.of("Cliquet", 1, 4, "100*SUM(CLAMP(S/PREVIOUS(S)-1, 0, 5%))"),
            List.of("Range accrual", 1, 52, "10*AVERAGE((S>90)*(S<110))"),
            List.of("Variance swap", 1, 52, "100*(SUM(LN(S/PREVIOUS(S))^2)-0.04)"),
            List.of("Asian call", 1, 12, "MAX(AVERAGE(S)-100, 0)"),
            List.of("Worst drawdown", 1, 52, "100*MAX(1-S/CUMMAX(S))"));

    private PayoffExample() {}

    public static void write(TemplateBook book) {
        TemplateSheet sheet = book.sheet("Payoffs", 16, 15, 8, 15, 15, 13, 13, 94);
        sheet.introduce(
                "Your own payoffs",
                "Each payoff is a formula of S, the price on the fixing dates. Edit one, and both models price it again.",
                "MAX and SUM combine all the dates, and EMAX and CLAMP work date by date. PAY pays on a fixing date.");
        sheet.header("A5", "payoff", "expiry", "fixings", "Black-Scholes", "error", "Heston", "error", "formula");
        sheet.showAsHeader("A5", WORDS);
        sheet.showAsHeader("H5", WORDS);
        sheet.block("A13", "Black-Scholes", "lognormal", "type=black_scholes; spot=100; vol=20%; rate=4%");
        sheet.block(
                "A19",
                "Heston",
                "heston",
                "type=heston; spot=100; rate=4%; v0=0.04; kappa=1.5; theta=0.04; xi=0.5; rho=-0.7");
        sheet.block("A29", "Settings", "settings", "paths=8192; seed=1");
        for (int i = 0; i < PAYOFFS.size(); i++) {
            int row = 6 + i;
            sheet.inputs(at(0, row), PAYOFFS.get(i).subList(0, 3), WORDS, GENERAL);
            sheet.inputs(at(7, row), PAYOFFS.get(i).subList(3, 4), WORDS);
            sheet.formula(range(3, row, 2, 1), "MC.PRICE(lognormal," + product(row) + ",settings)", "0.0000");
            sheet.formula(range(5, row, 2, 1), "MC.PRICE(heston," + product(row) + ",settings)", "0.0000");
        }
        sheet.heading("D13", "The first payoff against spot");
        sheet.header("D14", "spot", "Black-Scholes", "Heston");
        IntStream.range(0, 15).forEach(i -> sheet.inputs(at(3, 15 + i), List.of(60 + 5 * i), "0"));
        sheet.formula(
                "E15:E29", "INDEX(MC.LADDER(lognormal," + product(6) + ",\"spot\",D15:D29,settings),0,2)", "0.00");
        sheet.formula("F15:F29", "INDEX(MC.LADDER(heston," + product(6) + ",\"spot\",D15:D29,settings),0,2)", "0.00");
        sheet.chart(
                "H13:H33",
                "Value against spot",
                chart -> chart.across(60, 130)
                        .formats("0", "0")
                        .lines("D15:D29", "E15:F29", List.of("Black-Scholes", "Heston")));
    }

    private static String product(int row) {
        return "MC.SPEC(\"payoff\",H" + row + ",MC.SPEC(B5:C5,B" + row + ":C" + row + ",\"formula\"))";
    }
}
