package org.montecell.workbook.template.example;

import static org.montecell.workbook.template.Styles.GENERAL;
import static org.montecell.workbook.template.Styles.PERCENT;
import static org.montecell.workbook.template.Styles.WORDS;
import static org.montecell.workbook.template.TemplateSheet.at;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.workbook.template.TemplateBook;
import org.montecell.workbook.template.TemplateSheet;

/** The implied volatility of five models, and a fit of one model to another's smile. */
public final class SmileExample {
    private static final List<List<String>> MODELS = List.of(
            List.of("heston", "v0=0.04; kappa=1.5; theta=0.04; xi=0.5; rho=-0.7"),
            List.of("merton", "vol=14%; jump_rate=0.6; jump_mean=-0.12; jump_vol=0.15"),
            List.of("kou", "vol=15%; jump_rate=1; up_probability=0.4; up_decay=14; down_decay=8"),
            List.of("variance_gamma", "vol=18%; nu=0.35; theta=-0.16"),
            List.of("cev", "vol=2; beta=0.5"));
    private static final int STRIKES = 13;

    private SmileExample() {}

    public static void write(TemplateBook book) {
        TemplateSheet sheet = book.sheet("Smiles", 12, 14, 14, 14, 18, 14, 3, 15, 15, 15, 15, 15);
        sheet.introduce(
                "Smiles across models",
                "Each model prices a call at each strike, and the Black-Scholes formula turns that price into a volatility.",
                "Shorten the expiry: the jump models' smiles steepen much faster than Heston's.");
        sheet.block("A5", "Market", "market", "spot=100; rate=3%");
        sheet.block("D5", "Option", "contract", "type=european; expiry=0.5");

        List<String> names = MODELS.stream().map(model -> model.get(0)).toList();
        sheet.heading("A9", "Implied volatility");
        sheet.header("A10", "strike");
        sheet.header("B10", names.toArray(String[]::new));
        IntStream.range(0, STRIKES).forEach(i -> sheet.inputs(at(0, 11 + i), List.of(70 + 5 * i), "0"));
        for (int k = 0; k < MODELS.size(); k++) {
            String name = "model_" + names.get(k);
            sheet.block(
                    at(7 + 3 * (k % 2), List.of(5, 14, 23).get(k / 2)),
                    names.get(k),
                    name,
                    "type=" + names.get(k) + "; " + MODELS.get(k).get(1));
            for (int row = 11; row < 11 + STRIKES; row++) {
                String price = "MC.ANALYTIC(MC.SPEC(A6:A7,B6:B7," + name + "),MC.SPEC(\"strike\",A" + row
                        + ",MC.SPEC(\"option\",\"call\",contract)))";
                sheet.formula(at(1 + k, row), "MC.IMPLIED_VOL(\"call\"," + price + ",B6,A" + row + ",E7,B7)", PERCENT);
            }
        }
        sheet.chart(
                "A25:F47",
                "Implied volatility by strike",
                chart -> chart.across(70, 130).formats("0", "0%").lines("A11:A23", "B11:F23", names));
        calibration(book.sheet("Calibration", 12, 12, 12, 14, 14, 14, 14, 14, 14));
    }

    private static void calibration(TemplateSheet sheet) {
        sheet.introduce(
                "Fitting a model to quotes",
                "MC.CALIBRATE gives the fitted model as text, which any other function can take. The quotes are made up.");
        sheet.input("A4", "type", "merton", GENERAL, "heston", "merton", "kou", "variance_gamma", "nig");
        sheet.header("A6", "expiry", "strike", "vol", "fitted vol");
        List<Double> vols = List.of(0.262, 0.226, 0.197, 0.18, 0.176);
        for (int i = 0; i < vols.size(); i++) {
            int row = 7 + i;
            sheet.inputs(at(0, row), List.of(0.5, 80 + 10 * i, vols.get(i)), "0.00", "0", PERCENT);
            String call = "MC.SPEC(A6:B6,A" + row + ":B" + row + ",\"european; option=call\")";
            sheet.formula(
                    at(3, row),
                    "MC.IMPLIED_VOL(\"call\",MC.ANALYTIC(A14," + call + "),Smiles!B6,B" + row + ",A" + row
                            + ",Smiles!B7)",
                    PERCENT);
        }
        sheet.heading("A13", "Fitted model");
        sheet.formula("A14", "MC.CALIBRATE(MC.SPEC(A4,B4,market),A6:C11)", WORDS);
        sheet.chart(
                "A16:F34",
                "Quoted and fitted volatility",
                chart -> chart.across(80, 120)
                        .formats("0", "0%")
                        .lines("B7:B11", "C7:D11", List.of("quoted", "fitted")));
    }
}
