package org.montecell.workbook.template.example;

import static org.montecell.workbook.template.Styles.COUNT;
import static org.montecell.workbook.template.Styles.PRICE;
import static org.montecell.workbook.template.Styles.WORDS;
import static org.montecell.workbook.template.TemplateSheet.at;
import static org.montecell.workbook.template.TemplateSheet.range;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.workbook.template.TemplateBook;
import org.montecell.workbook.template.TemplateSheet;

/** Sample paths, and what each kind of variance reduction does for an Asian option. */
public final class VarianceExample {
    private static final String PLAIN = "generator=xoshiro; control=none; importance=none";
    private static final List<List<String>> TECHNIQUES = List.of(
            List.of("Plain", PLAIN),
            List.of("Antithetic", PLAIN + "; antithetic=true"),
            List.of("Moment matching", PLAIN + "; moment_matching=true"),
            List.of("Stratified end point", PLAIN + "; stratify=true"),
            List.of("Importance sampling", "generator=xoshiro; control=none; importance=shift"),
            List.of("Geometric control", "generator=xoshiro; control=geometric"),
            List.of("Sobol", "generator=sobol; construction=incremental; control=none"),
            List.of("Sobol and bridge", "generator=sobol; construction=bridge; control=none"),
            List.of("All the defaults", "generator=sobol"));
    private static final int STEPS = 52;

    private VarianceExample() {}

    public static void write(TemplateBook book) {
        TemplateSheet sheet = book.sheet("Variance", 12, 15, 3, 21, 14, 16, 14, 68);
        sheet.introduce(
                "Variance reduction",
                "One Asian option, priced nine ways on the same number of paths. The prices agree, and the errors do not.",
                "The saving is how many times more plain paths would give the same error.");
        sheet.block("A5", "Model", "model", "type=black_scholes; spot=100; vol=20%; rate=5%");
        sheet.block("A11", "Product", "product", "type=asian; option=call; strike=100; expiry=1; fixings=32");
        sheet.block("A18", "Settings", "settings", "paths=16384; seed=1");
        sheet.header("D6", "technique", "value", "standard_error", "saving", "settings");
        sheet.showAsHeader("D6", WORDS);
        sheet.showAsHeader("H6", WORDS);
        for (int i = 0; i < TECHNIQUES.size(); i++) {
            int row = 7 + i;
            sheet.labelled(
                    range(4, row, 2, 1),
                    TECHNIQUES.get(i).get(0),
                    "MC.PRICE(model,product,MC.SPEC(A19:A20,B19:B20,H" + row + "))",
                    PRICE);
            sheet.formula(at(6, row), "(F7/F" + row + ")^2", "#,##0.0");
            sheet.inputs(at(7, row), TECHNIQUES.get(i).subList(1, 2), WORDS);
        }
        sheet.heading("D18", "Standard error by the number of paths");
        List<String> names = List.of("plain", "Sobol, bridge", "defaults");
        sheet.header("D19", "paths", names.get(0), names.get(1), names.get(2));
        for (int row = 20; row < 28; row++) {
            sheet.inputs(at(3, row), List.of(1 << (row - 11)), COUNT);
            for (int k = 0; k < names.size(); k++) {
                sheet.formula(
                        at(4 + k, row),
                        "INDEX(MC.PRICE(model,product,MC.SPEC(\"paths\",D" + row + ","
                                + List.of("H7", "H14", "H15").get(k) + ")),1,2)",
                        PRICE);
            }
        }
        sheet.chart(
                "H18:H38",
                "Standard error against paths",
                chart -> chart.logarithmic().across(100, 100_000).lines("D20:D27", "E20:G27", names));
        paths(book.sheet("Paths", 10, 10, 10, 10, 10, 10, 10, 3, 40, 40));
    }

    private static void paths(TemplateSheet sheet) {
        sheet.introduce(
                "Six paths of the model",
                "They change with the model and the seed on the first sheet, and at no other time.");
        sheet.header("A5", "time", "path 1", "path 2", "path 3", "path 4", "path 5", "path 6");
        IntStream.rangeClosed(0, STEPS).forEach(step -> sheet.formula(at(0, 6 + step), step + "/" + STEPS, "0.000"));
        sheet.formula("B6:G58", "TRANSPOSE(MC.PATHS(model,A6:A58,6,Variance!A20:B20))", "0.00");
        sheet.chart(
                "I5:J30",
                "Weekly prices",
                chart -> chart.axes("years", "price")
                        .across(0, 1)
                        .formats("0.0", "0")
                        .lines("A6:A58", "B6:G58", List.of()));
    }
}
