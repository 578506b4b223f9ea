package org.montecell.workbook.formula.syntax;

import java.util.List;
import java.util.Set;
import org.montecell.workbook.formula.value.Operand.Cells;

/** A part of a parsed formula. */
public sealed interface FormulaNode {
    /** The operators between two operands. Those of a higher level bind more tightly, and all group from the left. */
    enum Infix {
        NOT_EQUAL("<>", 0),
        AT_MOST("<=", 0),
        AT_LEAST(">=", 0),
        EQUAL("=", 0),
        LESS("<", 0),
        GREATER(">", 0),
        JOIN("&", 1),
        ADD("+", 2),
        SUBTRACT("-", 2),
        MULTIPLY("*", 3),
        DIVIDE("/", 3),
        POWER("^", 4),
        UNION(",", 5),
        INTERSECT(" ", 6),
        RANGE(":", 7);

        private final String sign;
        private final int level;

        Infix(String sign, int level) {
            this.sign = sign;
            this.level = level;
        }

        public String sign() {
            return sign;
        }

        public int level() {
            return level;
        }

        public boolean joinsReferences() {
            return level >= UNION.level;
        }
    }

    /** The operators of one operand. */
    enum Affix {
        PLUS,
        MINUS,
        PERCENT,
        /** They matter: Excel does not round a final difference to 0 inside them. */
        PARENTHESES
    }

    /** The rows of a table that a reference can name. */
    enum TablePart {
        ALL,
        HEADERS,
        DATA,
        TOTALS,
        THIS_ROW
    }

    /** A constant, an array of constants, or an argument that was left out. */
    record Literal(Cells value) implements FormulaNode {}

    /** A row or column, from 0. One that is not {@code fixed} by a dollar sign moves when the formula is copied. */
    record Coordinate(int index, boolean fixed) {
        /** It wraps around the sheet's edge, as in a defined name. */
        public int shifted(int by, int limit) {
            return fixed ? index : Math.floorMod(index + by, limit);
        }
    }

    /** Cells by their address. The sheets are empty for the formula's own, and differ in {@code Jan:Dec!B2}. */
    record Address(String sheet, String lastSheet, Coordinate top, Coordinate left, Coordinate bottom, Coordinate right)
            implements FormulaNode {}

    /** A defined name, a table, or a variable of LET or LAMBDA. The sheet is empty unless one is written. */
    record Identifier(String sheet, String name) implements FormulaNode {}

    /** A structured reference. The table is empty for the formula's own, and the columns are for all of them. */
    record TableCells(String table, Set<TablePart> parts, String firstColumn, String lastColumn)
            implements FormulaNode {}

    /** A reference to another workbook. */
    record External() implements FormulaNode {}

    /** A call by name, with the name as the file has it. */
    record NamedCall(String name, List<FormulaNode> arguments) implements FormulaNode {}

    /** A call of a value, as in {@code LAMBDA(x,x+1)(5)}. */
    record Invocation(FormulaNode function, List<FormulaNode> arguments) implements FormulaNode {}

    /** An operator on one operand. */
    record Unary(Affix operator, FormulaNode operand) implements FormulaNode {}

    /** Operators of one level, with one more operand than those. A long sum thus makes no deep tree. */
    record Chain(List<FormulaNode> operands, List<Infix> operators) implements FormulaNode {}
}
