package org.montecell.workbook.formula.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.SpreadsheetVersion;
import org.jspecify.annotations.Nullable;
import org.montecell.workbook.formula.syntax.FormulaNode.Affix;
import org.montecell.workbook.formula.syntax.FormulaNode.Infix;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand.Bool;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Text;

/**
 * Parses a formula as a file stores it (ECMA-376 part 1, 18.17). From the tightest, the operators are the three on
 * references, a leading minus, %, ^, * and /, + and -, the ampersand, and the comparisons. So {@code -2^2} is 4.
 */
public final class FormulaParser {
    /** Excel allows 8,192 characters as typed, but stores prefixes too. */
    public static final int MAX_LENGTH = 32_768;

    /** Of parentheses, calls and signs. Excel allows 64 levels of calls. */
    public static final int MAX_NESTING = 256;

    private static final List<Infix> ON_VALUES = Arrays.stream(Infix.values())
            .filter(infix -> !infix.joinsReferences())
            .toList();

    private final FormulaCursor text;
    private final AddressReader addresses;
    private int nesting;

    private FormulaParser(String formula, SpreadsheetVersion limits) {
        text = new FormulaCursor(formula);
        addresses = new AddressReader(text, limits);
    }

    /** The tree. Text that is no formula is {@link NotComputed}. */
    public static FormulaNode parse(String formula, SpreadsheetVersion limits) {
        NotComputed.unless(formula.length() <= MAX_LENGTH, "it is over the limit of 32,768 characters");
        FormulaParser parser = new FormulaParser(formula, limits);
        parser.text.skipSpace();
        parser.text.take('=');
        FormulaNode tree = parser.union();
        if (!parser.text.atEnd()) {
            throw parser.text.unexpected();
        }
        return tree;
    }

    /** A comma joins references wherever it does not part arguments. */
    private FormulaNode union() {
        List<FormulaNode> operands = new ArrayList<>(1);
        do {
            operands.add(expression(0));
        } while (text.take(','));
        return chain(operands, Infix.UNION);
    }

    private static FormulaNode chain(List<FormulaNode> operands, Infix operator) {
        return operands.size() == 1
                ? operands.get(0)
                : new FormulaNode.Chain(operands, Collections.nCopies(operands.size() - 1, operator));
    }

    /** Precedence climbing, over the operators of this level and above. */
    private FormulaNode expression(int level) {
        FormulaNode left = percentage();
        for (Infix next = nextInfix(); next != null && next.level() >= level; next = nextInfix()) {
            int own = next.level();
            List<FormulaNode> operands = new ArrayList<>(List.of(left));
            List<Infix> operators = new ArrayList<>();
            for (Infix same = next; same != null && same.level() == own; same = nextInfix()) {
                text.take(same.sign());
                operators.add(same);
                operands.add(expression(own + 1));
            }
            left = new FormulaNode.Chain(operands, operators);
        }
        return left;
    }

    private @Nullable Infix nextInfix() {
        text.skipSpace();
        char first = text.peek();
        for (Infix infix : ON_VALUES) {
            String sign = infix.sign();
            if (sign.charAt(0) == first && (sign.length() == 1 || sign.charAt(1) == text.peek(1))) {
                return infix;
            }
        }
        return null;
    }

    private FormulaNode percentage() {
        int outer = nesting;
        FormulaNode operand = signed();
        for (text.skipSpace(); text.take('%'); text.skipSpace()) {
            deepen();
            operand = new FormulaNode.Unary(Affix.PERCENT, operand);
        }
        nesting = outer;
        return operand;
    }

    private FormulaNode signed() {
        deepen();
        text.skipSpace();
        if (text.take('-')) {
            return new FormulaNode.Unary(Affix.MINUS, signed());
        }
        if (text.take('+')) {
            return new FormulaNode.Unary(Affix.PLUS, signed());
        }
        return text.take('@') ? new FormulaNode.NamedCall("SINGLE", List.of(signed())) : intersection();
    }

    private void deepen() {
        NotComputed.unless(++nesting <= MAX_NESTING, "it is nested beyond the limit of 256 levels");
    }

    private FormulaNode intersection() {
        FormulaNode first = range();
        if (!intersects()) {
            return first;
        }
        List<FormulaNode> operands = new ArrayList<>(List.of(first));
        do {
            operands.add(range());
        } while (intersects());
        return chain(operands, Infix.INTERSECT);
    }

    /** Whether a space comes next, and then what may be a reference. */
    private boolean intersects() {
        return text.skipSpace() && (FormulaCursor.isNamePart(text.peek()) || "$'([".indexOf(text.peek()) >= 0);
    }

