package org.montecell.workbook.formula.builtin;

import java.math.RoundingMode;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.format.FormatCode;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.Operand.Bool;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Operand.Text;

/** Numbers as text, and text as numbers, with US conventions. */
final class FormatBuiltins {
    private static final int MAX_PLACES = 127;

    private FormatBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.text("TEXT", "vv", args -> {
            ErrorSignal.require(!(args.scalar(1) instanceof Bool), Err.VALUE);
            return FormatCode.apply(args.text(1), args.scalar(0), args.dates());
        });
        family.text("FIXED", "n[nv]", args -> fixed(args, args.truth(2, false) ? "0@" : "#,##0@"));
        family.text("DOLLAR", "n[n]", args -> fixed(args, "$#,##0@;($#,##0@)"));
        family.number("VALUE", "v", args -> {
            ErrorSignal.require(!(args.scalar(0) instanceof Bool), Err.VALUE);
            return args.number(0);
        });
        family.number("NUMBERVALUE", "v[vv]", FormatBuiltins::numberValue);
        family.text("VALUETOTEXT", "e[n]", args -> written(args.scalar(0), isStrict(args)));
        family.text("ARRAYTOTEXT", "a[n]", args -> {
            Cells cells = args.cellsOrError(0);
            boolean strict = isStrict(args);
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < cells.size() && text.length() <= Text.MAX_LENGTH; i++) {
                text.append(i == 0 ? "" : !strict ? ", " : i % cells.columns() == 0 ? ";" : ",")
                        .append(written(cells.nth(i), strict));
            }
            return strict ? "{" + text + "}" : text.toString();
        });
    }

    /** The decimals go where the code has an @. */
    private static String fixed(Args args, String code) {
        int places = (int) args.listed(1, 2);
        ErrorSignal.require(places <= MAX_PLACES, Err.VALUE);
        Scalar number =
                ErrorSignal.checked(Num.of(RoundingBuiltins.rounded(args.number(0), places, RoundingMode.HALF_UP)));
        return FormatCode.apply(code.replace("@", places > 0 ? "." + "0".repeat(places) : ""), number, args.dates());
    }

    private static double numberValue(Args args) {
        String point = args.has(1) ? args.text(1) : ".";
        String group = args.has(2) ? args.text(2) : point.startsWith(",") ? " " : ",";
        ErrorSignal.require(!point.isEmpty() && !group.isEmpty() && point.charAt(0) != group.charAt(0), Err.VALUE);
        String text = args.text(0).replaceAll("\\s", "");
        int at = text.indexOf(point.charAt(0));
        String whole = (at < 0 ? text : text.substring(0, at)).replace(group.substring(0, 1), "");
        String plain = at < 0 ? whole : whole + "." + text.substring(at + 1);
        ErrorSignal.require(!whole.contains(".") && !plain.contains(","), Err.VALUE);
        String digits = plain.replaceFirst("%+$", "");
        return text.isEmpty()
                ? 0
                : Coercion.number(new Text(digits), args.dates())
                        / StrictMath.pow(100, plain.length() - digits.length());
    }

    private static boolean isStrict(Args args) {
        ErrorSignal.require(args.integer(1) == 0 || args.integer(1) == 1, Err.VALUE);
        return args.integer(1) == 1;
    }

    private static String written(Scalar value, boolean strict) {
        if (value instanceof Err error) {
            return error.code();
        }
        return strict && value instanceof Text text
                ? '"' + text.value().replace("\"", "\"\"") + '"'
                : Coercion.text(value);
    }
}
