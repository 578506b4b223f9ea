package org.montecell.workbook.template.example;

import static org.montecell.workbook.template.Styles.COUNT;
import static org.montecell.workbook.template.Styles.GENERAL;
import static org.montecell.workbook.template.Styles.PERCENT;
import static org.montecell.workbook.template.Styles.WORDS;
import static org.montecell.workbook.template.TemplateSheet.at;
import static org.montecell.workbook.template.TemplateSheet.range;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.workbook.template.TemplateBook;
import org.montecell.workbook.template.TemplateSheet;

/** A stressed correlation matrix, its repair by each method, and the effect on value at risk. */
public final class CorrelationExample {
    private static final List<String> ASSETS = List.of("US equity", "EU equity", "Credit", "Bonds", "Gold");
    private static final List<List<Double>> BASE = List.of(
            List.of(1.0),
            List.of(0.8, 1.0),
            List.of(0.6, 0.55, 1.0),
            List.of(-0.3, -0.25, -0.1, 1.0),
            List.of(0.05, 0.1, 0.0, 0.3, 1.0));
    private static final List<String> METHODS = List.of("nearest", "spectral", "hypersphere", "shrink");
    private static final int ORDER = 5;

    private CorrelationExample() {}

    public static void write(TemplateBook book) {
        TemplateSheet stress = book.sheet("Stress", 14, 12, 12, 12, 12, 12, 3, 18, 14, 16, 26);
        stress.introduce(
                "Stressing a correlation matrix",
                "Three correlations are overridden, and no five assets can have the matrix that results. The next sheet repairs it.",
                "The figures are made up. Change a yellow cell, and the blue results follow.");
        matrices(stress);
        repairs(book.sheet("Repair", 3, 11, 11, 11, 11, 11, 11, 3, 11, 11, 11, 11, 11));
        risk(stress);
    }

    private static void matrices(TemplateSheet sheet) {
        String[] names = ASSETS.toArray(String[]::new);
        sheet.heading("A5", "Estimated correlations");
        sheet.header("B6", names);
        sheet.heading("H5", "Stresses");
        sheet.header("H6", "first", "second", "correlation");
        sheet.inputs("H7", List.of("US equity", "Credit", 0.95), GENERAL);
        sheet.inputs("H8", List.of("US equity", "Bonds", -0.8), GENERAL);
        sheet.inputs("H9", List.of("Credit", "Bonds", 0.3), GENERAL);
        sheet.inputs("H10", List.of("", "", ""), GENERAL);
        sheet.inputs("H11", List.of("", "", ""), GENERAL);
        sheet.dropDown("H7:I11", names);
        sheet.heading("A13", "Stressed correlations");
        sheet.header("B14", names);
        for (int i = 0; i < ORDER; i++) {
            sheet.header(at(0, 7 + i), names[i]);
            sheet.inputs(at(1, 7 + i), BASE.get(i), "0.00");
            sheet.header(at(0, 15 + i), names[i]);
            for (int j = 0; j < ORDER; j++) {
                String pair = "H7:H11,ONE,I7:I11,OTHER";
                String both = "COUNTIFS(" + pair + ")+COUNTIFS("
                        + pair.replace("H7:H11", "@")
                                .replace("I7:I11", "H7:H11")
                                .replace("@", "I7:I11") + ")";
                String stressed = "IF(" + both + "=0," + at(1 + Math.min(i, j), 7 + Math.max(i, j)) + ",("
                        + both.replace("COUNTIFS(", "SUMIFS(J7:J11,") + ")/(" + both + "))";
                sheet.formula(
                        at(1 + j, 15 + i),
                        stressed.replace("ONE", at(0, 15 + i)).replace("OTHER", at(1 + j, 14)),
                        "0.00");
            }
        }
        sheet.name("estimated", "B7:F11");
        sheet.name("stressed", "B15:F19");
        sheet.heading("H13", "Check");
        sheet.formula("H14:I17", "MC.CORR_CHECK(stressed)", WORDS);
    }

