package org.montecell.workbook.template.example;

import static org.montecell.workbook.template.Styles.COUNT;
import static org.montecell.workbook.template.Styles.GENERAL;
import static org.montecell.workbook.template.Styles.PRICE;
import static org.montecell.workbook.template.TemplateSheet.at;
import static org.montecell.workbook.template.TemplateSheet.range;

import java.util.List;
import org.montecell.workbook.template.TemplateBook;
import org.montecell.workbook.template.TemplateSheet;

/** Projections and discrepancy of several generators, and samples from four copulas. */
public final class RandomExample {
    private static final int POINTS = 256;
    private static final List<String> GENERATORS = List.of("xoshiro", "halton", "sobol");
    private static final List<String> COPULAS = List.of("gaussian", "student_t; df=3", "clayton", "gumbel");

    private RandomExample() {}

    public static void write(TemplateBook book) {
        projections(book.sheet("Projections", 18, 18, 18, 18, 18, 18));
        discrepancy(book.sheet("Discrepancy", 14, 12, 12, 12, 19, 3, 30, 30));
        copulas(book.sheet("Copulas", 16, 16, 16, 16, 16, 16, 16, 16));
    }

    private static void projections(TemplateSheet sheet) {
        sheet.introduce(
                "Two coordinates of each generator",
                "Pseudo-random points cluster. Low-discrepancy points fill the square, but some pairs of high coordinates do so badly.",
                "Try coordinates 29 and 30, with and without scrambling.");
        sheet.input("A5", "across", 1, "0");
        sheet.input("A6", "up", 2, "0");
        sheet.input("D5", "scramble", "true", GENERAL, "true", "false");
        sheet.input("D6", "seed", 1, "0");
        for (int k = 0; k < GENERATORS.size(); k++) {
            String generator = GENERATORS.get(k);
            String settings = "MC.SPEC(\"generator\",\"" + generator + "\"," + (k == 0 ? "D6:E6" : "D5:E6") + ")";
            sheet.header(at(2 * k, 26), generator + " across", generator + " up");
            for (int axis = 0; axis < 2; axis++) {
                sheet.formula(
                        range(2 * k + axis, 27, 1, POINTS),
                        "INDEX(MC.RAND(" + POINTS + ",MAX(B5:B6)," + settings + "),0,B" + (5 + axis) + ")",
                        PRICE);
            }
            scatter(sheet, 2 * k, generator);
        }
    }

    private static void scatter(TemplateSheet sheet, int column, String title) {
        sheet.chart(
                range(column, 8, 2, 17),
                title,
                chart -> chart.unitSquare().points(range(column, 27, 1, POINTS), range(column + 1, 27, 1, POINTS)));
    }

    private static void discrepancy(TemplateSheet sheet) {
        sheet.introduce(
                "Discrepancy",
                "The L2 discrepancy measures how unevenly points fill the cube. For random points it falls as one over the root of their number.",
                "Raise the dimensions, and the sequences need ever more points to beat that.");
        sheet.input("A5", "dimensions", 3, "0");
        sheet.header("A7", "points", "xoshiro", "halton", "sobol", "random, expected");
        for (int row = 8; row < 16; row++) {
            sheet.inputs(at(0, row), List.of(1 << (row - 4)), COUNT);
            for (int k = 0; k < GENERATORS.size(); k++) {
                sheet.formula(at(1 + k, row), "MC.DISCREPANCY(MC.RAND(A" + row + ",B5," + at(1 + k, 7) + "))", PRICE);
            }
            sheet.formula(at(4, row), "SQRT((0.5^B5-(1/3)^B5)/A" + row + ")", PRICE);
        }
        sheet.chart(
                "G5:H26",
                "Discrepancy against points",
                chart -> chart.logarithmic()
                        .across(10, 10_000)
                        .lines("A8:A15", "B8:E15", List.of("xoshiro", "halton", "sobol", "random, expected")));
    }

    private static void copulas(TemplateSheet sheet) {
        sheet.introduce(
                "Four copulas with the same rank correlation",
                "They differ in the corners. Clayton ties the losses together, Gumbel the gains, and Student's t both.");
        sheet.input("A5", "Kendall's tau", 0.6, "0.00");
        for (int k = 0; k < COPULAS.size(); k++) {
            String name = COPULAS.get(k).replaceFirst(";.*", "");
            String points = range(2 * k, 27, 2, POINTS);
            sheet.header(at(2 * k, 26), name + " u", name + " v");
            sheet.formula(points, "MC.COPULA(MC.SPEC(\"tau\",B5,\"" + COPULAS.get(k) + "\")," + POINTS + ")", PRICE);
            sheet.formula(
                    at(2 * k + 1, 7), "INDEX(MC.CORR_ESTIMATE(" + points + ",\"kendall\"),1,2)", "\"sample tau \"0.00");
            scatter(sheet, 2 * k, name);
        }
    }
}
