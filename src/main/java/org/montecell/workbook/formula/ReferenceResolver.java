package org.montecell.workbook.formula;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.cell.Words;
import org.montecell.workbook.formula.syntax.FormulaNode;
import org.montecell.workbook.formula.syntax.FormulaParser;
import org.montecell.workbook.formula.value.Area;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Reference;
import org.montecell.workbook.formula.value.ReferenceList;
import org.montecell.workbook.formula.value.SheetCells;

/** Finds the cells of addresses and structured references, for one formula. */
record ReferenceResolver(BookView book, Reference home) {
    Operand address(FormulaNode.Address address, int rowShift, int columnShift) {
        int rows = book.limits().getMaxRows();
        int columns = book.limits().getMaxColumns();
        Area area = Area.between(
                address.top().shifted(rowShift, rows),
                address.left().shifted(columnShift, columns),
                address.bottom().shifted(rowShift, rows),
                address.right().shifted(columnShift, columns));
        SheetCells first = sheet(address.sheet());
        if (address.sheet().equals(address.lastSheet())) {
            return new Reference(first, area);
        }
        int last = sheet(address.lastSheet()).index();
        return new ReferenceList(
                book.sheets().subList(Math.min(first.index(), last), Math.max(first.index(), last) + 1).stream()
                        .map(sheet -> new Reference(sheet, area))
                        .toList());
    }

    /** Excel takes a sheet that is not there for another workbook. */
    SheetCells sheet(String name) {
        return name.isEmpty()
                ? home.sheet()
                : book.sheet(name)
                        .orElseThrow(() -> new NotComputed(
                                "it refers to " + Words.quote(name) + ", which is no sheet of this workbook"));
    }

    Reference table(FormulaNode.TableCells reference) {
        Optional<SheetTable> found = reference.table().isEmpty()
                ? book.tableAt(
                        home.sheet().index(), home.area().top(), home.area().left())
                : book.table(reference.table());
        SheetTable table =
                found.orElseThrow(() -> new NotComputed("it refers to a table that this workbook does not have"));
        return new Reference(
                book.sheets().get(table.sheet()),
                table.select(reference, home.area().top()));
    }

    /** As INDIRECT reads text: only an address, a table, or a name for one of those. */
    Operand text(String text) {
        FormulaNode node;
        try {
            node = FormulaParser.parse(text, book.limits());
        } catch (NotComputed noFormula) {
            // INDIRECT needs no quotes around some names of sheets that a formula does.
            int bang = text.lastIndexOf('!');
            boolean onSheet = bang > 0 && book.sheet(text.substring(0, bang)).isPresent();
            NotComputed.unless(
                    !onSheet || text.substring(0, bang).contains(" "),
                    "it gives INDIRECT " + Words.quote(text) + ", whose sheet may need quotes");
            return Err.REF;
        }
        return text.startsWith("=") ? Err.REF : written(node, null);
    }

    private Operand written(FormulaNode node, BookView.@Nullable Definition within) {
        boolean inName = within != null;
        Area shift = within == null ? Area.cell(0, 0) : within.shift(home);
        NotComputed.unless(!(node instanceof FormulaNode.External), "it refers to another workbook");
        if (node instanceof FormulaNode.Address address) {
            boolean known =
                    address.sheet().isEmpty() || book.sheet(address.sheet()).isPresent();
            return known && address.sheet().equals(address.lastSheet())
                    ? address(address, shift.top(), shift.left())
                    : Err.REF;
        }
        if (node instanceof FormulaNode.TableCells cells) {
            return cells.table().isEmpty() || book.table(cells.table()).isPresent() ? table(cells) : Err.REF;
        }
        if (node instanceof FormulaNode.Identifier name
                && (name.sheet().isEmpty() || book.sheet(name.sheet()).isPresent())) {
            Optional<BookView.Definition> definition =
                    book.definition(name.name(), sheet(name.sheet()).index());
            NotComputed.unless(!inName || definition.isEmpty(), "it gives INDIRECT a name for another name");
            return definition.isPresent()
                    ? written(definition.get().formula(), definition.get())
                    : written(wholeTable(name.name()), within);
        }
        if (!inName
                && node instanceof FormulaNode.Chain chain
                && chain.operators().get(0) == FormulaNode.Infix.RANGE) {
            return chain.operands().stream()
                    .map(end -> written(end, null))
                    .reduce((one, other) -> InfixOperators.onReferences(FormulaNode.Infix.RANGE, one, other))
                    .orElseThrow();
        }
        return Err.REF;
    }

    static FormulaNode.TableCells wholeTable(String name) {
        return new FormulaNode.TableCells(name, Set.of(FormulaNode.TablePart.DATA), "", "");
    }
}