    private static void risk(TemplateSheet sheet) {
        sheet.heading("A21", "Positions");
        sheet.header("B22", "value", "daily vol", "daily risk");
        List<Double> values = List.of(5e6, 1e6, -12e6, 10e6, 1e6);
        List<Double> vols = List.of(0.011, 0.012, 0.005, 0.004, 0.009);
        for (int i = 0; i < ORDER; i++) {
            sheet.header(at(0, 23 + i), ASSETS.get(i));
            sheet.inputs(at(1, 23 + i), List.of(values.get(i), vols.get(i)), COUNT, PERCENT);
            sheet.formula(at(3, 23 + i), at(1, 23 + i) + "*" + at(2, 23 + i), COUNT);
        }
        sheet.name("risks", "D23:D27");
        sheet.input("A28", "Confidence", 0.99, PERCENT);
        sheet.heading("H21", "One-day normal value at risk");
        sheet.header("H22", "matrix", "value at risk", "distance moved");
        sheet.label("H23", "estimated", WORDS);
        sheet.formula("I23", valueAtRisk("MC.CORR_REPAIR(estimated)"), COUNT);
        for (int k = 0; k < METHODS.size(); k++) {
            sheet.label(at(7, 24 + k), METHODS.get(k), WORDS);
            sheet.formula(at(8, 24 + k), valueAtRisk("by_" + METHODS.get(k)), COUNT);
            sheet.formula(at(9, 24 + k), "SQRT(SUMXMY2(by_" + METHODS.get(k) + ",stressed))", "0.0000");
        }
        sheet.heading("A30", "Eigenvalues");
        sheet.header("A31", "rank", "stressed", "nearest");
        IntStream.range(0, ORDER).forEach(i -> sheet.label(at(0, 32 + i), i + 1, "0"));
        sheet.formula("B32:B36", "INDEX(MC.EIGEN(stressed),0,1)", "0.0000");
        sheet.formula("C32:C36", "INDEX(MC.EIGEN(by_nearest),0,1)", "0.0000");
        sheet.chart(
                "E30:J44",
                "A valid matrix has no negative eigenvalue",
                chart -> chart.across(1, ORDER)
                        .formats("0.0", "0.0")
                        .lines("A32:A36", "B32:C36", List.of("stressed", "nearest")));
    }

    private static String valueAtRisk(String matrix) {
        return "MC.DIST_INV(\"normal\",B28)*SQRT(SUMPRODUCT(MMULT(" + matrix + ",risks),risks))";
    }

    private static void repairs(TemplateSheet sheet) {
        sheet.introduce(
                "Four repairs side by side",
                "Each valid matrix is on the left, and its change from the stressed one on the right. Orange entries fell, and blue ones rose.",
                "Nearest moves the least, and hypersphere finds the same matrix by another route. Shrink moves every entry towards 0.");
        for (int k = 0; k < METHODS.size(); k++) {
            int top = 5 + 8 * k;
            sheet.heading(at(1, top), METHODS.get(k));
            sheet.heading(at(8, top), "change");
            sheet.header(at(2, top + 1), ASSETS.toArray(String[]::new));
            sheet.header(at(8, top + 1), ASSETS.toArray(String[]::new));
            IntStream.range(0, ORDER).forEach(i -> sheet.header(at(1, top + 2 + i), ASSETS.get(i)));
            sheet.formula(
                    range(2, top + 2, ORDER, ORDER), "MC.CORR_REPAIR(stressed,\"" + METHODS.get(k) + "\")", "0.0000");
            sheet.name("by_" + METHODS.get(k), range(2, top + 2, ORDER, ORDER));
            sheet.formula(range(8, top + 2, ORDER, ORDER), "by_" + METHODS.get(k) + "-stressed", "+0.000;-0.000;0.000");
            sheet.heatMap(range(8, top + 2, ORDER, ORDER), 0.25);
        }
    }
}