    private FormulaNode range() {
        FormulaNode first = suffixed();
        if (!takeColon()) {
            return first;
        }
        List<FormulaNode> operands = new ArrayList<>(List.of(first));
        do {
            text.skipSpace();
            operands.add(suffixed());
        } while (takeColon());
        return chain(operands, Infix.RANGE);
    }

    private boolean takeColon() {
        int start = text.position();
        text.skipSpace();
        if (text.take(':')) {
            return true;
        }
        text.moveTo(start);
        return false;
    }

    private FormulaNode suffixed() {
        int outer = nesting;
        FormulaNode operand = primary();
        while (text.peek() == '(' && !(operand instanceof FormulaNode.Literal)) {
            deepen();
            operand = new FormulaNode.Invocation(operand, arguments());
        }
        nesting = outer;
        return text.take('#') ? new FormulaNode.NamedCall("ANCHORARRAY", List.of(operand)) : operand;
    }

    private FormulaNode primary() {
        char first = text.peek();
        if (text.take('(')) {
            FormulaNode inner = union();
            text.expect(')');
            return new FormulaNode.Unary(Affix.PARENTHESES, inner);
        }
        FormulaNode address = addresses.read("", "");
        if (address != null) {
            return address;
        }
        return switch (first) {
            case '"' -> new FormulaNode.Literal(new Text(text.quoted()));
            case '{' -> new FormulaNode.Literal(ConstantReader.array(text));
            case '#' -> error();
            case '\'' -> onSheets(text.quoted());
            case '!' -> onSheets("");
            case '[' -> bracketed();
            default ->
                FormulaCursor.isDigit(first) || first == '.'
                        ? new FormulaNode.Literal(ConstantReader.number(text))
                        : named();
        };
    }

    /** A reference to a deleted sheet reads {@code #REF!A1}. */
    private FormulaNode error() {
        Err error = ConstantReader.error(text);
        if (error == Err.REF && addresses.read("", "") == null) {
            text.take(Err.REF.code());
        }
        return new FormulaNode.Literal(error);
    }

    /** Another workbook, as in {@code [1]Sheet!A1}, or a column of the formula's own table. */
    private FormulaNode bracketed() {
        int start = text.position();
        FormulaNode columns = TableReader.read(text, "");
        if (text.peek() != '!' && !FormulaCursor.isNamePart(text.peek())) {
            return columns;
        }
        do {
            text.word();
        } while (text.take(':'));
        return onSheets(text.since(start));
    }

    private FormulaNode named() {
        int start = text.position();
        String word = text.word();
        if (word.isEmpty()) {
            throw text.unexpected();
        }
        int end = text.position();
        if (text.peek() == '!' || (text.take(':') && !text.word().isEmpty() && text.peek() == '!')) {
            return onSheets(text.since(start));
        }
        text.moveTo(end);
        if (text.peek() == '(') {
            return new FormulaNode.NamedCall(word, arguments());
        }
        if (text.peek() == '[') {
            return TableReader.read(text, word);
        }
        Optional<Bool> truth = Coercion.logical(word);
        return truth.isPresent() ? new FormulaNode.Literal(truth.get()) : new FormulaNode.Identifier("", word);
    }

    /** What follows the name of a sheet, of two, or of a workbook. Workbook [0] is this one. */
    private FormulaNode onSheets(String written) {
        text.expect('!');
        String sheets = written.startsWith("[0]") ? written.substring(3) : written;
        boolean external = sheets.contains("[") || sheets.contains("/") || sheets.contains("\\");
        int colon = sheets.indexOf(':');
        String sheet = colon < 0 ? sheets : sheets.substring(0, colon);
        FormulaNode target = text.peek() == '#' ? error() : addresses.read(sheet, sheets.substring(colon + 1));
        if (target == null) {
            String name = text.word();
            if (name.isEmpty()) {
                throw text.unexpected();
            }
            if (external && text.peek() == '(') {
                return new FormulaNode.NamedCall(sheets + "!" + name, arguments());
            }
            target = text.peek() == '[' ? TableReader.read(text, name) : new FormulaNode.Identifier(sheets, name);
        }
        return external ? new FormulaNode.External() : target;
    }

    private List<FormulaNode> arguments() {
        text.expect('(');
        text.skipSpace();
        List<FormulaNode> arguments = new ArrayList<>();
        if (text.take(')')) {
            return arguments;
        }
        do {
            text.skipSpace();
            arguments.add(
                    text.peek() == ',' || text.peek() == ')' ? new FormulaNode.Literal(Empty.OMITTED) : expression(0));
        } while (text.take(','));
        text.expect(')');
        return arguments;
    }
}
