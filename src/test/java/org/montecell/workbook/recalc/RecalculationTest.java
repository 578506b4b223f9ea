package org.montecell.workbook.recalc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.range;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.udf.DefaultUDFFinder;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.dispatch.CallCounts;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.workbook.file.RangeReader;
import org.montecell.workbook.file.WorkbookFiles;

class RecalculationTest {
    private static final String BS = "(\"call\",A1,100,1,0.05,0.2)";

    private Workbook workbook = WorkbookFiles.create();
    private Sheet sheet = workbook.createSheet("S");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "_xldudf_MC_BLACK_SCHOLES",
                "MC.BLACK_SCHOLES",
                "_xll.MC.BLACK_SCHOLES",
                "MC_BLACK_SCHOLES",
                "_xldudf_mc_black_scholes"
            })
    void everyStoredSpellingComputesInBothFormats(String name) throws IOException {
        for (boolean binary : new boolean[] {false, true}) {
            workbook = binary ? new HSSFWorkbook() : WorkbookFiles.create();
            sheet = workbook.createSheet("S");
            workbook.addToolPack(new DefaultUDFFinder(
                    new String[] {name}, new FreeRefFunction[] {(arguments, context) -> ErrorEval.NA}));
            put("A1", 100, 110);
            formula("B1", name + BS);
            array("C1:C2", name + "(\"call\",100,A1:A2,1,0.05,0.2)");
            reopen();
            assertThat(recalculate()).isEmpty();
            reopen();
            assertThat(Formulas.number(read("B1"))).isCloseTo(10.4505835722, within(1e-10));
            assertThat(read("C1:C2"))
                    .isEqualTo(Formulas.call("BLACK_SCHOLES", "call", 100, range("100", "110"), 1, 0.05, 0.2));
        }
    }

    @Test
    void inThe1904SystemOnlyCallsThatMayUseDatesAreNotComputed() {
        ((XSSFWorkbook) workbook).getCTWorkbook().getWorkbookPr().setDate1904(true);
        formula("A1", "MC.BLACK_SCHOLES(\"call\",100,100,1,0.05,0.2)");
        formula("A2", "IFERROR(MC.DATE_ADD(45000,\"1M\"),0)");
        formula("A3", "MC.ANALYTIC(\"curves; date=45000; rate=3%\",\"bond; maturity=46000\")");
        assertThat(recalculate()).hasSize(2).allMatch(finding -> finding.contains("1904") && !finding.contains("A1"));
    }

    @Test
    void anArrayFormulaIsComputedOnceWhoeverReadsIt() {
        formula("A1", "SUM(B2:CW101)");
        array("B2:CW101", "MC.RAND(100,100)*1");
        try (Dispatcher dispatcher = Dispatcher.withDefaults()) {
            assertThat(Recalculation.of(workbook, dispatcher).formulas()).isEqualTo(2);
            assertThat(dispatcher.statistics()).isEqualTo(new CallCounts(0, 1, 0, 0));
        }
        assertThat(read("B2:CW101")).isEqualTo(Formulas.call("RAND", 100, 100));
        assertThat(Formulas.number(read("A1"))).isCloseTo(5000, within(4 * Math.sqrt(10_000 / 12.0)));
    }

    /** Over A1:B2 = {1,-4; 9,-16}. Each expected value is simple enough to check by eye. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            D1    @ MAX(ABS(A1:B2))                        @ [[16]]
            D1:E2 @ SQRT(ABS(A1:B2))                       @ [[1, 2], [3, 4]]
            D1:E2 @ A1:A2*A1:B1                            @ [[1, -4], [9, -36]]
            D1:E2 @ IFERROR(SQRT(A1:B2),"no")              @ [[1, no], [3, no]]
            D1:E2 @ IF(A1:B2>0,"+",A1:B2)                  @ [[+, -4], [+, -16]]
            D1:E2 @ IF(A1>0,A1:B2,0)                       @ [[1, -4], [9, -16]]
            D1:D2 @ ROW(A1:A2)&"x"                         @ [[1x], [2x]]
            D1:E2 @ MMULT(A1:B2,TRANSPOSE(A1:B2))          @ [[17, 73], [73, 337]]
            D1:D2 @ VLOOKUP({9;1},A1:B2,2,FALSE)           @ [[-16], [-4]]
            D1    @ SUM(IF(A1:B2<0,-A1:B2))                @ [[20]]
            D1:E2 @ ROUND(MC.RAND(2,2,"sobol;scramble=0")*4,0) @ [[2, 2], [3, 1]]
            D1    @ INDEX(MC.RAND(2,2,"sobol;scramble=0"),2,2) @ [[0.25]]
            """)
    void arrayFormulasWorkElementByElement(String place, String formula, String expected) {
        put("A1", 1, 9);
        put("B1", -4, -16);
        array(place, formula);
        assertThat(recalculate()).isEmpty();
        assertThat(read(place).toString()).isEqualTo(expected);
    }

    @Test
    void plainFormulasKeepTheirOwnRules() {
        put("A1", 1, -2, 3);
        formula("B2", "A1:A3*10");
        formula("C1", "SUMPRODUCT(ABS(A1:A3))");
        formula("C2", "MC.RAND(2,2,\"sobol;scramble=0;skip=1\")");
        formula("C3", "IF(A1>0,Z9,MC.RAND(0))");
        formula("A4", "SUBTOTAL(9,A1:A3)");
        formula("A5", "SUBTOTAL(9,A1:A4)");
        assertThat(recalculate()).isEmpty();
        assertThat(read("A1:C5").toString()).isEqualTo("[[1, , 6], [-2, -20, 0.75], [3, , 0], [2, , ], [2, , ]]");
    }

    @Test
    void arithmeticKeepsEveryBitAndIfSkipsItsOtherBranch() {
        put("A1", 1, 0);
        formula("B1", "IF(A1>0,A1/3*1.1,B1*2)");
        formula("B2", "IF(A2*2>0,B2/2,IF(A2=0,7*A1)+IF(A2=1,5))");
        formula("B3", "IF(A1/A2>0,1,2)");
        formula("B4", "CHOOSE(A1*2,5,6*A1)");
        assertThat(recalculate()).containsExactly("NOTE S!B3 gives #DIV/0!");
        assertThat(Formulas.number(read("B1"))).isEqualTo(1.0 / 3 * 1.1);
        assertThat(read("B2:B4")).isEqualTo(range("7", "#DIV/0!", "6"));
    }

    @Test
    void failuresAreListedWithTheirMessages() {
        array("E1:F2", "MC.ERRORS(1)");
        put("A2", -5);
        formula("B2", "MC.BLACK_SCHOLES(\"call\",A2,100,1,0.05,0.2)");
        formula("B3", "B2+1");
        formula("B4", "MC.PRIZE(1)");
        formula("B5", "IFERROR(MC.BLACK_SCHOLES(\"call\",Z9,100,1,0.05,0.2),0)");
        array("B6:B7", "MC.RAND(3)");
        assertThat(recalculate())
                .containsExactly(
                        "FAILED S!B2 MC.BLACK_SCHOLES: spot is -5, but must be positive",
                        "FAILED S!B4 function \"PRIZE\" is unknown. Did you mean PRICE?",
                        "NOTE S!B3 gives #VALUE!",
                        "NOTE S!B6:B7 the result is 3 by 1, but the formula's range is 2 by 1");
        assertThat(read("B2:B5")).isEqualTo(range("#VALUE!", "#VALUE!", "#NAME?", "0"));
        assertThat(read("E2:F2")).isEqualTo(range("S!B5|MC.BLACK_SCHOLES: spot is blank, but is required"));
    }

    @Test
    void whatIsNotComputedKeepsItsSavedValueAndSoDoItsDependents() {
        stored("A1", "_xll.BDP(\"SPX Index\",\"PX_LAST\")", "100");
        stored("A2", "_xlfn.GROUPBY(C1:C2,D1:D2,_xleta.SUM)", "6");
        stored("A3", "Server|Topic!Item", "7");
        stored("A4", "IFERROR(MC_MY_OWN_MACRO(1),0)", "8");
        stored("A5", "[1]Other!A1", "9");
        stored("A6", "OTHER.ADDIN()", null);
        stored("B1", "MC.BLACK_SCHOLES" + BS, "10");
        stored("B2", "B1*0+SUM(A2:A5)", "11");
        formula("B3", "A6+1");
        List<String> findings = recalculate();
        assertThat(findings)
                .filteredOn(line -> line.startsWith("NOT_COMPUTED"))
                .hasSize(6)
                .first()
                .asString()
                .contains("S!A1 it calls BDP");
        assertThat(findings)
                .anyMatch(line -> line.startsWith("DEPENDENT S!B2 it depends on S!A1"))
                .noneMatch(line -> line.startsWith("FAILED"));
        assertThat(read("A1:A5")).isEqualTo(range("100", "6", "7", "8", "9"));
        assertThat(read("B1:B3")).isEqualTo(range("10", "11", "#N/A"));
        assertThat(cell("A1").getCellFormula()).isEqualTo("_xll.BDP(\"SPX Index\",\"PX_LAST\")");
    }

    @Test
    void aFailedTradeIsAnErrorThatATotalCannotHide() {
        array(
                "A1:B2",
                "MC.PRICE_BOOK(\"" + Formulas.MODEL
                        + "\",{\"type\",\"option\",\"strike\",\"expiry\";\"european\",\"put\",1,0;\"european\",\"pot\",1,0})");
        formula("A3", "SUM(A1:A2)");
        assertThat(recalculate())
                .first()
                .asString()
                .startsWith("FAILED S!A1:B2 MC.PRICE_BOOK: trade 2: option \"pot\"");
        assertThat(read("A1:A3")).isEqualTo(range("0", "#VALUE!", "#VALUE!"));
    }

    @Test
    void aCircularReferenceKeepsItsSavedValues() {
        stored("A1", "A2+1", "5");
        stored("A2", "A1+1", "6");
        assertThat(recalculate()).hasSize(2).allMatch(line -> line.contains("circular"));
        assertThat(read("A1:A2")).isEqualTo(range("5", "6"));
    }

    @Test
    void aLongChainReadFromItsFarEndIsFine() {
        IntStream.rangeClosed(1, 20_000).forEach(row -> formula("A" + row, "A" + (row + 1) + "+1"));
        assertThat(recalculate()).isEmpty();
        assertThat(read("A1")).isEqualTo(range("20000"));
    }

    @Test
    void textResultsStayText() throws IOException {
        String label = "=1+1 _x0041_ <b>\u0001";
        cell("A1").setCellValue(label.replace("_x", "_x005F_x").replace("\u0001", "_x0001_"));
        formula("B1", "A1");
        assertThat(recalculate()).isEmpty();
        reopen();
        assertThat(read("B1")).isEqualTo(Grid.of(label));
    }

    private List<String> recalculate() {
        return Recalculation.of(workbook, Formulas.DISPATCHER).findings().stream()
                .map(finding -> finding.kind() + " " + finding.address() + " " + finding.message())
                .toList();
    }

    private void reopen() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        workbook.write(file);
        workbook = WorkbookFiles.open(Path.of("test"), file.toByteArray());
        sheet = workbook.getSheetAt(0);
    }

    private Grid read(String place) {
        return RangeReader.read(workbook, place);
    }

    /** Numbers down a column. */
    private void put(String first, double... numbers) {
        CellReference at = new CellReference(first);
        for (int i = 0; i < numbers.length; i++) {
            cell(new CellReference(at.getRow() + i, at.getCol()).formatAsString())
                    .setCellValue(numbers[i]);
        }
    }

    private void formula(String place, String formula) {
        cell(place).setCellFormula(formula);
    }

    private void array(String place, String formula) {
        sheet.setArrayFormula(formula, CellRangeAddress.valueOf(place));
    }

    /** A formula as another program saved it, which POI might refuse to set. */
    private void stored(String place, String formula, String value) {
        ((XSSFCell) cell(place)).getCTCell().addNewF().setStringValue(formula);
        if (value != null) {
            ((XSSFCell) cell(place)).getCTCell().setV(value);
        }
    }

    private Cell cell(String place) {
        CellReference at = new CellReference(place);
        return CellUtil.getCell(CellUtil.getRow(at.getRow(), sheet), at.getCol());
    }
}
