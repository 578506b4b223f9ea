package org.montecell.workbook.template.example;

import static org.montecell.workbook.template.Styles.COUNT;
import static org.montecell.workbook.template.Styles.GENERAL;
import static org.montecell.workbook.template.Styles.PERCENT;
import static org.montecell.workbook.template.Styles.WORDS;
import static org.montecell.workbook.template.TemplateSheet.at;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.workbook.template.TemplateBook;
import org.montecell.workbook.template.TemplateSheet;

/** A trader's workbook: a market, fifty made-up trades, and their risk. */
public final class Desk {
    private static final List<Double> EXPIRIES = List.of(0.25, 0.5, 1.0, 2.0);
    private static final List<String> INDEX_TYPES =
            List.of("european", "asian", "barrier", "digital", "european", "lookback");
    private static final List<String> BASKET_TYPES = List.of("basket", "worst_of", "best_of");
    private static final List<Double> SPOT_MOVES = List.of(-0.2, -0.1, -0.05, 0.0, 0.05, 0.1, 0.2);
    private static final List<Double> VOL_MOVES = List.of(-0.05, 0.0, 0.05);
    private static final List<Double> CORRELATION_MOVES = List.of(-0.9, -0.6, -0.3, 0.0, 0.15, 0.3);

    private static final Blotter INDEX = new Blotter(
            "Index",
            List.of("type", "option", "strike", "expiry", "fixings", "barrier", "knock", "monitoring"),
            IntStream.range(0, 42).mapToObj(Desk::indexTrade).toList(),
            70,
            List.of("delta", "gamma", "vega"));
    private static final Blotter BASKET = new Blotter(
            "Basket",
            List.of("type", "option", "strike", "expiry"),
            IntStream.range(0, 8)
                    .mapToObj(i -> List.<Object>of(
                            quantity(i + 3),
                            BASKET_TYPES.get(i % 3),
                            i % 2 == 0 ? "call" : "put",
                            90 + 5 * (i % 5),
                            EXPIRIES.get(i % 4)))
                    .toList(),
            25,
            List.of("delta_1", "gamma_1", "vega_1"));

    private Desk() {}

    private static int quantity(int trade) {
        return List.of(500, -300, 1000, -750, 200).get(trade % 5);
    }

    private static List<Object> indexTrade(int i) {
        String type = INDEX_TYPES.get(i % INDEX_TYPES.size());
        boolean call = i % 7 < 4;
        boolean barrier = type.equals("barrier");
        double expiry = EXPIRIES.get((i + i / 6) % 4);
        int months = (int) (12 * expiry);
        return List.of(
                quantity(i),
                type,
                call ? "call" : "put",
                call ? 95 + 5 * (i % 4) : 105 - 5 * (i % 4),
                expiry,
                type.equals("asian") ? (Object) months : "",
                barrier ? (Object) (call ? 135 : 70) : "",
                barrier ? (call ? "up_out" : "down_in") : "",
                barrier || type.equals("lookback") ? (Object) months : "");
    }

    public static void write(TemplateBook book) {
        TemplateSheet risk = book.sheet("Risk", 20, 14, 15, 13, 15, 3, 15, 15, 15, 15);
        market(book.sheet("Market", 14, 14, 12, 12, 3, 14, 12, 12, 12));
        // A formula can use only the names that are already defined, so the first sheet is filled last.
        INDEX.write(book, "european", "digital", "asian", "barrier", "lookback", "american");
        BASKET.write(book, BASKET_TYPES.toArray(String[]::new));
        risk.introduce(
                "Desk risk",
                "Fifty made-up trades on an index and on a basket of three, under Black-Scholes. The other sheets hold the market and the trades.",
                "Greeks are to the index, which is the basket's first asset. The ladder moves all three assets, on the same random numbers.");
        totals(risk);
        ladder(risk);
        correlationStress(risk);
    }

