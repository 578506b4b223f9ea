package org.montecell.workbook.formula.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.Criteria;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand.Bool;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Operand.Text;
import org.montecell.workbook.formula.value.TypedText;
import org.montecell.workbook.formula.value.WorkbookDates;

/** Applies a format of up to four sections: for positive numbers, negative ones, zero and text. */
public final class FormatCode {
    private static final int MAX_LENGTH = 255;
    private static final Pattern CONDITION = Pattern.compile("\\[(<=|>=|<>|<|>|=) *(-?\\d+(?:\\.\\d*)?)]");

    /** A decimal comma, or another language's code for a part of a date, as in TT.MM.JJJJ. */
    private static final Pattern FOREIGN =
            Pattern.compile("(?iu),0{1,2}(?![0#.,])|\\.[#0]+,[#0]|(?![dmyhs])(\\p{L})\\1");

    private FormatCode() {}

    public static String apply(String format, Scalar value, WorkbookDates dates) {
        NotComputed.unless(
                !FOREIGN.matcher(format.replaceAll("\"[^\"]*\"|\\\\.|\\[[^]]*]", " "))
                        .find(),
                "it gives TEXT a format that depends on Excel's regional settings");
        List<List<FormatToken>> sections = FormatToken.sections(format);
        ErrorSignal.require(format.length() <= MAX_LENGTH && sections.size() <= 4, Err.VALUE);
        List<FormatToken> last = sections.get(sections.size() - 1);
        boolean forText = sections.size() == 4 || last.stream().anyMatch(token -> token.is("@"));
        if (value instanceof Bool
                || (value instanceof Text text
                        && TypedText.number(text.value(), dates).isEmpty())) {
            return forText
                    ? last.stream()
                            .map(token -> token.is("@") ? Coercion.text(value) : token.text())
                            .collect(Collectors.joining())
                    : Coercion.text(value);
        }
        double number = Coercion.number(value, dates);
        if (forText && sections.size() == 1) {
            NotComputed.unless(last.size() == 1, FormatToken.unknown().reason());
            return (number < 0 ? "-" : "") + DigitFormat.general(Math.abs(number));
        }
        List<List<FormatToken>> numeric = sections.subList(0, sections.size() - (forText ? 1 : 0));
        if (numeric.stream().flatMap(List::stream).anyMatch(FormatCode::isCondition)) {
            return conditional(numeric, number, dates);
        }
        int chosen = number < 0 && numeric.size() > 1 ? 1 : number == 0 && numeric.size() > 2 ? 2 : 0;
        return section(numeric.get(chosen), chosen == 1 ? -number : number, dates);
    }

    private static boolean isCondition(FormatToken token) {
        return token.code() && CONDITION.matcher(token.text()).matches();
    }

    /** Whether a negative number keeps its sign under conditions is not documented, so it is refused. */
    private static String conditional(List<List<FormatToken>> sections, double number, WorkbookDates dates) {
        for (int i = 0; i < sections.size() && number >= 0; i++) {
            List<FormatToken> section = sections.get(i);
            Optional<String> condition = section.stream()
                    .filter(FormatCode::isCondition)
                    .map(FormatToken::text)
                    .findFirst();
            boolean applies = condition
                    .map(text -> Criteria.of(new Text(text.substring(1, text.length() - 1)), dates)
                            .test(new Num(number)))
                    .orElse(i == sections.size() - 1);
            if (applies) {
                return section(
                        section.stream().filter(token -> !isCondition(token)).toList(), number, dates);
            }
        }
        throw FormatToken.unknown();
    }

    private static String section(List<FormatToken> tokens, double number, WorkbookDates dates) {
        // Any other bracket, such as another language's tag, does not make it a time.
        NotComputed.unless(
                tokens.stream()
                        .noneMatch(token ->
                                token.startsWithAny("[") && !token.text().matches("\\[(h+|m+|s+)]")),
                FormatToken.unknown().reason());
        if (tokens.stream().anyMatch(token -> token.startsWithAny("ymdhsa["))) {
            return new MomentFormat(tokens, number, dates).text();
        }
        return new DigitFormat(tokens).apply(number);
    }
}
