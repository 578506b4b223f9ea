package org.montecell.workbook.formula.syntax;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.montecell.workbook.formula.syntax.FormulaNode.TableCells;
import org.montecell.workbook.formula.syntax.FormulaNode.TablePart;

/** Reads the brackets of a structured reference: {@code [pv]}, {@code [@pv]} or {@code [[#Totals],[pv]:[delta]]}. */
final class TableReader {
    private final FormulaCursor text;
    private final Set<TablePart> parts = EnumSet.noneOf(TablePart.class);
    private final List<String> columns = new ArrayList<>();

    private TableReader(FormulaCursor text) {
        this.text = text;
    }

    static TableCells read(FormulaCursor text, String table) {
        TableReader reader = new TableReader(text);
        reader.brackets();
        List<String> columns = reader.columns;
        if (columns.size() > 2) {
            throw text.unexpected();
        }
        return new TableCells(
                table,
                reader.parts.isEmpty() ? Set.of(TablePart.DATA) : reader.parts,
                columns.isEmpty() ? "" : columns.get(0),
                columns.isEmpty() ? "" : columns.get(columns.size() - 1));
    }

    private void brackets() {
        text.expect('[');
        if (text.take('@')) {
            parts.add(TablePart.THIS_ROW);
        }
        int start = text.position();
        text.skipSpace();
        if (text.peek() != '[') {
            text.moveTo(start);
            item();
            return;
        }
        do {
            text.skipSpace();
            text.expect('[');
            item();
            text.skipSpace();
        } while (text.take(',') || text.take(':'));
        text.expect(']');
    }

    /** Up to and including its closing bracket. An apostrophe escapes the next character. */
    private void item() {
        for (TablePart part : TablePart.values()) {
            if (text.take("#" + part.name().replace('_', ' ') + "]")) {
                parts.add(part);
                return;
            }
        }
        StringBuilder name = new StringBuilder();
        for (char letter = text.next(); letter != ']'; letter = text.next()) {
            name.append(letter == '\'' ? text.next() : letter);
        }
        if (!name.isEmpty()) {
            columns.add(name.toString());
        }
    }
}