    private static void market(TemplateSheet sheet) {
        sheet.introduce(
                "Market",
                "Every price and risk figure follows from these cells. More paths give smaller errors and a slower sheet.");
        String[] assets = {"Index", "Asset 2", "Asset 3"};
        sheet.heading("A4", "Assets");
        sheet.header("B5", assets);
        sheet.header("G5", assets);
        sheet.heading("F4", "Correlations");
        List<String> keys = List.of("spot", "vol", "dividend");
        List<List<Double>> values =
                List.of(List.of(100.0, 100.0, 100.0), List.of(0.2, 0.26, 0.32), List.of(0.015, 0.02, 0.0));
        List<List<Double>> correlations = List.of(List.of(1.0), List.of(0.7, 1.0), List.of(0.5, 0.3, 1.0));
        for (int i = 0; i < assets.length; i++) {
            sheet.label(at(0, 6 + i), keys.get(i), WORDS);
            sheet.inputs(at(1, 6 + i), values.get(i), i == 0 ? "0.00" : PERCENT);
            sheet.header(at(5, 6 + i), assets[i]);
            sheet.inputs(at(6, 6 + i), correlations.get(i), "0.00");
        }
        sheet.heading("A10", "Zero curve");
        sheet.header("A11", "time", "zero rate");
        IntStream.range(0, EXPIRIES.size())
                .forEach(i -> sheet.inputs(
                        at(0, 12 + i),
                        List.of(
                                EXPIRIES.get(i),
                                List.of(0.035, 0.036, 0.038, 0.04).get(i)),
                        "0.00",
                        PERCENT));
        sheet.block("F10", "Settings", "settings", "generator=sobol; paths=8192; seed=1");
        sheet.heading("A17", "The models, as text");
        String base = "MC.SPEC(\"rate\",A12:B15,\"black_scholes\")";
        sheet.formula("A18", "MC.SPEC(A6:A8,B6:B8," + base + ")", WORDS);
        sheet.formula("A19", "MC.SPEC(\"correlation\",G6:I8,MC.SPEC(A6:A8,B6:D8," + base + "))", WORDS);
        sheet.name("Index_model", "A18");
        sheet.name("Basket_model", "A19");
    }

    private static void totals(TemplateSheet sheet) {
        sheet.heading("A5", "Totals");
        sheet.header("B6", "index trades", "basket trades", "desk", "error, at most");
        List<String> labels = List.of("Value", "Delta", "Gamma", "Vega, per vol point");
        for (int i = 0; i < labels.size(); i++) {
            String unit = i == 3 ? "/100" : "";
            sheet.labelled(at(1, 7 + i), labels.get(i), INDEX.total(i, false) + unit, "#,##0.0");
            sheet.formula(at(2, 7 + i), BASKET.total(i, false) + unit, "#,##0.0");
            sheet.formula(at(3, 7 + i), at(1, 7 + i) + "+" + at(2, 7 + i), "#,##0.0");
            sheet.formula(
                    at(4, 7 + i), "(" + INDEX.total(i, true) + "+" + BASKET.total(i, true) + ")" + unit, "#,##0.0");
        }
    }

    private static void ladder(TemplateSheet sheet) {
        sheet.heading("A12", "Profit and loss by spot and volatility");
        sheet.header("A13", "spot \\ vol");
        sheet.inputs("B13", VOL_MOVES, "+0%;-0%;0%");
        for (int i = 0; i < SPOT_MOVES.size(); i++) {
            int row = 14 + i;
            sheet.inputs(at(0, row), SPOT_MOVES.subList(i, i + 1), "+0%;-0%;0%");
            for (int k = 0; k < VOL_MOVES.size(); k++) {
                String moved = "MC.SPEC(\"spot\",Market!B6:LAST6*(1+A" + row + "),MC.SPEC(\"vol\",Market!B7:LAST7+"
                        + at(1 + k, 13) + ",";
                sheet.formula(
                        at(1 + k, row),
                        INDEX.valueUnder(moved.replace("LAST", "B") + "Index_model))") + "+"
                                + BASKET.valueUnder(moved.replace("LAST", "D") + "Basket_model))") + "-D7",
                        COUNT);
            }
        }
        sheet.heatMap("B14:D20", 30_000);
        sheet.chart(
                "G5:J29",
                "Profit and loss against the move in spot",
                chart -> chart.across(-0.2, 0.2)
                        .formats("0%", COUNT)
                        .lines("A14:A20", "B14:D20", List.of("vol down", "vol unchanged", "vol up")));
    }

    private static void correlationStress(TemplateSheet sheet) {
        sheet.heading("A22", "Profit and loss when every correlation moves");
        sheet.header("A23", "move", "profit", "repaired");
        for (int i = 0; i < CORRELATION_MOVES.size(); i++) {
            int row = 24 + i;
            sheet.inputs(at(0, row), CORRELATION_MOVES.subList(i, i + 1), "+0.00;-0.00;0.00");
            String stressed = "MC.CORR_REPAIR(Market!G6:I8)+A" + row + "*{0,1,1;1,0,1;1,1,0}";
            sheet.formula(
                    at(1, row),
                    BASKET.valueUnder("MC.SPEC(\"correlation\",MC.CORR_REPAIR(" + stressed + "),Basket_model)") + "-C7",
                    COUNT);
            sheet.formula(at(2, row), "IF(INDEX(MC.CORR_CHECK(" + stressed + "),1,2),\"no\",\"yes\")", GENERAL);
        }
    }
}
