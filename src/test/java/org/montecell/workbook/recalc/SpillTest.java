package org.montecell.workbook.recalc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.montecell.workbook.TestBook;

class SpillTest {
    private final TestBook book = new TestBook();

    @Test
    void aSpillGrowsIntoCellsThatAnEarlierFormulaReads() {
        book.put("A1", "=SUM(C:C)", "=C4", 4)
                .dynamic("B1", "SUM(C1:C9)+ROWS(C1#)")
                .dynamic("C1:C2", "SEQUENCE(A3)");
        assertThat(book.recalculate()).isEmpty();
        assertThat(book.reopen().read("A1:C4")).isEqualTo("[[10, 14, 1], [4, , 2], [4, , 3], [, , 4]]");
        assertThat(book.cell("C1", 0).getArrayFormulaRange().formatAsString()).isEqualTo("C1:C4");
    }

    @Test
    void spillsGrowInTurnAgainstTheOrderOfTheCells() {
        book.dynamic("A1", "SEQUENCE(COUNT(B1:B9)+1)")
                .dynamic("B1", "SEQUENCE(COUNT(C1:C9)+1)")
                .dynamic("C1", "SEQUENCE(2)");
        assertThat(book.recalculate()).isEmpty();
        assertThat(book.read("A1:C4")).isEqualTo("[[1, 1, 1], [2, 2, 2], [3, 3, ], [4, , ]]");
    }

    @Test
    void aSpillThatShrinksLeavesBlanksForAnotherToFill() {
        book.dynamic("B1:B4", "{1;2}")
                .saved("B1", 9, 9, 9, 9)
                .dynamic("A3", "{5,6}")
                .put("D1", "=SUM(B:B)", "=ISBLANK(B4)");
        assertThat(book.recalculate()).isEmpty();
        assertThat(book.reopen().read("A1:D4")).isEqualTo("[[, 1, , 9], [, 2, , TRUE], [5, 6, , ], [, , , ]]");
    }

    @Test
    void whatIsInTheWayIsNamedAndKept() {
        book.dynamic("A1", "SEQUENCE(3)")
                .put("A3", "mine")
                .dynamic("B1:B3", "SEQUENCE(3)")
                .put("B2", "=7");
        book.dynamic("C1", "SEQUENCE(3)")
                .dynamic("F1", "{1;2}")
                .dynamic("E2", "{1,2}")
                .dynamic("XFD1", "{1,2}");
        book.workbook.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf("C3:D3"));
        book.put("H1", "=ERROR.TYPE(A1)");
        assertThat(book.recalculate())
                .containsExactly(
                        "NOTE S!A1 gives #SPILL!, since A3 is in the way",
                        "NOTE S!B1 gives #SPILL!, since B2 is in the way",
                        "NOTE S!C1 gives #SPILL!, since the table or merged cells at C3:D3 is in the way",
                        "NOTE S!XFD1 gives #SPILL!, since the edge of the sheet is in the way",
                        "NOTE S!E2 gives #SPILL!, since F2 is in the way");
        assertThat(book.reopen().read("A1:B3")).isEqualTo("[[#VALUE!, #VALUE!], [, 7], [mine, ]]");
        assertThat(book.read("H1")).isEqualTo("[[9]]");
    }

    @Test
    void aSpillOverItsOwnInputIsCircularAndChangesNothing() {
        book.dynamic("A1", "SEQUENCE(3)+A3").saved("A1", 5);
        assertThat(book.recalculate()).containsExactly("NOT_COMPUTED S!A1 it is part of a circular reference");
        assertThat(book.read("A1:A3")).isEqualTo("[[5], [], []]");
    }

    @Test
    void aFixedArrayRepeatsOrPadsAndAPlainFormulaIntersects() {
        book.put("A1", 1, 2)
                .array("B1:C3", "A1:A2*10")
                .put("D1", "=A1:A2", "=SUM(A1:A2*10)", "=A1:A2")
                .dynamic("E2", "_xlfn.SINGLE(A1:A2)");
        book.recalculate();
        assertThat(book.read("B1:E3")).isEqualTo("[[10, 10, 1, ], [20, 20, 20, 2], [#N/A, #N/A, #VALUE!, ]]");
    }

    @Test
    void anArrayThatWasNeverCalculatedMayFillAnyBlankWithinReach() {
        book.dynamic("C2", "_xll.BDH(1)").put("F4", 1).put("A1", "=MAX(D3:D100)", "=G3", "=SUM(F4:G9)+B5+D1");
        assertThat(book.recalculate())
                .extracting(finding -> finding.replaceAll(" it .*", ""))
                .containsExactly("NOT_COMPUTED S!C2", "DEPENDENT S!A1", "DEPENDENT S!A2");
        assertThat(book.saved("C2", 5).recalculate()).hasSize(1);
    }

    @Test
    void aRandomSpillSettles() {
        book.dynamic("A1", "SEQUENCE(RANDBETWEEN(2,500))").put("B1", "=COUNT(A:A)=MAX(A1#)");
        assertThat(book.recalculate()).isEmpty();
        assertThat(book.read("B1")).isEqualTo("[[TRUE]]");
    }

    @Test
    void sizesPastTheLimitsAreRefused() {
        assertThat(book.dynamic("A1", "MUNIT(1500)").recalculate())
                .singleElement()
                .asString()
                .contains("limit of 2 million new cells");
        assertThatThrownBy(new TestBook().array("A1:XFD1048576", "1")::recalculate)
                .hasMessageContaining("over the limit of 5 million");
    }
}
