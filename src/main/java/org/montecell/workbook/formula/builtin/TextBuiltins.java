package org.montecell.workbook.formula.builtin;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.call.Samples;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Operand.Text;
import org.montecell.workbook.formula.value.ReferenceList;
import org.montecell.workbook.formula.value.Wildcards;

/** Cutting, joining and searching text. Positions count UTF-16 units from 1. */
final class TextBuiltins {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private TextBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.number("LEN", "v", args -> args.text(0).length());
        family.text("LEFT", "v[n]", args -> piece(args.text(0), 0, length(args.listed(1, 1))));
        family.text(
                "RIGHT",
                "v[n]",
                args -> args.text(0).substring(Math.max(0, args.text(0).length() - length(args.listed(1, 1)))));
        family.text("MID", "vnn", args -> piece(args.text(0), length(args.number(1) - 1), length(args.number(2))));
        family.text("REPLACE", "vnnv", args -> {
            int start = length(args.number(1) - 1);
            return piece(args.text(0), 0, start)
                    + args.text(3)
                    + piece(args.text(0), start + length(args.number(2)), Text.MAX_LENGTH);
        });
        family.text("SUBSTITUTE", "vvv[n]", TextBuiltins::substitute);
        family.text("UPPER", "v", args -> mapped(args.text(0), Character::toUpperCase));
        family.text("LOWER", "v", args -> mapped(args.text(0), Character::toLowerCase));
        family.text("PROPER", "v", args -> proper(args.text(0)));
        family.text("TRIM", "v", args -> args.text(0).replaceAll(" +", " ").replaceAll("\\A | \\z", ""));
        family.text("CLEAN", "v", args -> args.text(0).replaceAll("[\\x00-\\x1f]", ""));
        family.text("REPT", "vn", args -> {
            ErrorSignal.require((long) args.text(0).length() * length(args.number(1)) <= Text.MAX_LENGTH, Err.VALUE);
            return args.text(0).repeat(length(args.number(1)));
        });
        family.logical("EXACT", "vv", args -> args.text(0).equals(args.text(1)));
        family.number("FIND", "vv[n]", args -> position(args.text(1).indexOf(args.text(0), start(args))));
        family.number("SEARCH", "vv[n]", args -> position(new Wildcards(args.text(0)).find(args.text(1), start(args))));
        family.text(
                "CONCATENATE",
                "v(v)",
                args -> IntStream.range(0, args.count()).mapToObj(args::text).collect(Collectors.joining()));
        family.text("CONCAT", "a(a)", args -> joined(List.of(""), args.from(0), true));
        family.text(
                "TEXTJOIN",
                "ava(a)",
                args -> joined(
                        Samples.all(args.cells(0)).stream().map(Coercion::text).toList(),
                        args.from(2),
                        args.truth(1, true)));
        addCodes(family);
    }

    /** Codes above 127 are those of Excel for Windows in western Europe and America. */
    private static void addCodes(BuiltinFamily family) {
        family.text("CHAR", "n", args -> {
            ErrorSignal.require(args.integer(0) >= 1 && args.integer(0) <= 255, Err.VALUE);
            return new String(new byte[] {(byte) args.integer(0)}, WINDOWS).replace('\ufffd', (char) args.integer(0));
        });
        family.number("CODE", "v", args -> {
            String first = Character.toString(firstCode(args));
            NotComputed.unless(
                    WINDOWS.newEncoder().canEncode(first),
                    "it asks for the CODE of a character that depends on the system");
            return first.getBytes(WINDOWS)[0] & 0xff;
        });
        family.text("UNICHAR", "n", args -> {
            int code = args.integer(0);
            ErrorSignal.require(code >= 1 && code <= Character.MAX_CODE_POINT, Err.VALUE);
            ErrorSignal.require(Character.getType(code) != Character.SURROGATE, Err.NA);
            return Character.toString(code);
        });
        family.number("UNICODE", "v", TextBuiltins::firstCode);
    }

    private static int firstCode(Args args) {
        ErrorSignal.require(!args.text(0).isEmpty(), Err.VALUE);
        return args.text(0).codePointAt(0);
    }

    private static int length(double number) {
        ErrorSignal.require(number >= 0, Err.VALUE);
        return (int) Math.min(number, Text.MAX_LENGTH + 1);
    }

    private static String piece(String text, int start, int length) {
        return text.substring(Math.min(start, text.length()), Math.min(start + length, text.length()));
    }

    private static int start(Args args) {
        int start = length(args.listed(2, 1) - 1);
        ErrorSignal.require(start <= args.text(1).length(), Err.VALUE);
        return start;
    }

    private static int position(int index) {
        ErrorSignal.require(index >= 0, Err.VALUE);
        return index + 1;
    }

    /** Letter for letter, so that the German sharp s stays one. */
    private static String mapped(String text, IntUnaryOperator letter) {
        int[] letters = text.codePoints().map(letter).toArray();
        return new String(letters, 0, letters.length);
    }

    private static String proper(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = i > 0 && Character.isLetter(letters[i - 1])
                    ? Character.toLowerCase(letters[i])
                    : Character.toUpperCase(letters[i]);
        }
        return new String(letters);
    }

    private static String substitute(Args args) {
        String text = args.text(0);
        String old = args.text(1);
        String replacement = args.text(2);
        int only = args.count() > 3 ? length(args.number(3) - 1) : -1;
        if (old.isEmpty()) {
            return text;
        }
        StringBuilder result = new StringBuilder();
        int copied = 0;
        int instance = 0;
        for (int at = text.indexOf(old);
                at >= 0 && result.length() <= Text.MAX_LENGTH;
                at = text.indexOf(old, at + (only < 0 ? old.length() : 1))) {
            if (only < 0 || instance++ == only) {
                result.append(text, copied, at).append(replacement);
                copied = at + old.length();
            }
        }
        return result.append(text, copied, text.length()).toString();
    }

    /** The delimiters are used in turn. */
    private static String joined(List<String> delimiters, List<Operand> operands, boolean skipsEmpty) {
        StringBuilder result = new StringBuilder();
        int[] pieces = {0};
        Consumer<Scalar> append = value -> {
            String text = Coercion.text(value);
            if (!text.isEmpty() || !skipsEmpty) {
                result.append(pieces[0] == 0 ? "" : delimiters.get((pieces[0] - 1) % delimiters.size()))
                        .append(text);
                pieces[0]++;
                ErrorSignal.require(result.length() <= Text.MAX_LENGTH, Err.CALC);
            }
        };
        for (Operand operand : operands) {
            if (skipsEmpty) {
                Samples.forEach(operand, append);
            } else if (operand instanceof ReferenceList list) {
                list.areas().forEach(area -> Samples.all(area).forEach(append));
            } else {
                Samples.all(Coercion.cells(operand)).forEach(append);
            }
        }
        return result.toString();
    }
}
