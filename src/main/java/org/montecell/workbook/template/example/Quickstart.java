package org.montecell.workbook.template.example;

import static org.montecell.workbook.template.Styles.COUNT;
import static org.montecell.workbook.template.Styles.GENERAL;
import static org.montecell.workbook.template.Styles.PERCENT;
import static org.montecell.workbook.template.Styles.WORDS;

import java.util.List;
import org.montecell.workbook.template.Keywords;
import org.montecell.workbook.template.TemplateBook;
import org.montecell.workbook.template.TemplateSheet;

/** The first workbook to open: one formula from each family. */
public final class Quickstart {
    private static final String PRICE = "0.000000";
    private static final String ERROR = "0.000000";

    private Quickstart() {}

    public static void write(TemplateBook book) {
        TemplateSheet pricing = book.sheet("Pricing", 16, 16, 3, 18, 15, 16, 15, 3, 22, 16);
        pricing.introduce(
                "Montecell quickstart",
                "Prices a European and an Asian option by simulation, and checks the first against the Black-Scholes formula.",
                "Change a yellow cell, and the blue results follow. Select a blue cell to see its formula.");
        inputs(pricing);
        results(pricing);
        correlation(book.sheet("Correlation", 16, 14, 14, 14, 3, 16, 14, 14, 14));
        random(book.sheet("Random", 14, 14, 3, 14, 14, 14, 14, 14, 14));
    }

    private static void inputs(TemplateSheet sheet) {
        sheet.heading("A5", "Model");
        sheet.input("A6", "type", "black_scholes", GENERAL);
        sheet.input("A7", "spot", 100, "0.00");
        sheet.input("A8", "vol", 0.2, PERCENT);
        sheet.input("A9", "rate", 0.05, PERCENT);
        sheet.input("A10", "dividend", 0, PERCENT);
        sheet.name("model", "A6:B10");

        sheet.heading("A12", "European option");
        sheet.input("A13", "type", "european", GENERAL);
        sheet.input("A14", "option", "call", GENERAL, Keywords.of("option"));
        sheet.input("A15", "strike", 100, "0.00");
        sheet.input("A16", "expiry", 1, "0.00");
        sheet.name("european", "A13:B16");

        sheet.heading("A18", "Asian option");
        sheet.input("A19", "type", "asian", GENERAL);
        sheet.input("A20", "option", "call", GENERAL, Keywords.of("option"));
        sheet.input("A21", "strike", 100, "0.00");
        sheet.input("A22", "expiry", 1, "0.00");
        sheet.input("A23", "fixings", 64, COUNT);
        sheet.input("A24", "average", "arithmetic", GENERAL, Keywords.of("average"));
        sheet.name("asian", "A19:B24");

        sheet.heading("A26", "Settings");
        sheet.input("A27", "paths", 65_536, COUNT);
        sheet.input("A28", "generator", "sobol", GENERAL, Keywords.of("generator"));
        sheet.input("A29", "seed", 1, "0");
        sheet.name("settings", "A27:B29");
    }

    private static void results(TemplateSheet sheet) {
        sheet.heading("D5", "Simulated prices");
        sheet.header("E6", "value", "standard_error");
        sheet.labelled("E7:F7", "European", "MC.PRICE(model,european,settings)", PRICE);
        sheet.labelled("E8:F8", "Asian", "MC.PRICE(model,asian,settings)", PRICE);
        sheet.labelled(
                "E9:F9", "Geometric Asian", "MC.PRICE(model,MC.SPEC(\"average\",\"geometric\",asian),settings)", PRICE);

        sheet.heading("D12", "European by formula");
        sheet.labelled("E13", "Price", "MC.BLACK_SCHOLES(B14,B7,B15,B16,B9,B8,B10)", PRICE);
        sheet.labelled("E14", "Delta", "MC.BLACK_SCHOLES_GREEK(\"delta\",B14,B7,B15,B16,B9,B8,B10)", PRICE);
        sheet.labelled("E15", "Implied vol", "MC.IMPLIED_VOL(B14,E13,B7,B15,B16,B9,B10)", PERCENT);
        sheet.labelled("E16", "Inputs", "MC.CHECK(model,asian,settings)", GENERAL);

        sheet.heading("D18", "Simulated Greeks of the European");
        sheet.formula("D19:G26", "MC.GREEKS(model,european,settings)", WORDS, PRICE, ERROR, GENERAL);
        sheet.showAsHeader("D19", WORDS);
        sheet.showAsHeader("E19:G19", GENERAL);

        sheet.heading("I5", "Report on the Asian");
        sheet.formula("I6:J19", "MC.PRICE_REPORT(model,asian,settings)", WORDS, GENERAL);

        sheet.heading("D28", "Convergence of the Asian");
        // A fixed count keeps the table at one size in hosts that do not spill.
        sheet.formula("D29:F38", "MC.CONVERGENCE(model,asian,MC.SPEC(\"paths\",65536,settings))", COUNT, PRICE, ERROR);
        sheet.showAsHeader("D29:F29", GENERAL);
        sheet.chart(
                "I21:L38",
                "Standard error against paths",
                chart -> chart.logarithmic().lines("D30:D38", "F30:F38", List.of()));
    }

    private static void correlation(TemplateSheet sheet) {
        sheet.introduce(
                "Repairing a correlation matrix",
                "One correlation was stressed from 0.4 to 0.3, and no three assets can have the matrix that results.",
                "The example is from Jäckel, Monte Carlo Methods in Finance, section 6.4. One triangle is enough.");
        sheet.heading("A5", "Stressed matrix");
        sheet.inputRow("A6", "0.00", "", "Index A", "Index B", "Index C");
        sheet.inputRow("A7", "0.00", "Index A", 1);
        sheet.inputRow("A8", "0.00", "Index B", 0.9, 1);
        sheet.inputRow("A9", "0.00", "Index C", 0.7, 0.3, 1);
        sheet.name("stressed", "A6:D9");

        sheet.heading("F5", "Check");
        sheet.formula("F6:G9", "MC.CORR_CHECK(stressed)", WORDS);

        sheet.heading("A11", "Spectral repair");
        sheet.formula("A12:D15", "MC.CORR_REPAIR(stressed,\"spectral\")", "0.00000000");
        sheet.heading("F11", "Hypersphere repair");
        sheet.formula("F12:I15", "MC.CORR_REPAIR(stressed,\"hypersphere\")", "0.00000000");
        for (String labels : List.of("A12:D12", "A13:A15", "F12:I12", "F13:F15")) {
            sheet.showAsHeader(labels, GENERAL);
        }
        sheet.heading("F17", "Check of the repair");
        sheet.formula("F18:G21", "MC.CORR_CHECK(F12:I15)", WORDS);
    }

    private static void random(TemplateSheet sheet) {
        sheet.introduce(
                "Reproducible random numbers",
                "256 points in the unit square. They change with the generator and the seed, and at no other time.",
                "Sobol points fill the square evenly. Choose xoshiro to see the clusters and gaps of pseudo-random ones.");
        sheet.input("A5", "generator", "sobol", GENERAL, Keywords.of("generator"));
        sheet.input("A6", "seed", 1, "0");
        sheet.header("A8", "x", "y");
        sheet.formula("A9:B264", "MC.RAND(256,2,A5:B6)", PRICE);
        sheet.labelled("E5", "Mean of x", "AVERAGE(A9:A264)", PRICE);
        sheet.chart("D8:H36", "The points", chart -> chart.unitSquare().points("A9:A264", "B9:B264"));
    }
}
