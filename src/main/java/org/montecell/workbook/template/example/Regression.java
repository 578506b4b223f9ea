package org.montecell.workbook.template.example;

import static org.montecell.workbook.template.Styles.GENERAL;
import static org.montecell.workbook.template.Styles.SCIENTIFIC;
import static org.montecell.workbook.template.Styles.WORDS;
import static org.montecell.workbook.template.TemplateSheet.at;
import static org.montecell.workbook.template.TemplateSheet.range;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.NumberText;
import org.montecell.workbook.template.TemplateBook;
import org.montecell.workbook.template.TemplateSheet;
import org.montecell.workbook.validation.Verdicts;

/**
 * A regression workbook, from a resource with a check on each line: name, formula, expected value, tolerance and source,
 * parted by " | ". A formula that starts with ~ gives a value and its standard error. A line {@code $NAME text} defines
 * text for the later ones.
 */
final class Regression {
    private static final Pattern NAME = Pattern.compile("\\$[A-Z_]+");
    private static final int FIRST = 7;
    private static final String NUMBER = "0.0000000000";

    private Regression() {}

    static void write(TemplateBook book, String subject) {
        TemplateSheet sheet = book.sheet("Checks", 48, 24, 16, 24, 11, 9, 14, 72);
        sheet.introduce(
                "Regression checks: " + subject,
                "A row passes when |Actual - Expected| ≤ Tolerance + Sigmas × Standard error. Text must match. Sigmas is 4 if blank.",
                "No expected value comes from Montecell. To run the checks without a spreadsheet: montecell validate FILE");

        sheet.header(at(0, FIRST - 1), Verdicts.TITLES.toArray(String[]::new));
        sheet.showAsHeader(at(0, FIRST - 1), WORDS);
        sheet.showAsHeader(range(Verdicts.COLUMN, FIRST - 1, 2, 1), WORDS);
        List<String> lines = lines(subject);
        IntStream.range(0, lines.size())
                .forEach(i -> check(sheet, FIRST + i, lines.get(i).split(" \\| ", -1)));
        int last = FIRST + lines.size() - 1;
        sheet.formula(at(Verdicts.COLUMN, FIRST - 2), Verdicts.summary(FIRST, last), GENERAL);
        sheet.highlightFailures(FIRST, last);
        sheet.freeze(FIRST - 1);
    }

    private static void check(TemplateSheet sheet, int row, String[] fields) {
        sheet.label(at(0, row), fields[0], WORDS);
        boolean simulated = fields[1].startsWith("~");
        sheet.formula(range(1, row, simulated ? 2 : 1, 1), fields[1].substring(simulated ? 1 : 0), NUMBER, SCIENTIFIC);
        if (fields[2].startsWith("=")) {
            sheet.formula(at(3, row), fields[2].substring(1), NUMBER);
        } else {
            sheet.inputs(
                    at(3, row),
                    List.of(NumberText.isNumber(fields[2]) ? (Object) Double.valueOf(fields[2]) : fields[2]),
                    NUMBER);
        }
        sheet.inputs(at(4, row), List.of(Double.valueOf(fields[3]), ""), "0.0E+00", GENERAL);
        sheet.formula(at(Verdicts.COLUMN, row), Verdicts.formula(row), WORDS);
        sheet.label(at(Verdicts.COLUMN + 1, row), fields[4], WORDS);
    }

    private static List<String> lines(String subject) {
        List<String> checks = new ArrayList<>();
        Map<String, String> texts = new LinkedHashMap<>();
        try (InputStream in = Objects.requireNonNull(Regression.class.getResourceAsStream(subject + ".txt"))) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList()) {
                if (line.startsWith("$")) {
                    texts.put(line.substring(0, line.indexOf(' ')), line.substring(line.indexOf(' ') + 1));
                } else {
                    checks.add(NAME.matcher(line)
                            .replaceAll(name -> Matcher.quoteReplacement(
                                    Objects.requireNonNull(texts.get(name.group()), name.group()))));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return checks;
    }
}
