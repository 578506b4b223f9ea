package org.montecell.workbook.retarget;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;
import org.montecell.workbook.spelling.FunctionNames;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** Respells a workbook's calls of our functions for one host. It works on the text, so no formula need be parsed. */
public final class Retarget {
    /** The elements that hold formulas: of cells, conditional formats, validations, names and table columns. */
    private static final Set<String> FORMULA_ELEMENTS = Set.of(
            "f", "formula", "formula1", "formula2", "definedName", "calculatedColumnFormula", "totalsRowFormula");

    /** Put before each of our names while a formula is respelled. XML cannot hold it, so no formula does. */
    private static final String MARK = "\0";

    /** Excel stores a call of a function in an .xlam as {@code [1]!MC_PRICE}. */
    private static final Pattern LINKED_CALL = Pattern.compile("\\[\\d+]!" + MARK);

    /**
     * What was found.
     *
     * @param formulas how many call our functions
     * @param respelled how many of those had another spelling
     * @param unknown names that start as ours do but are not in the catalogue; they are left alone
     */
    public record Report(int formulas, int respelled, List<String> unknown) {}

    private final Target target;
    private final Set<CellFunction> used = new LinkedHashSet<>();
    private final Set<String> unknown = new TreeSet<>();
    private final List<CTCell> arrays = new ArrayList<>();
    private boolean refersToSpills;
    private int formulas;
    private int respelled;

    private Retarget(Target target) {
        this.target = target;
    }

    /** Changes the workbook in memory. Saved values stay as they are. */
    public static Report apply(XSSFWorkbook workbook, Target target) {
        Retarget retarget = new Retarget(target);
        retarget.respellWithin(workbook.getCTWorkbook());
        for (Sheet sheet : workbook) {
            retarget.respellWithin(((XSSFSheet) sheet).getCTWorksheet());
            for (XSSFTable table : ((XSSFSheet) sheet).getTables()) {
                retarget.respellWithin(table.getCTTable());
            }
        }
        target.setParts(workbook, new Uses(retarget.used, retarget.arrays, retarget.refersToSpills));
        return new Report(retarget.formulas, retarget.respelled, List.copyOf(retarget.unknown));
    }

    private void respellWithin(XmlObject part) {
        try (XmlCursor cursor = part.newCursor()) {
            while (!cursor.toNextToken().isNone()) {
                if (cursor.isStart()
                        && FORMULA_ELEMENTS.contains(cursor.getName().getLocalPart())) {
                    respellAt(cursor);
                }
            }
        }
    }

    private void respellAt(XmlCursor element) {
        // An extension's formula1 wraps an f, which gets its own turn.
        if (element.getObject().getDomNode().getFirstChild() instanceof org.w3c.dom.Element) {
            return;
        }
        String before = element.getTextValue();
        String marked = FunctionNames.replace(before, this::respell);
        if (!marked.contains(MARK)) {
            return;
        }
        String after =
                (target == Target.VBA ? marked : LINKED_CALL.matcher(marked).replaceAll("")).replace(MARK, "");
        formulas++;
        if (!after.equals(before)) {
            respelled++;
            element.setTextValue(after);
        }
        try (XmlCursor parent = element.newCursor()) {
            if (parent.toParent()
                    && parent.getObject() instanceof CTCell cell
                    && cell.getF().getT() == STCellFormulaType.ARRAY) {
                arrays.add(cell);
            }
        }
    }

    private String respell(String name) {
        refersToSpills |= name.equalsIgnoreCase("_xlfn.ANCHORARRAY");
        if (!Catalogue.hasPrefix(name)) {
            return name;
        }
        Optional<CellFunction> function = Catalogue.find(name);
        if (function.isEmpty()) {
            unknown.add(name);
            return name;
        }
        used.add(function.get());
        return MARK + target.spell(function.get());
    }
}
