package org.montecell.workbook.template.example;

import static org.montecell.workbook.template.Styles.GENERAL;
import static org.montecell.workbook.template.Styles.PERCENT;
import static org.montecell.workbook.template.Styles.PRICE;
import static org.montecell.workbook.template.Styles.RATE_PRICE;
import static org.montecell.workbook.template.Styles.WORDS;
import static org.montecell.workbook.template.TemplateSheet.at;
import static org.montecell.workbook.template.TemplateSheet.range;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.workbook.template.TemplateBook;
import org.montecell.workbook.template.TemplateSheet;

/** One bond option under each short-rate and forward-curve model. */
public final class RatesExample {
    private static final List<List<String>> MODELS = List.of(
            List.of("ho_lee", "vol=1%"),
            List.of("hull_white", "speed=0.1; vol=1%"),
            List.of("hjm", "decay=0.1; vol=1%"),
            List.of("hjm_field", "decay=0.5; vol=1%"),
            List.of("vasicek", "r0=3%; speed=0.3; mean=5%; vol=1%"),
            List.of("cir", "r0=3%; speed=0.3; mean=5%; vol=6%"));
    private static final int CURVE_FITTED = 4;

    private RatesExample() {}

    public static void write(TemplateBook book) {
        TemplateSheet sheet = book.sheet("Rates", 12, 14, 3, 14, 42, 14, 16, 14, 18);
        sheet.introduce(
                "Short rates and HJM",
                "A call on a zero-coupon bond under six models, by simulation and by formula. The first four fit the curve exactly.",
                "With the same parameters, one-factor HJM is Hull and White's model.");
        sheet.heading("A5", "Zero curve");
        sheet.header("A6", "time", "zero rate");
        List<List<Double>> curve =
                List.of(List.of(1.0, 0.032), List.of(2.0, 0.035), List.of(3.0, 0.038), List.of(5.0, 0.041));
        IntStream.range(0, curve.size()).forEach(i -> sheet.inputs(at(0, 7 + i), curve.get(i), "0.0", PERCENT));
        sheet.name("curve", "A7:B10");
        sheet.block("A12", "Product", "product", "type=bond_option; option=call; strike=0.87; expiry=2; maturity=5");
        sheet.block("A19", "Settings", "settings", "paths=16384; measure=risk_neutral");
        sheet.heading("D5", "Prices");
        sheet.header("D6", "model", "parameters", "simulated", "standard_error", "formula", "bond at maturity");
        sheet.showAsHeader("D6:E6", WORDS);
        for (int i = 0; i < MODELS.size(); i++) {
            int row = 7 + i;
            sheet.label(at(3, row), MODELS.get(i).get(0), WORDS);
            sheet.inputs(at(4, row), MODELS.get(i).subList(1, 2), WORDS);
            sheet.formula(range(5, row, 2, 1), "MC.PRICE(" + model(i) + ",product,settings)", RATE_PRICE);
            sheet.formula(at(7, row), "MC.ANALYTIC(" + model(i) + ",product)", RATE_PRICE);
            sheet.formula(at(8, row), "MC.ANALYTIC(" + model(i) + ",MC.SPEC(A17,B17,\"bond\"))", RATE_PRICE);
        }
        sheet.heading("D14", "Hull-White risk, by pillar of the curve");
        sheet.formula("D15:G23", "MC.GREEKS(" + model(1) + ",product,settings)", WORDS, PRICE, PRICE, GENERAL);
        sheet.showAsHeader("D15", WORDS);
        sheet.showAsHeader("E15:G15", GENERAL);
        paths(book.sheet("Paths", 10, 10, 10, 10, 10, 10, 10, 3, 40, 40));
    }

    private static String model(int index) {
        String typed = "Rates!D" + (7 + index) + "&\"; \"&Rates!E" + (7 + index);
        return index < CURVE_FITTED ? "MC.SPEC(\"rate\",curve," + typed + ")" : typed;
    }

    private static void paths(TemplateSheet sheet) {
        sheet.introduce(
                "Six paths of the Hull-White short rate",
                "They follow the curve's forward rates, which step up at each pillar.");
        sheet.header("A5", "time", "path 1", "path 2", "path 3", "path 4", "path 5", "path 6");
        IntStream.rangeClosed(0, 50).forEach(step -> sheet.label(at(0, 6 + step), step / 10.0, "0.0"));
        sheet.formula("B6:G56", "TRANSPOSE(MC.PATHS(" + model(1) + ",A6:A56,6))", PERCENT);
        sheet.chart(
                "I5:J30",
                "The short rate",
                chart -> chart.axes("years", "rate")
                        .across(0, 5)
                        .formats("0", "0%")
                        .lines("A6:A56", "B6:G56", List.of()));
    }
}
